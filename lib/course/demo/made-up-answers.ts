import type { Value } from "@/lib/formula/types";
import { chainParts } from "@/lib/marking/accept";
import { slipValue } from "@/lib/marking/diagnose";
import { referenceAnswers } from "@/lib/marking/reference";
import type { Answers } from "@/lib/parts/marks";
import type { Template, Variant } from "@/lib/templates/model";
import { valueText } from "@/lib/templates/print-value";
import { rework } from "@/lib/templates/solve";

/** What a student might type who, with the chance `care` of avoiding it, makes one slip and works on from it. */
export function madeUpAnswers(template: Template, variant: Variant, care: number, random: () => number): Answers {
  const answers = { ...referenceAnswers(template, variant) };
  const parts = chainParts(template);
  const numbers = parts.filter((part) => part.kind === "number");
  const slipped = numbers[Math.floor(random() * numbers.length)];
  if (!slipped || random() < care) return answers;

  const right = variant.values[slipped.of.slot] as number;
  const mistakes = [
    ...slipped.slips.flatMap((slip) => slipValue(slip, variant.values) ?? []),
    right * 2,
    right * (0.6 + 0.3 * random()),
  ];
  const put = new Map([[slipped.of.slot, mistakes[Math.floor(random() * mistakes.length)] as Value]]);
  for (const part of parts) {
    const value = rework(template, variant.values, part.of, { put })?.[part.of.slot];
    answers[part.name] = value === undefined ? "" : valueText(template, part.of, value);
  }
  return answers;
}
