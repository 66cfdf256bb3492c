import type { Answers } from "@/lib/parts/marks";
import { answeredParts, kindOf } from "@/lib/parts/registry";
import type { Template, Variant } from "@/lib/templates/model";
import type { NumberStyle } from "@/lib/units/digits";

/** The reference answers as they are displayed; for a design, the sample. Typed back in, they earn full marks. */
export function referenceAnswers(template: Template, variant: Variant, numberStyle: NumberStyle = "point"): Answers {
  const context = { template, variant, numberStyle };
  return Object.fromEntries(answeredParts(template).map((part) => [part.name, kindOf(part).reference(part, context)]));
}
