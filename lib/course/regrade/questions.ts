// What a regrade asks the instructor, since a guess could change a mark.

import { pairsAt } from "@/lib/parts/option-pairs";
import type { Given } from "@/lib/templates/model";
import { isOptional, type Trouble } from "@/lib/variants/carry-givens";
import type { Change } from "./change";
import type { VariantPlan } from "./plan-variant";

export interface GivenNeed {
  name: string;
  label: string;
  /** Its unit, or the words that it can be. */
  hint: string;
  /** The regrade can go ahead with no answer, which then goes in `optionalFills`. */
  optional: boolean;
  reasons: { kind: Trouble["kind"]; why: string; students: number }[];
}

export interface OptionQuestion {
  part: string;
  label: string;
  gone: string;
  added: string[];
  answered: boolean;
}

function hintFor({ type, unit }: Given): string {
  return type.kind === "number" ? unit.text : type.kind === "word" ? type.words.join(", ") : "yes, no";
}

function needOf(given: Given, optional: boolean, plans: readonly VariantPlan[]): GivenNeed[] {
  const reasons = new Map<string, GivenNeed["reasons"][number]>();
  for (const { troubles } of plans) {
    const own = troubles.filter((trouble) => trouble.given === given.name && isOptional(trouble) === optional);
    for (const [why, kind] of new Map(own.map((trouble) => [trouble.why, trouble.kind])))
      reasons.set(why, { kind, why, students: (reasons.get(why)?.students ?? 0) + 1 });
  }
  const { name, label } = given;
  return reasons.size > 0 ? [{ name, label, hint: hintFor(given), optional, reasons: [...reasons.values()] }] : [];
}

export function givenNeeds({ template }: Change, plans: readonly VariantPlan[]): GivenNeed[] {
  return [false, true].flatMap((optional) => template.givens.flatMap((given) => needOf(given, optional, plans)));
}

export function optionQuestions({ optionPairs }: Change, plans: readonly VariantPlan[]): OptionQuestion[] {
  const questions = new Map<string, OptionQuestion>();
  for (const { part, gone, added } of plans.flatMap((plan) => plan.optionDoubts)) {
    for (const text of gone) {
      const answered = pairsAt(optionPairs, part.name).some(({ from }) => from === text);
      questions.set(`${part.name} ${text}`, { part: part.name, label: part.label, gone: text, added, answered });
    }
  }
  return [...questions.values()];
}
