import type { Value } from "@/lib/formula/types";
import { isRightOrFollows, type MarkingRules, type PartMark, partMark } from "@/lib/parts/marks";
import type { Template, Values } from "@/lib/templates/model";
import { fromSi } from "@/lib/units/unit";
import { type Answered, bySlot, type ChainPart, chainParts, isRight, keepsTolerance } from "./accept";
import { diagnose } from "./diagnose";
import { type Carried, followsFrom, resultsOf, slotsRead, usesOwnGivens } from "./follow-through";
import { type Finding, findOneMistake } from "./one-mistake/search";
import { describeFinding } from "./one-mistake/wording";
import { type Judged, showsOwnGivens } from "./own-work";
import type { Readings } from "./read-answers";
import { rightBySize } from "./standard-sizes";
import { valuesOfWrongFormulas } from "./wrong-formulas";

const NOTHING: Carried = new Map();
const NOT_OWN_WORK =
  "This follows from your earlier answers, but none of them follows from your own givens. Did you use the numbers in your problem?";
const SAME_MISTAKE = "Your method is right: this follows from the same mistake as an earlier part.";
const SIZE_WITHOUT_WORKING = "A standard size counts only if the parts that lead to it are right.";

interface Marking {
  template: Template;
  reference: Values;
  rules: MarkingRules;
  earlier: { typed: Carried; wrong: Carried };
}

