import { checkFormula } from "@/lib/formula/check";
import { compileFormula } from "@/lib/formula/compile";
import { expandFormula } from "@/lib/formula/expand";
import { ROW_FUNCTIONS } from "@/lib/formula/functions";
import { type ParseOptions, parseFormula } from "@/lib/formula/parse";
import { suggestion } from "@/lib/formula/suggest";
import { childrenOf, type Formula, namesIn, someNode } from "@/lib/formula/syntax";
import { describeType, type Evaluate, type Library, type Scope, type Value } from "@/lib/formula/types";
import { ACCELERATION } from "@/lib/units/dimension";
import { unitOf } from "@/lib/units/read-unit";
import { NO_UNIT, toSi, type Unit } from "@/lib/units/unit";
import { Allowances } from "./allowances";
import { withDecimalPoint } from "./decimal-comma";
import { AlreadyReported, located, Mistake, NeededFirst, type Path } from "./faults";
import { asNumberIn, tableMeaning } from "./meanings";
import {
  CONSTANTS,
  type Described,
  type Expression,
  GRAVITY_SLOT,
  type Meaning,
  type Named,
  PI_SLOT,
  type Table,
  type WrittenFormula,
} from "./model";
import { readFormula, readWritten } from "./readings";
import { assertFitsUnit, described, fitsUnit, typeOfUnit } from "./shown-unit";

/** How engine formulas say g, so that a template's own g cannot be taken for it unless it is an acceleration. */
export const ENGINE_GRAVITY = "earth.g";

function atSlot({ name, label, symbol, type, unit }: Described, slot: number): Meaning {
  return { name, label, symbol, type, unit, slot, read: (values) => values[slot] as Value };
}

const PI = atSlot(described("pi", {}, typeOfUnit(NO_UNIT), NO_UNIT), PI_SLOT);
const GRAVITY = atSlot(described("g", {}, { kind: "number", dimension: ACCELERATION }, unitOf("m/s^2")), GRAVITY_SLOT);

/** The names of one template: what each means, and formulas compiled against them. */
export class Names implements Scope {
  readonly byName = new Map<string, Named>();
  readonly bySlot: (Named | undefined)[] = CONSTANTS.map(() => undefined);
  readonly tables = new Map<string, Table>();
  /** Every name that the template declares, whether or not it has compiled. */
  readonly declared = new Set<string>();
  readonly allowances = new Allowances();
  /** The declared names whose turn to be compiled has not come. */
  readonly waiting = new Set<string>();
  readonly written: WrittenFormula[] = [];
  private local?: Meaning;
  private bookUnits?: ReadonlyMap<string, Unit>;

  constructor(readonly library: Library) {}

  /** The names that a formula may use. */
  get known(): ReadonlySet<string> {
    return new Set([...this.declared, "pi", "g", ...(this.local ? [this.local.name] : [])]);
  }

  parse(source: string, path: Path, options: ParseOptions = {}): Formula {
    return located(path, () => expandFormula(parseFormula(source, { ...options, known: this.known }), this.library));
  }

  /** Throws unless the formula's names are all compiled. */
  assertReady(formula: Formula): void {
    for (const name of namesIn(formula)) {
      if (name === this.local?.name || !this.declared.has(name) || this.byName.has(name) || this.tables.has(name))
        continue;
      throw this.waiting.has(name) ? new NeededFirst(name) : new AlreadyReported();
    }
  }

  get nextSlot(): number {
    return this.bySlot.length;
  }

  add<Entry extends Named>(entry: Entry): Entry {
    this.byName.set(entry.name, entry);
    this.bySlot.push(entry);
    return entry;
  }

  find(name: string): Meaning | undefined {
    const meaning = this.findInSi(name);
    const unit = this.bookUnits?.get(name);
    return meaning && unit ? asNumberIn(meaning, unit) : meaning;
  }

  /** A scope in which these names stand for their numbers in these units. */
  inUnits(units: ReadonlyMap<string, Unit>): Names {
    const inner: Names = Object.create(this);
    inner.bookUnits = units;
    return inner;
  }

  private findInSi(name: string): Meaning | undefined {
    if (name === this.local?.name) return this.local;
    if (name === "pi") return PI;
    if (name === ENGINE_GRAVITY) {
      const own = this.byName.get("g");
      return own && fitsUnit(own.type, GRAVITY.unit) ? atSlot(own, own.slot) : GRAVITY;
    }
    const [head = "", column] = name.split(".");
    const entry = this.byName.get(head);
    if (column !== undefined) return this.findColumn(entry, head, column);
    if (entry) return atSlot(entry, entry.slot);
    const table = this.tables.get(name);
    if (table) return tableMeaning(table);
    return name === "g" && !this.declared.has("g") ? GRAVITY : undefined;
  }

