import { compareValues } from "@/lib/formula/compare";
import { NUMBER_FUNCTIONS, ROW_FUNCTIONS } from "@/lib/formula/functions";
import { childrenOf, type Formula } from "@/lib/formula/syntax";
import { branchesOf, type Call, isRounding, roundingPhrase } from "@/lib/formula/wording";
import { ALL_FIGURES } from "@/lib/units/print";
import { fromSi, toSi, type Unit } from "@/lib/units/unit";
import { quantitiesIn } from "./book-units";
import { caseTaken, distinct, factsOfCases, joined } from "./facts";
import { withValuesRead } from "./read-values";
import type { Shown, Workbench } from "./workbench";

const MOST_FIGURES = 9;
const list = new Intl.ListFormat("en-GB");
const maths = ({ tex }: Shown): string => `$${tex.trim()}$`;

export function bookNote(bench: Workbench): string {
  const { step, method } = bench;
  const used = quantitiesIn(method.formula, bench.setting.template.meaning);
  const units = [...(method.book?.units ?? [])].filter(([name]) => used.has(name) && name !== step.name);
  const taken = units.map(
    ([name, { text }]) => `$${bench.meaning(name).symbol}$ in ${text === "°" ? "degrees" : text}`,
  );
  return taken.length > 0 ? `This formula takes ${list.format(taken)}.` : "";
}

function rounded(name: string, value: number, step: number): number {
  return NUMBER_FUNCTIONS.get(name)?.apply(value, step) as number;
}

/** The working up to the value that is rounded, with enough figures for that value to round the same way. */
export function beforeRounding(call: Call, unit: Unit, bench: Workbench): Shown[] {
  const inner = call.args[0] as Formula;
  const [exact, step] = call.args.map((argument) => bench.evaluate(argument));
  const numbers = bench.inNumbers(withValuesRead(inner, bench));
  if (typeof exact !== "number" || typeof step !== "number" || inner.kind === "name") return [numbers];
  const roundsAlike = (figures: number): boolean =>
    rounded(call.name, toSi(Number(fromSi(exact, unit).toPrecision(figures)), unit), step) ===
    rounded(call.name, exact, step);
  let figures = 4;
  while (figures < MOST_FIGURES && !roundsAlike(figures)) figures++;
  return distinct([numbers, bench.quantity(exact, unit, figures)]);
}

function roundingsIn(formula: Formula, bench: Workbench): Call[] {
  if (formula.kind === "call" && ROW_FUNCTIONS.includes(formula.name)) return [];
  if (branchesOf(formula)) return roundingsIn(caseTaken(formula, bench), bench);
  const inner = (formula.kind === "applied" ? [formula.body] : childrenOf(formula)).flatMap((it) =>
    roundingsIn(it, bench),
  );
  return isRounding(formula) ? [...inner, formula as Call] : inner;
}

/** A rounding inside a larger formula is worked apart. */
function roundingNotes(formula: Formula, bench: Workbench): string[] {
  return roundingsIn(formula, bench)
    .filter((call) => call !== formula)
    .map((call) => {
      const unit = bench.unitFor(call, call.args.toReversed());
      const chain = distinct([bench.inSymbols(call.args[0] as Formula), ...beforeRounding(call, unit, bench)]);
      const how = roundingPhrase(call).map((it) => (typeof it === "string" ? it : maths(bench.inNumbers(it))));
      return `${maths(joined(chain, " = "))}, ${how.join("")}, is ${maths(bench.inNumbers(withValuesRead(call, bench)))}.`;
    });
}

/** Sentences on what goes into a numeric step: its case, its roundings and its conversions. Print the step first. */
export function inputNotes(bench: Workbench): string[] {
  const { formula } = bench.method;
  const facts = factsOfCases(formula, bench).map((fact) => (fact.inWords ? fact.text : maths(fact)));
  const roundings = roundingNotes(caseTaken(formula, bench), bench);
  const conversions = [...bench.converted].map(
    ([name, unit]) => `$${bench.meaning(name).symbol} = ${bench.named(name).tex} = ${bench.inUnit(name, unit).tex}$`,
  );
  return [
    ...(facts.length > 0 ? [`In this case, ${list.format(facts)}.`] : []),
    ...(conversions.length > 0 ? [`Convert first: ${list.format(conversions)}.`] : []),
    ...new Set(roundings),
  ];
}

/** Which standard size may be taken for an asked size. */
export function standardNote(bench: Workbench): string {
  const { step, setting } = bench;
  const part = setting.template.parts.find(({ name }) => name === step.name);
  const least = setting.values[step.slot];
  if (part?.kind !== "number" || part.standard === undefined || typeof least !== "number") return "";
  const size = rounded("roundUp", least, part.standard);
  const [shown, every] = [size, part.standard].map((si) => bench.quantity(si, step.unit, ALL_FIGURES).text);
  if (compareValues(size, least) === 0) return `This is already a standard size, a multiple of ${every}.`;
  return `Standard sizes go in steps of ${every}, so this may be taken as ${shown}. Either value earns the mark.`;
}
