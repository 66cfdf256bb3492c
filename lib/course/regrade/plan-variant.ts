import { createHmac } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import type { regradedVariants } from "@/db/schema/regrades";
import { type Adjustments, answersAsMarked, type PartOptions } from "@/lib/marking/adjustments";
import { onPresentRubrics } from "@/lib/marking/staff-marks";
import type { Answers } from "@/lib/parts/marks";
import type { StudentProblem } from "@/lib/parts/part-kind";
import { isAnswered, kindOf } from "@/lib/parts/registry";
import { misledAttempts, wasMarkedTooLow } from "@/lib/rules/attempts";
import type { Deadlines } from "@/lib/rules/deadlines";
import { type Counted, countedSubmission, scoreEach } from "@/lib/rules/scoring";
import type { Template } from "@/lib/templates/model";
import { carryAnswers, carryOrder } from "@/lib/variants/carry-answers";
import { carryGivens, type Trouble } from "@/lib/variants/carry-givens";
import { BY_NAME, formerPart, type Matching, type OptionDoubt, optionDoubts } from "@/lib/variants/matching";
import { storeVariant } from "@/lib/variants/stored";
import { needsRereading, type ReadingChange, readingChanges } from "@/lib/views/reading-changes";
import type { MarkedSubmission, VariantRow } from "../submissions/context";
import { restoreProblem } from "../submissions/earlier-version";
import { type NamedChange, partChanges } from "../submissions/part-changes";
import { markSubmission } from "../submissions/rescore";
import { type Change, leavesPoints } from "./change";
import { partsOnlyIn } from "./differences";

/** A variant with its work, on one side of a regrade. */
export interface Side {
  variant: VariantRow;
  template: Template;
  submissions: readonly MarkedSubmission[];
}

/** For an undo: the variant as the regrade found it. */
export type Restored = typeof regradedVariants.$inferSelect & { template: Template };

export interface VariantPlan {
  before: Side & { counted?: Counted };
  after: Side & { counted?: Counted };
  schedule: Deadlines;
  /** Between the submissions that count. */
  parts: NamedChange[];
  troubles: Trouble[];
  /** It should move, but its givens do not fit the version. */
  stuck: boolean;
  reading: ReadingChange[];
  /** Options whose fate the instructor has to tell. */
  optionDoubts: OptionDoubt[];
}

type Move = Pick<VariantRow, "versionId" | "drawn"> & Pick<VariantPlan, "troubles" | "stuck"> & { template: Template };

function moveOf(
  change: Change,
  { variant, template }: Side,
  from: StudentProblem,
  restored: Restored | undefined,
): Move {
  const stays = { versionId: variant.versionId, drawn: variant.drawn, template, troubles: [], stuck: false };
  if (restored) return { ...stays, versionId: restored.versionId, drawn: restored.drawn, template: restored.template };
  if (!change.moves || variant.versionId === change.version) return stays;
  // The same for the dry run as for the regrade, so that both draw the same.
  const seed = createHmac("sha256", change.subject.secret).update(`regrade/${variant.id}`).digest("hex");
  const { values, troubles } = carryGivens(from, change.template, change, seed);
  if (!values) return { ...stays, troubles, stuck: true };
  const drawn = storeVariant(change.template, { values, order: carryOrder(from, change.template, change, seed) });
  return { versionId: change.version, drawn, template: change.template, troubles, stuck: false };
}

/** The options under the names that another version has for the same parts, unless they would drop all of it. */
function optionsIn(template: Template, { parts, renames }: Change): PartOptions {
  const own = Object.entries(parts).flatMap(([name, option]) => {
    const part = formerPart(template, name, renames);
    return part ? [[part.name, option]] : [];
  });
  const options: PartOptions = Object.fromEntries(own);
  return leavesPoints(template, options) ? options : {};
}

/** A part that one version lost and a later one has again was answered all the same. */
function answersToRevivedParts(from: Template, to: Template, { answers }: MarkedSubmission): Answers {
  const revived = partsOnlyIn(to, from).filter(
    (part) => isAnswered(part) && kindOf(part).answerStandsAlone && Object.hasOwn(answers, part.name),
  );
  return Object.fromEntries(revived.map(({ name }) => [name, answers[name] ?? ""]));
}

/** What is kept for a part follows it when it is renamed. */
export function underNewNames<Kept>(
  byPart: Readonly<Record<string, Kept>>,
  { renames }: Matching,
): Record<string, Kept> {
  const newNames = new Map(Object.entries(renames).map(([name, oldName]) => [oldName, name]));
  return Object.fromEntries(Object.entries(byPart).map(([name, kept]) => [newNames.get(name) ?? name, kept]));
}

