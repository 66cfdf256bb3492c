import type { EngineLibrary } from "@/lib/engine/library";
import { isolate } from "@/lib/formula/isolate";
import { KEYWORDS, parseFormula } from "@/lib/formula/parse";
import { formulaText } from "@/lib/formula/plain";
import { FormulaError, namesIn } from "@/lib/formula/syntax";
import { compileGiven } from "./compile-given";
import { compileChoice, compileStep } from "./compile-step";
import { compileTable } from "./compile-table";
import { type FaultList, Mistake, NeededFirst, type Path } from "./faults";
import type { Named } from "./model";
import { Names } from "./names";
import { setting } from "./repairs";
import type { ChoiceData, TemplateData } from "./schema";

const RESERVED: readonly string[] = [...KEYWORDS, "pi", "earth"];

interface Declaration {
  path: readonly [section: string, name: string];
  /** The names that its formulas read. */
  uses(): readonly string[];
  compile(): Named;
}

function namesUsed(names: Names, sources: readonly (string | undefined)[], of?: string): string[] {
  return sources.flatMap((source) => {
    try {
      return source === undefined ? [] : [...namesIn(names.parse(source, [], { of }))];
    } catch (error) {
      // The mistake is reported, with its place, when the declaration is compiled.
      if (error instanceof Mistake || error instanceof FormulaError) return [];
      throw error;
    }
  });
}

/** A sample such as `Carbon steel` is the name of a row, and no product. */
function namesRow({ row = "", sample }: ChoiceData, names: Names): boolean {
  return !names.declared.has(sample) && (names.tables.get(row)?.rows.some(([name]) => name === sample) ?? false);
}

function declarationsOf(data: TemplateData, names: Names): Declaration[] {
  return [
    ...Object.entries(data.given ?? {}).map(
      ([name, given]): Declaration => ({
        path: ["given", name],
        uses: () => namesUsed(names, [given.from, given.to, given.step, given.value]),
        compile: () => compileGiven(name, given, names),
      }),
    ),
    ...Object.entries(data.steps ?? {}).map(
      ([name, step]): Declaration => ({
        path: ["steps", name],
        uses: () => [
          ...namesUsed(names, [step.is, step.also?.is, ...(step.between ?? [])], name),
          ...namesUsed(names, [step.solve]).filter((used) => used !== name),
        ],
        compile: () => compileStep(name, step, names),
      }),
    ),
    ...Object.entries(data.choose ?? {}).map(
      ([name, choice]): Declaration => ({
        path: ["choose", name],
        uses: () => (namesRow(choice, names) ? [] : namesUsed(names, [choice.sample])),
        compile: () => compileChoice(name, choice, names),
      }),
    ),
  ];
}

/** A book prints `T1/T2 = exp(…)`, where a step needs the formula for T2. */
function equationMistake(name: string, data: TemplateData, names: Names): Mistake | undefined {
  const source = data.steps?.[name]?.is;
  const path = ["steps", name];
  const equation =
    source === undefined ? undefined : parseFormula(source, { known: names.known, notUnits: [...names.declared] });
  if (!source || equation?.kind !== "binary" || equation.operator !== "==") return undefined;
  const formula = isolate(equation, name);
  const solved = formula && formulaText(formula, (it) => it, { asSource: true });
  const edits = [
    { path: [...path, "is"] },
    { path: [...path, "solve"], value: source },
    { path: [...path, "between"], value: ["", ""] },
  ];
  return new Mistake(
    [...path, "is"],
    `This is an equation in ${name}, and a step needs it solved for ${name}.`,
  ).offering(
    solved
      ? setting(`Solve it: ${name} = ${solved}`, [...path, "is"], solved)
      : { label: "Solve it numerically", edits },
  );
}

function declare(name: string, path: Path, names: Names): void {
  if (RESERVED.includes(name)) throw new Mistake(path, `The name ${name} is built in. Choose another.`);
  if (names.declared.has(name)) throw new Mistake(path, `The name ${name} is used twice.`);
  names.declared.add(name);
}

/** Compiles tables, givens, steps and choices, each after those it reads, whatever order they are written in. */
export function compileChain(data: TemplateData, faults: FaultList, library: EngineLibrary): Names {
  const names = new Names(library);
  faults.each(Object.entries(data.tables ?? {}), ([name, table]) => {
    declare(name, ["tables", name], names);
    names.tables.set(name, compileTable(name, table, library));
  });
  const waiting = new Map<string, Declaration>();
  faults.each(declarationsOf(data, names), (declaration) => {
    declare(declaration.path[1], declaration.path, names);
    waiting.set(declaration.path[1], declaration);
    names.waiting.add(declaration.path[1]);
  });

  function visitUsed(used: string, { path }: Declaration, chain: readonly string[]): void {
    if (chain.includes(used)) {
      const cycle = [...chain.slice(chain.indexOf(used)), used].join(" → ");
      const equation = used === path[1] ? equationMistake(used, data, names) : undefined;
      throw equation ?? new Mistake(path, `These depend on each other in a cycle: ${cycle}.`);
    }
    if (path[0] === "given" && names.waiting.has(used) && waiting.get(used)?.path[0] !== "given") {
      throw new Mistake(path, `A given can depend only on other givens, and ${used} is not one.`);
    }
    visit(used, chain);
  }

  function compile(declaration: Declaration, chain: readonly string[]): Named {
    const written = names.written.length;
    try {
      return declaration.compile();
    } catch (error) {
      if (!(error instanceof NeededFirst)) throw error;
      names.written.length = written;
      visitUsed(error.needed, declaration, chain);
      return compile(declaration, chain);
    }
  }

  function visit(name: string, trail: readonly string[]): void {
    const declaration = waiting.get(name);
    if (!declaration || !names.waiting.delete(name)) return;
    const chain = [...trail, name];
    faults.attempt(() => {
      for (const used of declaration.uses()) visitUsed(used, declaration, chain);
      names.add(compile(declaration, chain));
    });
  }

  for (const name of waiting.keys()) visit(name, []);
  return names;
}