  names(): string[] {
    const rows = [...this.byName.values()].map(({ name, type }) => [
      name,
      type.kind === "word" ? type.table : undefined,
    ]);
    const columns = [...rows, ...[...this.tables.keys()].map((name) => [name, name])].flatMap(
      ([name, table]) => this.tables.get(table ?? "")?.columns.map((column) => `${name}.${column.name}`) ?? [],
    );
    return [...[...this.declared].filter((name) => !this.tables.has(name)), ...columns, "pi", "g"];
  }

  table(name: string, path: Path): Table {
    const table = this.tables.get(name);
    if (table) return table;
    if (this.declared.has(name) && !this.byName.has(name)) throw new AlreadyReported();
    throw new Mistake(path, `There is no table ${name}.${suggestion(name, this.tables.keys())}`);
  }

  /** A scope with one more name at the next slot: the unknown of an equation, or a plot's x. */
  withLocal(local: Described): Names {
    const inner: Names = Object.create(this);
    inner.local = atSlot(local, this.nextSlot);
    return inner;
  }

  expression(source: string, path: Path, formula: Formula = readFormula(this, source, path).formula): Expression {
    this.assertReady(formula);
    const used = [...namesIn(formula)].filter((name) => name !== this.local?.name);
    this.allowances.spend("operations", this.operationsIn(formula), path);
    const type = located(path, () => checkFormula(formula, this));
    if (type.kind === "column") throw new Mistake(path, "This is a whole column. Use interpolate, upTo or lookUp.");
    if (type.kind === "table") throw new Mistake(path, "This is a whole table. Name one of its columns.");
    const slots = used.map(
      (name) => (this.find(name) ?? (name === "earth" ? this.find(ENGINE_GRAVITY) : undefined))?.slot,
    );
    const needs = [...new Set(slots.filter((slot) => slot !== undefined))];
    return { source, path, formula, type, needs, evaluate: compileFormula(formula, this) };
  }

  /** A look-up goes down its table's rows, and a sum is worked for each of them. */
  operationsIn(formula: Formula): number {
    const rows = (name: string): number => this.tables.get(name.split(".")[0] ?? "")?.rows.length ?? 0;
    const count = (node: Formula, inRows: string): number => {
      if (node.kind === "name") return 1 + (node.name.startsWith(`${inRows}.`) ? 0 : rows(node.name) >> 1);
      const [table, body] = node.kind === "call" && ROW_FUNCTIONS.includes(node.name) ? node.args : [];
      if (table?.kind === "name" && body) return 1 + rows(table.name) * count(body, table.name);
      return childrenOf(node).reduce((sum, child) => sum + count(child, inRows), 1);
    };
    return count(formula, "");
  }

  condition(
    source: string,
    path: Path,
    formula: Formula = readWritten(this, source, path).formula,
  ): Expression<boolean> {
    const expression = this.expression(source, path, formula);
    if (expression.type.kind === "truth") return expression as Expression<boolean>;
    throw new Mistake(path, `This gives ${describeType(expression.type)}, but must be a condition such as a < b.`);
  }

  /** A formula of `unit`'s dimension. One made of bare numbers, such as `600`, is in that unit. */
  measure(source: string, path: Path, unit: Unit): Expression<number> {
    const text = withDecimalPoint(source, path);
    const { formula } = readFormula(this, text, path, { fits: (type) => fitsUnit(type, unit) });
    const expression = this.expression(text, path, formula);
    const bare = !someNode(
      formula,
      (node) => node.kind === "name" || node.kind === "word" || (node.kind === "number" && node.unit !== NO_UNIT),
    );
    const evaluate = expression.evaluate as Evaluate<number>;
    if (bare && expression.type.kind === "number") {
      return { ...expression, type: typeOfUnit(unit), evaluate: (values) => toSi(evaluate(values), unit) };
    }
    if (expression.type.kind !== "number")
      throw new Mistake(path, `This must be a number, not ${describeType(expression.type)}.`);
    assertFitsUnit(expression.type, unit, path);
    return { ...expression, evaluate };
  }

  ancestorsOf(needs: readonly number[]): number[] {
    return ancestorsOf(this.bySlot, needs);
  }

  private findColumn(row: Named | undefined, head: string, name: string): Meaning | undefined {
    const table = this.tables.get(row ? (row.type.kind === "word" && row.type.table) || "" : head);
    const index = table?.columns.findIndex((column) => column.name === name) ?? -1;
    const column = table?.columns[index];
    if (!table || !column) return undefined;
    const cells = table.rows.map((cellsOfRow) => cellsOfRow[index] as Value);
    if (!row) return { ...column, type: { kind: "column", of: column.type, cells }, read: () => column.name };
    const byRow = new Map(table.rows.map(([key], at) => [key, cells[at] as Value]));
    return { ...column, slot: row.slot, read: (values) => byRow.get(values[row.slot]) as Value };
  }
}

/** `needs` and all that they depend on, in slot order, which is an order to work them in. */
export function ancestorsOf(bySlot: readonly (Named | undefined)[], needs: readonly number[]): number[] {
  return [...new Set(needs.flatMap((slot) => [slot, ...(bySlot[slot]?.ancestors ?? [])]))].sort((a, b) => a - b);
}
