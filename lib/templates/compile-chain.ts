import { KEYWORDS } from "@/lib/formula/parse";
import { FormulaError, namesIn } from "@/lib/formula/syntax";
import type { Library } from "@/lib/formula/types";
import { compileGiven } from "./compile-given";
import { compileChoice, compileStep } from "./compile-step";
import { compileTable } from "./compile-table";
import { type FaultList, Mistake, type Path } from "./faults";
import type { Named } from "./model";
import { Names } from "./names";
import type { TemplateData } from "./schema";

const RESERVED: readonly string[] = [...KEYWORDS, "pi", "earth"];

interface Declaration {
  path: readonly [section: string, name: string];
  /** The names that its formulas read. */
  uses: readonly string[];
  compile(): Named;
}

function namesUsed(names: Names, sources: readonly (string | undefined)[]): string[] {
  return sources.flatMap((source) => {
    try {
      return source === undefined ? [] : [...namesIn(names.parse(source, []))];
    } catch (error) {
      // The mistake is reported, with its place, when the declaration is compiled.
      if (error instanceof Mistake || error instanceof FormulaError) return [];
      throw error;
    }
  });
}

function declarationsOf(data: TemplateData, names: Names): Declaration[] {
  return [
    ...Object.entries(data.given ?? {}).map(
      ([name, given]): Declaration => ({
        path: ["given", name],
        uses: namesUsed(names, [given.from, given.to, given.step, given.value]),
        compile: () => compileGiven(name, given, names),
      }),
    ),
    ...Object.entries(data.steps ?? {}).map(
      ([name, step]): Declaration => ({
        path: ["steps", name],
        uses: [
          ...namesUsed(names, [step.is, step.also?.is, ...(step.between ?? [])]),
          ...namesUsed(names, [step.solve]).filter((used) => used !== name),
        ],
        compile: () => compileStep(name, step, names),
      }),
    ),
    ...Object.entries(data.choose ?? {}).map(
      ([name, choice]): Declaration => ({
        path: ["choose", name],
        uses: namesUsed(names, [choice.sample]),
        compile: () => compileChoice(name, choice, names),
      }),
    ),
  ];
}

function declare(name: string, path: Path, names: Names): void {
  if (RESERVED.includes(name)) throw new Mistake(path, `The name ${name} is built in. Choose another.`);
  if (names.declared.has(name)) throw new Mistake(path, `The name ${name} is used twice.`);
  names.declared.add(name);
}

/** Compiles tables, givens, steps and choices, each after those it reads, whatever order they are written in. */
export function compileChain(data: TemplateData, faults: FaultList, library: Library): Names {
  const names = new Names(library);
  faults.each(Object.entries(data.tables ?? {}), ([name, table]) => {
    declare(name, ["tables", name], names);
    names.tables.set(name, compileTable(name, table));
  });
  const waiting = new Map<string, Declaration>();
  faults.each(declarationsOf(data, names), (declaration) => {
    declare(declaration.path[1], declaration.path, names);
    waiting.set(declaration.path[1], declaration);
  });

  const visit = (name: string, trail: readonly string[]): void => {
    const declaration = waiting.get(name);
    if (!declaration) return;
    waiting.delete(name);
    const chain = [...trail, name];
    faults.attempt(() => {
      for (const used of declaration.uses) {
        if (chain.includes(used)) {
          const cycle = [...chain.slice(chain.indexOf(used)), used].join(" → ");
          throw new Mistake(declaration.path, `These depend on each other in a cycle: ${cycle}.`);
        }
        if (declaration.path[0] === "given" && waiting.has(used) && waiting.get(used)?.path[0] !== "given") {
          throw new Mistake(declaration.path, `A given can depend only on other givens, and ${used} is not one.`);
        }
        visit(used, chain);
      }
      names.add(declaration.compile());
    });
  };
  for (const name of [...waiting.keys()]) visit(name, []);
  return names;
}