function withoutEmpty(adjustments: Adjustments): Adjustments {
  const isSet = (value: Adjustments[keyof Adjustments]): boolean =>
    typeof value === "number" || Object.keys(value ?? {}).length > 0;
  return Object.fromEntries(Object.entries(adjustments).filter(([, value]) => isSet(value)));
}

function scoredSide({ subject }: Change, side: Side, schedule: Deadlines): VariantPlan["before"] {
  return {
    ...side,
    counted: countedSubmission({ ...side, assignment: subject.assignment, schedule }, side.submissions),
  };
}

function raisedFloors({ subject }: Change, before: Side, schedule: Deadlines): Adjustments["floors"] {
  const scored = scoreEach({ ...before, assignment: subject.assignment, schedule }, before.submissions);
  return Object.fromEntries(scored.flatMap(({ attempt, marks }) => (marks.score > 0 ? [[attempt, marks.score]] : [])));
}

function misledBetween(before: Side, after: Side, { renames }: Matching): number[] {
  const formerName = (name: string): string | undefined => formerPart(before.template, name, renames)?.name;
  return misledAttempts(
    after.submissions.map((submission, index) => {
      const old = { template: before.template, parts: (before.submissions[index] as MarkedSubmission).marks.parts };
      const marked = { template: after.template, parts: submission.marks.parts };
      return { ...submission, markedTooLow: wasMarkedTooLow(old, marked, formerName) };
    }),
  );
}

/** What a regrade, or its undoing, makes of one variant. Pure. */
export function planVariant(change: Change, before: Side, schedule: Deadlines, restored?: Restored): VariantPlan {
  const from = restoreProblem(before.template, before.variant.drawn);
  const { versionId, drawn, template, troubles, stuck } = moveOf(change, before, from, restored);
  const to = restoreProblem(template, drawn);
  const moved = versionId !== before.variant.versionId;
  const matching = moved ? change : BY_NAME;
  const reading = moved ? readingChanges(from, to, matching, change.numberStyle) : [];

  const earlier = (restored ?? before.variant).adjustments;
  /** An undo puts back what these had, so they need no rewording and were misled by nothing that it mends. */
  const restoredUpTo = restored?.submitted ?? 0;
  const answers: NonNullable<Adjustments["answers"]> = {};
  for (const submission of before.submissions) {
    const { attempt, numberStyle } = submission;
    const known = answersAsMarked(attempt <= restoredUpTo ? earlier : before.variant.adjustments, submission);
    const carried =
      moved && attempt > restoredUpTo
        ? {
            ...answersToRevivedParts(before.template, template, submission),
            ...carryAnswers(from, to, matching, { answers: known, numberStyle }),
          }
        : known;
    if (!isDeepStrictEqual(carried, submission.answers)) answers[attempt] = carried;
  }
  const parts = restored ? earlier.parts : versionId === change.version ? change.parts : optionsIn(template, change);
  const floors = { ...earlier.floors, ...(change.neverLower && raisedFloors(change, before, schedule)) };
  // Help stays as the student took it, and marks as staff gave them, also through an undo.
  const help = underNewNames(before.variant.adjustments.help ?? {}, matching);
  const rubrics = underNewNames(change.subject.problem.changedRubrics, matching);
  const staffMarks = onPresentRubrics(
    template,
    rubrics,
    underNewNames(before.variant.adjustments.staffMarks ?? {}, matching),
  );
  const marking = {
    drawn,
    adjustments: { help, staffMarks, parts, floors, answers, withoutSearchUpTo: restored && earlier.withoutSearchUpTo },
  };
  const submissions = before.submissions.map((it) => ({
    ...it,
    marks: markSubmission(template, marking, it, change.subject.assignment),
  }));

  const misled = misledBetween(before, { ...before, template, submissions }, matching);
  const forgiven = [...(earlier.forgiven ?? []), ...misled.filter((attempt) => attempt > restoredUpTo)];
  const restatesWork = reading.some(needsRereading) && submissions.length > restoredUpTo;
  const adjustments = withoutEmpty({
    ...marking.adjustments,
    forgiven: [...new Set(forgiven)],
    restatedAfter: [...new Set([...(earlier.restatedAfter ?? []), ...(restatesWork ? [submissions.length] : [])])],
  });
  const variant = { ...before.variant, versionId, drawn, adjustments };
  const was = scoredSide(change, before, schedule);
  const is = scoredSide(change, { variant, template, submissions }, schedule);
  return {
    before: was,
    after: is,
    schedule,
    troubles,
    stuck,
    reading,
    parts:
      was.counted && is.counted
        ? partChanges({ ...was, marks: was.counted.marks }, { ...is, marks: is.counted.marks }, matching.renames)
        : [],
    optionDoubts:
      (moved || stuck) && !change.undoes ? optionDoubts(before.template, change.template, change.renames) : [],
  };
}
