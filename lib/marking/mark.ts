import type { Part, QuizPart, Template, Variant } from "@/lib/templates/model";
import { printedOptions } from "@/lib/templates/options";
import { fillText } from "@/lib/templates/text";
import type { NumberStyle } from "@/lib/units/digits";
import { markChain } from "./mark-chain";
import { markDesign } from "./mark-design";
import { type Answers, DEFAULT_RULES, type MarkingRules, type Marks, type PartMark, partMark } from "./marks";
import { letterOf, optionOrder, type Reading, readAnswers } from "./read-answers";

function markQuiz(
  template: Template,
  variant: Variant,
  part: QuizPart,
  reading: Reading & { kind: "read" },
  numberStyle: NumberStyle,
): PartMark {
  const shown = optionOrder(part, variant).map((index, position) => ({
    ...(part.options[index] as QuizPart["options"][number]),
    index,
    letter: letterOf(position),
    chosen: String(reading.value).includes(letterOf(position)),
  }));
  // A variant that was stored before such draws were refused can have a wrong option that reads like a right one.
  const printed = printedOptions(template, part, variant.values);
  const hasTwin = ({ index }: { index: number }, quality: "right" | "chosen"): boolean =>
    shown.some((other) => other[quality] && printed[other.index] === printed[index]);
  const mistaken = shown.filter((option) => option.chosen && !hasTwin(option, "right"));
  const [first] = mistaken;
  if (!first && shown.every((option) => !option.right || hasTwin(option, "chosen")))
    return partMark("correct", reading.readAs);
  if (!first)
    return partMark("incorrect", reading.readAs, { feedback: "What you chose is true, but it is not all that is." });
  const reasons = mistaken
    .filter(({ why }) => why)
    .map(({ letter, why }) => (part.multiple ? `${letter}: ${why}` : why));
  const feedback = fillText(reasons.join(" "), template, variant.values, numberStyle);
  return partMark("incorrect", reading.readAs, { slip: `${part.name}-option-${first.index + 1}`, feedback });
}

/** Marks one submission against its variant. Pure: the same inputs always give the same marks. */
export function mark(
  template: Template,
  variant: Variant,
  answers: Answers,
  rules: MarkingRules = DEFAULT_RULES,
): Marks {
  const readings = readAnswers(template, variant, answers, rules.numberStyle);
  const chain = markChain(template, variant.values, readings, rules);
  const design = markDesign(template, variant.values, readings, rules.numberStyle);
  const markOf = (part: Part): PartMark => {
    const reading = readings.get(part.name);
    if (!reading) return design.get(part.name) as PartMark;
    if (reading.kind === "blank") return partMark("blank", null);
    if (reading.kind === "unreadable") return partMark("unreadable", null, { feedback: reading.reason });
    if (part.kind === "quiz") return markQuiz(template, variant, part, reading, rules.numberStyle);
    // A choice is neither right nor wrong by itself: it stands or falls with the design.
    const sound = [...design.values()].every(({ verdict }) => verdict === "correct");
    return chain.get(part.name) ?? partMark(sound ? "correct" : "incorrect", reading.readAs);
  };

  const parts: Record<string, PartMark> = {};
  let [earned, available] = [0, 0];
  for (const part of template.parts) {
    const marked = markOf(part);
    parts[part.name] = marked;
    earned += part.points * marked.credit;
    available += part.points;
  }
  return { score: earned / available, parts };
}
