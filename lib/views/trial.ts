import { mark } from "@/lib/marking/mark";
import { type Answers, DEFAULT_RULES } from "@/lib/parts/marks";
import type { Template, Variant } from "@/lib/templates/model";
import type { NumberStyle } from "@/lib/units/digits";
import { type MarksView, marksView } from "./marks";

/** Marks answers that count for nothing, with all the feedback there is. */
export function markTrial(template: Template, variant: Variant, answers: Answers, numberStyle: NumberStyle): MarksView {
  return marksView(template, answers, mark(template, variant, answers, { ...DEFAULT_RULES, numberStyle }), "hints");
}
