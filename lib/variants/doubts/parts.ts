// Parts that would be marked in a way that their author probably does not mean.
import { someNode } from "@/lib/formula/syntax";
import type { NumberPart, Template } from "@/lib/templates/model";
import { type Repair, setting } from "@/lib/templates/repairs";
import { isWithin } from "@/lib/templates/tolerance";
import { withUnit } from "@/lib/units/print";
import { fromSi, isAngle, toSi } from "@/lib/units/unit";
import { isWhole } from "../fairness";
import type { Doubt } from "../finding";

const COUNT = /\b(?:number of|count|how many|teeth|links)\b/i;
const COUNT_NAME = /^[zZnN](?:[\d_]|$)/;
const DIRECTION = /\b(?:direction|phase|position|orientation|heading)\b/i;

function calls({ of }: NumberPart, isWanted: (name: string) => boolean): boolean {
  return of.role === "step" && someNode(of.method.formula, (node) => node.kind === "call" && isWanted(node.name));
}

/** A repair that sets how the part is marked, in place of its tolerance. */
function markedAs(label: string, { path }: NumberPart, key: string, value: string | boolean): Repair {
  return { label, edits: [{ path: [...path, key], value }, { path: [...path, "tolerance"] }] };
}

export function toleranceDoubt({ data }: Template, part: NumberPart): Doubt | undefined {
  const written = data.ask?.[part.name]?.tolerance?.trim() ?? "";
  const { size } = part.tolerance;
  const { unit } = part.field;
  // With no unit, a fraction has no other way to be written.
  if (!/^\d*[.,]?\d+$/.test(written) || size === 0 || (unit.text === "" && size < 1)) return undefined;
  const path = [...part.path, "tolerance"];
  const absolute = withUnit(written, unit);
  const percents = [...(size <= 0.1 ? [Number((size * 100).toPrecision(6))] : []), ...(size >= 0.1 ? [size] : [])];
  return {
    path,
    message: `A tolerance of ${written} means ±${absolute}, not ${percents[0]} %.`,
    repairs: [
      ...percents.map((percent) => setting(`Make it ${percent} %`, path, `${percent}%`)),
      setting(`Keep ±${absolute}`, path, unit.text ? absolute : `±${written}`),
    ],
    confirm: `tolerance of ${part.name}: ${written}`,
  };
}

function countDoubt(part: NumberPart, answers: readonly number[]): Doubt | undefined {
  const { unit } = part.field;
  if (!["", "teeth"].includes(unit.text) || !answers.every((answer) => isWhole(part, answer))) return undefined;
  const isCount =
    unit.text === "teeth" ||
    COUNT.test(part.label) ||
    COUNT_NAME.test(part.name) ||
    calls(part, (name) => name.startsWith("round"));
  const lenient = answers.find((answer) => isWithin(part, toSi(fromSi(answer, unit) - 1, unit), answer));
  if (lenient === undefined || !isCount) return undefined;
  return {
    path: part.path,
    message: `${part.name} is always a whole number, yet ${Math.round(lenient) - 1} would pass for ${Math.round(lenient)}.`,
    repairs: [markedAs("Mark it as an exact whole number", part, "whole", true)],
    confirm: `not exact: ${part.name}`,
  };
}

function wrapDoubt(part: NumberPart): Doubt | undefined {
  const isDirection = DIRECTION.test(part.label) || calls(part, (name) => name === "atan2");
  if (!isAngle(part.field.unit) || part.tolerance.period || !isDirection) return undefined;
  return {
    path: part.path,
    message: `${part.name} seems to be a direction, yet 350° would be marked wrong where the answer is −10°.`,
    repairs: [markedAs("Accept angles that are whole turns apart", part, "wraps", "360 deg")],
    confirm: `does not wrap: ${part.name}`,
  };
}

function signDoubt({ data }: Template, part: NumberPart, answers: readonly number[]): Doubt | undefined {
  const shown = answers.map((answer) => fromSi(answer, part.field.unit));
  const negative = shown.filter((answer) => answer < 0).length;
  if (data.ask?.[part.name]?.signed || part.tolerance.period || negative === 0 || !shown.some((answer) => answer > 0))
    return undefined;
  const sign = negative < shown.length / 2 ? ">" : "<";
  const zero = part.field.unit.zero === 0 ? "0" : `0 ${part.field.unit.text}`;
  const condition = `${part.name} ${sign} ${zero}`;
  return {
    path: part.path,
    message: `${part.name} is negative in ${negative} of ${shown.length} variants, and positive in others. A student who gives only its size would be marked wrong.`,
    repairs: [
      setting(`Draw only variants with ${condition}`, ["require", data.require?.length ?? 0], condition),
      setting("It may have either sign, and the statement says which way is positive", [...part.path, "signed"], true),
    ],
    confirm: `sign: ${part.name}`,
  };
}

/** `answers` are the part's references in many variants. */
export function answerDoubt(template: Template, part: NumberPart, answers: readonly number[]): Doubt | undefined {
  return answers.length === 0
    ? undefined
    : (countDoubt(part, answers) ?? wrapDoubt(part) ?? signDoubt(template, part, answers));
}
