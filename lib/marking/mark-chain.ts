import type { Value } from "@/lib/formula/types";
import { type MarkingRules, type PartMark, partMark } from "@/lib/parts/marks";
import type { Template, Values } from "@/lib/templates/model";
import { fromSi } from "@/lib/units/unit";
import { type ChainPart, chainParts, isRight } from "./accept";
import { diagnose } from "./diagnose";
import { type Carried, followsFrom, resultsOf, slotsRead, usesOwnGivens } from "./follow-through";
import type { Readings } from "./read-answers";

interface Answered {
  part: ChainPart;
  value: Value;
  readAs: string;
}

interface Judged {
  name: string;
  mark: PartMark;
  /** Whether it shows that the student worked from their own givens. */
  ownWork: boolean;
  /** A fit that chance can give: a slip, or a follow-through further off than rounding explains. */
  loose?: boolean;
}

const NOTHING: Carried = new Map();
const NOT_OWN_WORK =
  "This follows from your earlier answers, but none of them follows from your own givens. Did you use the numbers in your problem?";

/** Whether an answer is a result rounded to three figures or more, perhaps with a rough π or g. */
function isRoundedFrom(part: ChainPart, answer: Value, result: Value): boolean {
  const [typed, exact] = [fromSi(answer as number, part.of.unit), fromSi(result as number, part.of.unit)];
  return Math.abs(typed / exact - 1) <= 0.002 || Math.abs(typed / Number(exact.toPrecision(3)) - 1) < 1e-9;
}

function bySlot(answers: readonly Answered[]): Carried {
  return new Map(answers.map(({ part, value }) => [part.of.slot, value]));
}

function followThroughFeedback(template: Template, part: ChainPart, carried: Carried, wrong: Carried): string {
  const used = [...slotsRead(template, part.of, carried)].filter((slot) => carried.has(slot));
  const culprits = used.filter((slot) => wrong.has(slot));
  const symbols = (culprits.length > 0 ? culprits : used)
    .map((slot) => `$${template.bySlot[slot]?.symbol}$`)
    .join(" and ");
  return culprits.length > 0
    ? `Your method is right: this follows from your ${symbols}.`
    : `Your method is right: this follows from your rounded ${symbols}. Carry more figures.`;
}

/** Marks the parts that come from the chain of steps. Blank and unreadable ones are left to the caller. */
export function markChain(
  template: Template,
  reference: Values,
  readings: Readings,
  rules: MarkingRules,
): Map<string, PartMark> {
  const answered = chainParts(template).flatMap((part): Answered[] => {
    const reading = readings.get(part.name);
    return reading?.kind === "read" ? [{ part, value: reading.value, readAs: reading.readAs }] : [];
  });
  const missed = answered.filter(({ part, value }) => !isRight(template, reference, part, value));
  if (missed.length === 0) return new Map(answered.map(({ part, readAs }) => [part.name, partMark("correct", readAs)]));

  const earlier = { typed: bySlot(answered), wrong: bySlot(missed) };
  const judged = answered.map((answer): Judged => {
    const { part, value, readAs } = answer;
    // A choice between a few words can be right by luck, so only numbers count as evidence.
    const shows = (carried: Carried): boolean => part.kind === "number" && usesOwnGivens(template, part.of, carried);
    if (!missed.includes(answer))
      return { name: part.name, mark: partMark("correct", readAs), ownWork: shows(NOTHING) };

    const carried = followsFrom(template, reference, part, value, earlier);
    if (carried) {
      const feedback = followThroughFeedback(template, part, carried, earlier.wrong);
      const mark = partMark("follow-through", readAs, { credit: rules.followThroughCredit, feedback });
      if (!shows(carried)) return { name: part.name, mark, ownWork: false };
      const results = resultsOf(template, reference, part.of, carried);
      return { name: part.name, mark, ownWork: true, loose: !results.some((it) => isRoundedFrom(part, value, it)) };
    }
    const slip = diagnose(template, reference, part, value, { wrong: earlier.wrong, numberStyle: rules.numberStyle });
    const mark = partMark("incorrect", readAs, slip && { slip: slip.id, feedback: slip.question });
    return { name: part.name, mark, ownWork: slip?.fromGivens === true && shows(NOTHING), loose: true };
  });

  // Among a classmate's many answers that fit nothing, one often fits loosely by chance.
  const unexplained = judged.filter(({ mark }) => mark.verdict === "incorrect" && mark.slip === null).length;
  const ownWork =
    judged.some((it) => it.ownWork && !(it.loose && unexplained >= 3)) ||
    !template.givens.some((given) => given.varies);
  return new Map(
    judged.map(({ name, mark }) => [
      name,
      mark.verdict === "follow-through" && !ownWork
        ? partMark("incorrect", mark.readAs, { feedback: NOT_OWN_WORK })
        : mark,
    ]),
  );
}
