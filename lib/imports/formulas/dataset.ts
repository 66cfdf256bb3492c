import { engine } from "@/lib/engine/library";
import { compileFormula } from "@/lib/formula/compile";
import { FUNCTION_NAMES } from "@/lib/formula/functions";
import { KEYWORDS, parseFormula } from "@/lib/formula/parse";
import { FormulaError } from "@/lib/formula/syntax";
import { PURE_NUMBER, type Scope } from "@/lib/formula/types";
import { unlessOutOfRange } from "@/lib/templates/solve";
import { MOST_ROWS } from "../limits";
import { LeftOut, type Variables } from "../question";
import { evaluate, writeFormula } from "./operations";
import type { Expression } from "./parse";

/** The last names are those that every imported template uses itself. */
const TAKEN = [...KEYWORDS, ...FUNCTION_NAMES, "pi", "earth", "row", "rows", "answer", "image", "blank"];

/** A question's stored rows, and the formulas that are worked from them. */
export class Dataset {
  readonly variables: Variables = { columns: new Map(), keys: new Set(), printed: new Map(), steps: new Map() };
  /** What each name is in every row. */
  private readonly values = new Map<string, readonly number[]>();
  private readonly unusable = new Set<number>();

  constructor(
    private readonly rows: number,
    private readonly notes: Set<string>,
  ) {
    if (rows > MOST_ROWS) throw new LeftOut(`It has ${rows} rows of values, and a table holds at most ${MOST_ROWS}.`);
  }

  private freeName(wanted: string): string {
    const plain = wanted
      .normalize("NFKD")
      .replace(/\p{M}/gu, "")
      .replace(/\W+/g, "_")
      .replace(/^(?![a-z])/i, "x")
      .slice(0, 34);
    const isFree = (name: string): boolean => !TAKEN.includes(name) && !/^rows\d/.test(name) && !this.values.has(name);
    let name = isFree(plain) ? plain : `${plain.replace(/^rows/, "row")}_2`;
    for (let count = 3; !isFree(name); count++) name = name.replace(/\d+$/, String(count));
    return name;
  }

  /** Gives its name in the template. */
  addColumn(wanted: string, cells: readonly number[]): string {
    const name = this.freeName(wanted);
    this.values.set(name, cells);
    this.variables.columns.set(name, [...cells]);
    return name;
  }

  /** For answers that are stored, and not worked out. */
  addKeys(cells: readonly number[]): string {
    const name = this.addColumn("stored", cells);
    this.variables.keys.add(name);
    return name;
  }

  /** What the LMS works out in each row. */
  resultsOf(expression: Expression): number[] {
    return Array.from({ length: this.rows }, (_, row) =>
      evaluate(expression, (name) => this.values.get(name)?.[row] as number),
    );
  }

  /** Our formula for it, if that gives these results in every row. */
  matchingFormula(expression: Expression, results: readonly number[]): string | undefined {
    const source = writeFormula(expression);
    if (source === undefined) return undefined;
    let row = 0;
    const scope: Scope = {
      find: (name) => ({
        type: PURE_NUMBER,
        read: () => (name === "pi" ? Math.PI : (this.values.get(name)?.[row] as number)),
      }),
      names: () => this.values.keys(),
      library: engine,
    };
    try {
      const work = compileFormula(parseFormula(source), scope);
      for (const result of results) {
        const ours = unlessOutOfRange(() => work([])) as number | undefined;
        // What cancels is zero here, and a speck of rounding noise there.
        const noise = ours === 0 ? 1e-15 : 4e-15 * Math.abs(result);
        if (Number.isFinite(result) ? !(Math.abs((ours ?? Number.NaN) - result) <= noise) : ours !== undefined)
          return undefined;
        row++;
      }
      return source;
    } catch (error) {
      if (error instanceof FormulaError) return undefined;
      throw error;
    }
  }

  /** A formula that gives what the LMS gives. Failing that, the results are stored as a column. */
  formulaFor(expression: Expression, isPrinted: boolean = false): string {
    const results = this.resultsOf(expression);
    for (const [row, result] of results.entries()) if (!Number.isFinite(result)) this.unusable.add(row);
    const formula = this.matchingFormula(expression, results);
    if (formula !== undefined) return formula;
    this.notes.add("A formula cannot be written here with the same results, so its results are stored in the rows.");
    return isPrinted ? this.addColumn("shown", results) : this.addKeys(results);
  }

  /** Gives the name by which a text prints its result. */
  addPrinted(expression: Expression): string {
    const formula = this.formulaFor(expression, true);
    if (this.variables.columns.has(formula)) return formula;
    const known = [...this.variables.printed].find(([, other]) => other === formula)?.[0];
    const name = known ?? this.freeName(`shown${this.variables.printed.size + 1}`);
    this.variables.printed.set(name, formula);
    this.values.set(name, this.resultsOf(expression));
    return name;
  }

  /** Gives the step's name, or nothing if its formula cannot be written here. */
  addStep(wanted: string, expression: Expression): string | undefined {
    const results = this.resultsOf(expression);
    const formula = this.matchingFormula(expression, results);
    if (formula === undefined) return undefined;
    const name = this.freeName(wanted);
    this.values.set(name, results);
    this.variables.steps.set(name, formula);
    return name;
  }

  /** Without the rows in which a formula has no value. */
  finish(): Variables {
    const { unusable, variables } = this;
    if (unusable.size === 0) return variables;
    if (unusable.size === this.rows) throw new LeftOut("One of its formulas has no value in any row.");
    this.notes.add(`A formula has no value in ${unusable.size} of its ${this.rows} rows. Those rows are left out.`);
    for (const [name, cells] of variables.columns)
      variables.columns.set(
        name,
        cells.filter((_, row) => !unusable.has(row)),
      );
    return variables;
  }
}
