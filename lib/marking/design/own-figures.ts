import { type MarkingRules, type PartMark, partMark } from "@/lib/parts/marks";
import type { NumberPart, Template, Values } from "@/lib/templates/model";
import { type Answered, bySlot, chainParts, isRight } from "../accept";
import { diagnose } from "../diagnose";
import { type Carried, followsFrom, slotsRead, usesOwnGivens } from "../follow-through";
import type { Readings } from "../read-answers";
import type { FigureCredits } from "./credit";
import { outlineOf } from "./outline";
import type { Design } from "./work-design";

const NOTHING: Carried = new Map();
const NOT_THIS_DESIGN = "This is not the value for the sizes that you chose.";
const NOT_OWN_WORK =
  "This follows from your earlier figures, but none of them follows from your own givens. Did you use the numbers in your problem?";

/** Follow-through needs a sign of the student's own givens. Where no figure uses any, a right figure is that sign. */
function showsOwnWork(template: Template, figure: NumberPart, carried: Carried = NOTHING): boolean {
  const { calculation, figures } = outlineOf(template);
  if (figures.some(({ of }) => usesOwnGivens(calculation, of, NOTHING)))
    return usesOwnGivens(calculation, figure.of, carried);
  return carried.size === 0;
}

function markFigure(
  template: Template,
  values: Values,
  { part, value, readAs }: Answered & { part: NumberPart },
  earlier: { typed: Carried; wrong: Carried },
  rules: MarkingRules,
): { mark: PartMark; ownWork: boolean } {
  const { calculation } = outlineOf(template);
  if (!earlier.wrong.has(part.of.slot))
    return { mark: partMark("correct", readAs), ownWork: showsOwnWork(template, part) };
  const carried = followsFrom(calculation, values, part, value, earlier);
  if (carried) {
    const used = [...slotsRead(calculation, part.of, carried)].filter((slot) => carried.has(slot));
    const symbols = used.map((slot) => `$${calculation.bySlot[slot]?.symbol}$`).join(" and ");
    const feedback = `Your method is right: this follows from your ${symbols}.`;
    const mark = partMark("follow-through", readAs, { credit: rules.followThroughCredit, feedback });
    return { mark, ownWork: showsOwnWork(template, part, carried) };
  }
  const slip = diagnose(calculation, values, part, value, { wrong: earlier.wrong, numberStyle: rules.numberStyle });
  const mark = partMark("incorrect", readAs, { slip: slip?.id ?? null, feedback: slip?.question ?? NOT_THIS_DESIGN });
  return { mark, ownWork: slip?.fromGivens === true && showsOwnWork(template, part) };
}

/** Marks the figures that were typed against the student's own design. Blank and unreadable ones are left out. */
export function markOwnFigures(
  template: Template,
  design: Design,
  readings: Readings,
  rules: MarkingRules,
): { marks: Map<string, PartMark>; earned: FigureCredits } {
  const { calculation, figures } = outlineOf(template);
  const marks = new Map<string, PartMark>();
  const answered: Answered[] = [];
  for (const part of figures.length > 0 ? chainParts(calculation) : []) {
    const reading = readings.get(part.name);
    if (reading?.kind !== "read") continue;
    const gap = design.gaps.get(part.of.slot);
    if (gap) marks.set(part.name, partMark("incorrect", reading.readAs, { feedback: gap.feedback }));
    else answered.push({ part, value: reading.value, readAs: reading.readAs });
  }
  const missed = answered.filter(({ part, value }) => !isRight(calculation, design.values, part, value));
  const earlier = { typed: bySlot(answered), wrong: bySlot(missed) };
  const judged = figures.flatMap((part) => {
    const answer = answered.find((other) => other.part === part);
    return answer
      ? { name: part.name, ...markFigure(template, design.values, { ...answer, part }, earlier, rules) }
      : [];
  });

  const ownWork = judged.some((figure) => figure.ownWork);
  const earned = new Map<string, number>();
  for (const { name, mark } of judged) {
    const isCopied = mark.verdict === "follow-through" && !ownWork;
    marks.set(name, isCopied ? partMark("incorrect", mark.readAs, { feedback: NOT_OWN_WORK }) : mark);
    if (!isCopied && mark.verdict !== "incorrect") earned.set(name, mark.credit);
  }
  return { marks, earned };
}
