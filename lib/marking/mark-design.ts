import { DEFAULT_RULES, type PartMark, partMark } from "@/lib/parts/marks";
import type { CheckPart, Template, Values } from "@/lib/templates/model";
import { conditionText } from "@/lib/templates/solve";
import type { NumberStyle } from "@/lib/units/digits";
import { isRight } from "./accept";
import { type Credit, designCredits } from "./design/credit";
import { describeCheck, describeReduction, type Wording } from "./design/feedback";
import { judgeChecks, type Outcome } from "./design/judge-checks";
import { outlineOf } from "./design/outline";
import { markOwnFigures } from "./design/own-figures";
import { givesAway } from "./design/secrets";
import { type Design, gapIn, workDesign } from "./design/work-design";
import type { Readings } from "./read-answers";

export { againstLimits } from "./design/limit-text";

function withReduction(sentences: readonly string[], { credit, reduction }: Credit): Partial<PartMark> {
  const feedback = [...sentences, reduction && describeReduction(reduction, credit)].filter(Boolean).join(" ");
  return { credit, feedback };
}

function markCheck(check: CheckPart, outcome: Outcome, earned: Credit, wording: Wording): PartMark {
  const gap = gapIn(wording.design, check.condition.needs);
  if (gap) return partMark(gap.verdict, null, { feedback: gap.feedback });
  const { figure, sentences } = describeCheck(check, outcome, wording);
  return partMark(earned.credit > 0 ? "correct" : "incorrect", figure, withReduction(sentences, earned));
}

/** The names of the asked numbers that the student has right, and so may be shown. */
function namesKnown(template: Template, design: Design, readings: Readings): Set<string> {
  const { calculation } = outlineOf(template);
  const known = calculation.parts.filter((part) => {
    const reading = readings.get(part.name);
    if (part.kind !== "number" || reading?.kind !== "read" || design.gaps.has(part.of.slot)) return false;
    return isRight(calculation, design.values, part, reading.value);
  });
  return new Set(known.map(({ name }) => name));
}

function markUnbuildable(template: Template, readings: Readings, reason: string): Map<string, PartMark> {
  const { checks, figures } = outlineOf(template);
  const feedback = `This design cannot be built: ${reason}.`;
  return new Map(
    [...figures, ...checks].map(({ name }) => {
      const reading = readings.get(name);
      return [name, partMark("incorrect", reading?.kind === "read" ? reading.readAs : null, { feedback })];
    }),
  );
}

/**
 * Marks each check, and each of the student's own figures, on the student's own sizes.
 * Any design that passes every check earns full marks, if its figures are right.
 */
export function markDesign(
  template: Template,
  reference: Values,
  readings: Readings,
  numberStyle: NumberStyle,
  followThroughCredit: number = DEFAULT_RULES.followThroughCredit,
): Map<string, PartMark> {
  if (!template.parts.some((part) => part.kind === "check")) return new Map();
  const design = workDesign(template, reference, (name) => readings.get(name));
  if (design.impossible) return markUnbuildable(template, readings, conditionText(design.impossible));

  const outcomes = judgeChecks(template, design);
  const figures = markOwnFigures(template, design, readings, { numberStyle, followThroughCredit });
  const credits = designCredits(template, outcomes, figures.earned);
  const known = namesKnown(template, design, readings);
  const isHidden = (slots: readonly number[]): boolean => givesAway(template, slots, (name) => known.has(name));
  const wording = { template, design, numberStyle, isHidden };

  const marks = new Map<string, PartMark>();
  for (const [name, mark] of figures.marks) {
    marks.set(name, { ...mark, ...withReduction([mark.feedback], credits.get(name) as Credit) });
  }
  for (const check of outlineOf(template).checks) {
    const { name } = check;
    marks.set(name, markCheck(check, outcomes.get(name) as Outcome, credits.get(name) as Credit, wording));
  }
  return marks;
}
