import { type Answers, DEFAULT_RULES, type MarkingRules, type Marks, type PartMark, partMark } from "@/lib/parts/marks";
import type { Reading } from "@/lib/parts/part-kind";
import { isAnswered, kindOf } from "@/lib/parts/registry";
import type { Part, Template, Variant } from "@/lib/templates/model";
import { markChain } from "./mark-chain";
import { markDesign } from "./mark-design";
import { readAnswers } from "./read-answers";

/** Marks one submission against its variant. Pure: the same inputs always give the same marks. */
export function mark(
  template: Template,
  variant: Variant,
  answers: Answers,
  rules: MarkingRules = DEFAULT_RULES,
): Marks {
  const readings = readAnswers(template, variant, answers, rules.numberStyle);
  const context = {
    template,
    variant,
    numberStyle: rules.numberStyle,
    chainMarks: markChain(template, variant.values, readings, rules),
    checkMarks: markDesign(template, variant.values, readings, rules.numberStyle, rules.followThroughCredit),
  };
  const markOf = (part: Part): PartMark => {
    if (!isAnswered(part)) return context.checkMarks.get(part.name) as PartMark;
    const reading = readings.get(part.name) as Reading;
    if (reading.kind === "blank") return partMark("blank", null);
    if (reading.kind === "unreadable") return partMark("unreadable", null, { feedback: reading.reason });
    return kindOf(part).mark(part, reading, context);
  };

  const parts: Record<string, PartMark> = {};
  let earned = 0;
  let available = 0;
  for (const part of template.parts) {
    const marked = markOf(part);
    parts[part.name] = marked;
    earned += part.points * marked.credit;
    available += part.points;
  }
  return { score: earned / available, parts };
}
