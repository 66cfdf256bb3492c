import {
  type Answers,
  DEFAULT_RULES,
  type MarkingRules,
  type Marks,
  type PartMark,
  partMark,
  type Verdict,
} from "@/lib/parts/marks";
import type { Context, Reading } from "@/lib/parts/part-kind";
import { isAnswered, kindOf } from "@/lib/parts/registry";
import type { Part, Template, Variant } from "@/lib/templates/model";
import { fillText } from "@/lib/templates/text";
import { markChain } from "./mark-chain";
import { markDesign } from "./mark-design";
import { readAnswers } from "./read-answers";

const OCCASIONS: Partial<Record<Verdict, "right" | "partly" | "wrong">> = {
  correct: "right",
  "partly-correct": "partly",
  incorrect: "wrong",
};

function withFeedback(part: Part, marked: PartMark, { template, variant, numberStyle }: Context): PartMark {
  const occasion = OCCASIONS[marked.verdict];
  const added = occasion && part.feedback?.[occasion];
  if (!added) return marked;
  return { ...marked, feedback: `${marked.feedback} ${fillText(added, template, variant.values, numberStyle)}`.trim() };
}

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
    return withFeedback(part, kindOf(part).mark(part, reading, context), context);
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
