import type { Value } from "@/lib/formula/types";
import type { NumberPart, Slip, Template, Values } from "@/lib/templates/model";
import { unlessOutOfRange } from "@/lib/templates/solve";
import { fillText } from "@/lib/templates/text";
import { isUnrounded } from "@/lib/templates/tolerance";
import type { NumberStyle } from "@/lib/units/digits";
import { fromSi } from "@/lib/units/unit";
import { agrees, type ChainPart } from "./accept";
import { commonSlips, type SlipResult } from "./common-slips";
import { type Carried, carriedInto, carryThrough } from "./follow-through";
import { looksRounded } from "./standard-sizes";

export interface Diagnosis {
  id: string;
  question: string;
  /** False when it builds on the student's earlier wrong answers. */
  fromGivens: boolean;
}

/** How near an answer must be to a slip's result: enough for three figures, when few slips compete. */
const WIDEST_MATCH = 0.006;
/**
 * The matches within a factor of ten of the reference may together be this wide. A factor of ten either way spans
 * ln 100 = 4.6, so about 2 × 0.06 / 4.6 = 2.6 % of chance answers are taken for a slip.
 */
const ALL_MATCHES = 0.06;

/** What a declared slip gives, or undefined where it does not apply. */
export function slipValue(slip: Slip, values: Values): Value | undefined {
  return unlessOutOfRange(() => (slip.when?.evaluate(values) === false ? undefined : slip.value.evaluate(values)));
}

function nearest<Result extends SlipResult>(
  part: NumberPart,
  results: readonly Result[],
  answer: number,
  right: number,
): Result | undefined {
  const shown = (si: Value | undefined): number => fromSi(si as number, part.field.unit);
  const real = results.filter(({ value }) => typeof value === "number" && Math.abs(value / right - 1) > 1e-9);
  const matches = (value: Value | undefined, width: number): boolean =>
    Math.abs(shown(answer) - shown(value)) <= width * Math.abs(shown(value));
  if (!real.some(({ value }) => matches(value, WIDEST_MATCH))) return undefined;
  const close = real
    .map(({ value }) => Math.abs(shown(value) / shown(right)))
    .filter((ratio) => ratio > 0.09 && ratio < 11);
  // Chance answers may also be spread evenly, not by ratio, and then a large result catches more of them.
  const competing = [...new Set(close.map((ratio) => ratio.toPrecision(6)))].reduce(
    (sum, ratio) => sum + Math.max(1, Number(ratio) / 2.2),
    0,
  );
  // Rounding explains a round number better than a slip does, unless the slip gives that very number.
  const width = looksRounded(part, answer, right) ? 1e-9 : Math.min(WIDEST_MATCH, ALL_MATCHES / competing);
  return real.find(({ value }) => matches(value, width));
}

/**
 * The slip that explains a wrong answer. The template's own come first, then the simplest. With `onlyCarried`, the right
 * values of the `wrong` answers play no part.
 */
export function diagnose(
  template: Template,
  reference: Values,
  part: ChainPart,
  answer: Value,
  { wrong, numberStyle, onlyCarried }: { wrong: Carried; numberStyle: NumberStyle; onlyCarried?: boolean },
): Diagnosis | undefined {
  const resultsFrom = (values: Values | undefined, carried: Carried): (SlipResult & Diagnosis)[] => {
    if (!values) return [];
    const declared = part.slips.map((slip) => ({ id: slip.id, question: slip.say, value: slipValue(slip, values) }));
    const common = part.kind === "number" ? commonSlips(template, values, part, carried, answer as number) : [];
    // A slip that would still have earned the mark explains nothing.
    return [...declared, ...common]
      .filter(({ value }) => value !== undefined && !agrees(part, value, values[part.of.slot]))
      .map(({ id, question, value }) => ({ id, question, value, fromGivens: carried.size === 0 }));
  };
  const carried = carriedInto(part.of, wrong);
  const worked = carried.size > 0 ? carryThrough(template, reference, part.of, carried) : undefined;
  const start = onlyCarried && carried.size > 0 ? worked : reference;
  if (!start) return undefined;
  const results = [...(start === reference ? resultsFrom(reference, new Map()) : []), ...resultsFrom(worked, carried)];
  const isResult = ({ value }: SlipResult): boolean => agrees(part, answer, value);
  const found =
    part.kind === "number"
      ? nearest(
          part,
          isUnrounded(part) ? results.filter(isResult) : results,
          answer as number,
          start[part.of.slot] as number,
        )
      : results.find(isResult);
  return (
    found && {
      id: found.id,
      fromGivens: found.fromGivens,
      question: fillText(found.question, template, reference, numberStyle),
    }
  );
}
