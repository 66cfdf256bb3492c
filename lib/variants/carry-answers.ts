import { readAnswers } from "@/lib/marking/read-answers";
import type { Answers } from "@/lib/parts/marks";
import { matchOptions } from "@/lib/parts/option-pairs";
import type { StudentProblem } from "@/lib/parts/part-kind";
import { optionOrder } from "@/lib/parts/quiz";
import { answeredParts, kindOf } from "@/lib/parts/registry";
import type { Template, Variant } from "@/lib/templates/model";
import type { NumberStyle } from "@/lib/units/digits";
import { shuffledOptions } from "./draw";
import { formerPart, type Matching } from "./matching";

/** Options stay in the order in which the student saw them, and new ones follow. */
export function carryOrder(from: StudentProblem, to: Template, matching: Matching, seed: string): Variant["order"] {
  const order = { ...shuffledOptions(to, seed) };
  for (const part of to.parts) {
    const old = formerPart(from.template, part.name, matching.renames);
    if (part.kind !== "quiz" || old?.kind !== "quiz") continue;
    const matched = matchOptions(old, part, matching.optionPairs);
    const kept = optionOrder(old, from.variant).map((index) => matched[index] ?? -1);
    order[part.name] = [...new Set([...kept.filter((index) => index >= 0), ...part.options.keys()])];
  }
  return order;
}

/** What was typed for one version, worded so that it means the same in another. Parts that are gone are left out. */
export function carryAnswers(
  from: StudentProblem,
  to: StudentProblem,
  { renames, optionPairs }: Matching,
  { answers, numberStyle }: { answers: Answers; numberStyle: NumberStyle },
): Answers {
  const readings = readAnswers(from.template, from.variant, answers, numberStyle);
  return Object.fromEntries(
    answeredParts(to.template).flatMap((part) => {
      const old = formerPart(from.template, part.name, renames);
      if (!old || !Object.hasOwn(answers, old.name)) return [];
      const text = answers[old.name] ?? "";
      const reading = readings.get(old.name);
      if (reading?.kind !== "read") return [[part.name, text]];
      const answer = { from, to: { ...to, numberStyle }, oldPart: old, text, reading, optionPairs };
      return [[part.name, kindOf(part).carry(part, answer)]];
    }),
  );
}