/** Whether an answer is a result rounded to three figures or more, perhaps with a rough π or g. */
function isRoundedFrom(part: ChainPart, answer: Value, result: Value): boolean {
  const [typed, exact] = [fromSi(answer as number, part.of.unit), fromSi(result as number, part.of.unit)];
  return Math.abs(typed / exact - 1) <= 0.002 || Math.abs(typed / Number(exact.toPrecision(3)) - 1) < 1e-9;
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

/** A choice between a few words can be right by luck, so only numbers count as evidence. */
function showsOwnWork(template: Template, { part }: Answered, carried: Carried): boolean {
  return part.kind === "number" && usesOwnGivens(template, part.of, carried);
}

function judgeMissed({ template, reference, rules, earlier }: Marking, answer: Answered): Judged {
  const { part, value, readAs } = answer;
  const carried = followsFrom(template, reference, part, value, earlier);
  if (carried) {
    const feedback = followThroughFeedback(template, part, carried, earlier.wrong);
    const mark = partMark("follow-through", readAs, { credit: rules.followThroughCredit, feedback });
    if (!showsOwnWork(template, answer, carried)) return { mark, ownWork: false };
    const results = resultsOf(template, reference, part.of, carried);
    return { mark, ownWork: true, loose: !results.some((it) => isRoundedFrom(part, value, it)) };
  }
  const slip = diagnose(template, reference, part, value, { wrong: earlier.wrong, numberStyle: rules.numberStyle });
  const mark = partMark("incorrect", readAs, slip && { slip: slip.id, feedback: slip.question });
  return { mark, ownWork: slip?.fromGivens === true && showsOwnWork(template, answer, NOTHING), loose: true };
}

/** The first answer that the mistake spoils pays for it. The others follow, and so does whatever follows from them. */
function applyFinding({ template, rules, earlier }: Marking, finding: Finding, judged: Map<Answered, Judged>): void {
  const wrong = [...judged].filter(([, { mark }]) => mark.verdict === "incorrect");
  const [first, firstJudged] = wrong.find(([answer]) => finding.explained.includes(answer)) as [Answered, Judged];
  const { id, question } = describeFinding(finding);
  const { slip, feedback } = firstJudged.mark.slip ? firstJudged.mark : { slip: id, feedback: question };
  judged.set(first, { mark: partMark("incorrect", first.readAs, { slip, feedback }), ownWork: true });
  const [{ values }] = finding.mistakes;
  for (const [answer] of wrong) {
    const { part, value, readAs } = answer;
    if (answer === first) continue;
    if (!finding.explained.includes(answer) && !followsFrom(template, values, part, value, earlier)) continue;
    const mark = partMark("follow-through", readAs, { credit: rules.followThroughCredit, feedback: SAME_MISTAKE });
    judged.set(answer, { mark, ownWork: true });
  }
}

function withoutOthersWork(
  { template, reference }: Marking,
  judged: ReadonlyMap<Answered, Judged>,
): Map<string, PartMark> {
  const follows = [...judged.values()].some(({ mark }) => mark.verdict === "follow-through");
  const ownWork = follows && showsOwnGivens(template, reference, judged);
  return new Map(
    [...judged].map(([{ part }, { mark }]) => [
      part.name,
      mark.verdict === "follow-through" && !ownWork
        ? partMark("incorrect", mark.readAs, { feedback: NOT_OWN_WORK })
        : mark,
    ]),
  );
}

/** A standard size is easy to guess, so it is right only after working that is right or follows through. */
function settleSizes(marking: Marking, rounded: readonly Answered[], marks: Map<string, PartMark>): void {
  const { template, reference, rules, earlier } = marking;
  const earns = (name: string): boolean => isRightOrFollows(marks.get(name)?.verdict);
  const hasOwnWork =
    [...marks.values()].every(({ feedback }) => feedback !== NOT_OWN_WORK) && [...marks.keys()].some(earns);
  for (const { part, value, readAs } of rounded.toSorted((a, b) => a.part.of.slot - b.part.of.slot)) {
    const before = chainParts(template).filter(({ of }) => part.of.ancestors.includes(of.slot));
    const carried = before.every(({ name }) => earns(name))
      ? NOTHING
      : followsFrom(template, reference, part, value, earlier);
    if (carried === NOTHING) marks.set(part.name, partMark("correct", readAs));
    else if (carried && hasOwnWork && before.some(({ of }) => earlier.wrong.has(of.slot))) {
      const feedback = followThroughFeedback(template, part, carried, earlier.wrong);
      marks.set(part.name, partMark("follow-through", readAs, { credit: rules.followThroughCredit, feedback }));
    } else marks.set(part.name, partMark("incorrect", readAs, { feedback: SIZE_WITHOUT_WORKING }));
  }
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
  const inexact = answered.filter(({ part, value }) => !isRight(template, reference, part, value));
  if (inexact.length === 0)
    return new Map(answered.map(({ part, readAs }) => [part.name, partMark("correct", readAs)]));

  const bySize = inexact.map((answer) => rightBySize(template, reference, answered, answer));
  const missed = inexact.filter((_, index) => bySize[index] === undefined);
  const rounded = inexact.filter((_, index) => bySize[index] === "rounded");
  const derived = valuesOfWrongFormulas(template, reference, readings);
  const earlier = {
    typed: new Map([...derived, ...bySlot(answered)]),
    wrong: new Map([...derived, ...bySlot(missed)]),
  };
  const marking = { template, reference, rules, earlier };
  const judged = new Map<Answered, Judged>();
  for (const answer of answered) {
    if (missed.includes(answer)) judged.set(answer, judgeMissed(marking, answer));
    else if (!rounded.includes(answer)) {
      judged.set(answer, {
        mark: partMark("correct", answer.readAs),
        ownWork: showsOwnWork(template, answer, NOTHING),
      });
    }
  }
  const unexplained = missed.filter((answer) => judged.get(answer)?.mark.verdict === "incorrect");
  // The search weighs its chances by tolerances that are fair, which one that is kept need not be.
  const searches = !rules.withoutSearch && !missed.some(({ part }) => keepsTolerance(part));
  const finding = searches && findOneMistake(template, reference, { answered, missed, unexplained });
  if (finding) applyFinding(marking, finding, judged);
  const marks = withoutOthersWork(marking, judged);
  settleSizes({ ...marking, reference: finding ? finding.mistakes[0].values : reference }, rounded, marks);
  return marks;
}
