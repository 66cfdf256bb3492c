import { TABLE_FUNCTIONS } from "./functions";
import type { Formula } from "./syntax";

export type Call = Formula & { kind: "call" };

/** Words, with formulas between them. */
export type Phrase = readonly (string | Formula)[];

const ROUNDINGS: Readonly<Record<string, string>> = {
  round: "rounded to",
  roundUp: "rounded up to",
  roundDown: "rounded down to",
};
const COUNTS: Readonly<Record<number, string>> = { 1: "a whole number", 2: "an even number" };

export function isRounding(formula: Formula): boolean {
  return formula.kind === "call" && Object.hasOwn(ROUNDINGS, formula.name);
}

export function branchesOf(formula: Formula): readonly [condition: Formula, yes: Formula, no: Formula] | undefined {
  return formula.kind === "call" && formula.name === "if" ? (formula.args as [Formula, Formula, Formula]) : undefined;
}

/** Such as "rounded up to a multiple of 5 mm". */
export function roundingPhrase({ name, args }: Call): Phrase {
  const step = args[1] as Formula;
  const count = step.kind === "number" && step.unit.text === "" ? COUNTS[step.si] : undefined;
  return count ? [`${ROUNDINGS[name]} ${count}`] : [`${ROUNDINGS[name]} a multiple of `, step];
}

/** How a book would say a function for which mathematics has no usual sign. */
export function phraseOf(call: Call): Phrase | undefined {
  const { name, args } = call;
  const [first, second, third] = args as [Formula, Formula, Formula];
  const each = (is: string): Phrase => args.flatMap((argument, index) => [index > 0 ? " and " : "", argument, is]);
  if (isRounding(call)) return [first, ", ", ...roundingPhrase(call)];
  if (name === "firstRow") return ["the first row with ", second];
  if (name === "nextSize") return ["the next size from ", first];
  if (name === "atan2") return ["the angle that rises ", first, " in a run of ", second];
  if (name === "positive") return each(" is positive");
  if (name === "whole") return each(" is a whole number");
  if (!TABLE_FUNCTIONS.includes(name)) return undefined;
  const isTwoWay = third.kind === "name" && !third.name.includes(".");
  return isTwoWay ? ["the table's value at ", first, " and ", second] : ["the table's ", third, " at ", first];
}
