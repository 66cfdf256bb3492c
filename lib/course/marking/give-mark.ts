import "server-only";
import { isDeepStrictEqual } from "node:util";
import { eq } from "drizzle-orm";
import { db, type Transaction } from "@/db/connection";
import { variants } from "@/db/schema/work";
import type { Actor } from "@/lib/auth/actor";
import { markKey, type StaffMark, ticked } from "@/lib/marking/rubric";
import { marksAtPart, staffMarkOf } from "@/lib/marking/staff-marks";
import { pointsEarned } from "@/lib/rules/points";
import { notFound, Refusal } from "@/lib/support/refusal";
import { gradeChanged } from "../marks/history";
import { markSubmission, storeMarks, storeScores } from "../submissions/rescore";
import { claim, releaseClaims } from "./claims";
import { answerIn, canBeMarked, revisionOf } from "./desk";
import type { StaffMarkInput } from "./inputs";
import { loadHistory, loadSubject, partIn, rubricOf } from "./subject";

/** `giveMark`, as one step of a larger transaction. */
export async function applyStaffMark(tx: Transaction, actor: Actor, input: StaffMarkInput, now: Date): Promise<void> {
  const subject = await loadSubject(tx, actor, input, "share");
  const history = await loadHistory(tx, subject, input.variantId, "lock");
  const { assignment, problem } = subject;
  const { variant, template, submissions } = history;
  const part = partIn(template, subject);
  const submission = submissions.find((it) => it.attempt === input.attempt && canBeMarked(it, part.name));
  if (!submission) throw notFound("work at this part");

  const { staffMarks } = variant.adjustments;
  const before = staffMarkOf(staffMarks, part.name, submission);
  const { items, credit } = ticked(part, rubricOf(subject, part), input.shares);
  const { comment } = input;
  // A save whose reply was lost is sent again.
  if (before?.by === actor.id && before.comment === comment && isDeepStrictEqual(before.items, items)) return;
  if (input.revision !== revisionOf(part, before))
    throw new Refusal("conflict", "Not saved: this mark or its rubric has changed since you opened it. Open it again.");
  if (input.shares.length !== items.length) throw new Refusal("invalid", `This rubric has ${items.length} items.`);
  const holder = await claim(tx, actor, input, now);
  if (holder) throw new Refusal("conflict", `Not saved: ${holder} has this work open.`);

  const mark: StaffMark = { items, credit, comment, by: actor.id, at: now.toISOString() };
  // The same work in other attempts gets the same mark, or a mark that is corrected downward would live on there.
  const answer = answerIn(history, submission, part.name);
  const alike = submissions.filter((it) => canBeMarked(it, part.name) && answerIn(history, it, part.name) === answer);
  const atPart = {
    ...marksAtPart(staffMarks, part.name),
    ...Object.fromEntries(alike.map((it) => [markKey(it), mark])),
  };
  const adjustments = { ...variant.adjustments, staffMarks: { ...staffMarks, [part.name]: atPart } };
  const marked = { ...variant, adjustments };
  const remarked = submissions.map((it) => ({ ...it, marks: markSubmission(template, marked, it, assignment) }));
  await tx.update(variants).set({ adjustments }).where(eq(variants.id, variant.id));
  await storeMarks(tx, remarked);
  await storeScores(tx, assignment, [{ ...history, variant: marked, submissions: remarked }]);
  await releaseClaims(tx, actor, subject);
  await gradeChanged(tx, actor, assignment, {
    action: "work.marked",
    subjectId: variant.userId,
    details: {
      problemId: problem.id,
      title: `${assignment.title}: ${template.title}: ${part.label} (out of ${part.points})`,
      before: before ? pointsEarned(part.points, before.credit) : null,
      after: pointsEarned(part.points, credit),
      comment,
    },
  });
}

/** Marks one part of one submission by its rubric, and scores the student's problem again. */
export async function giveMark(actor: Actor, input: StaffMarkInput, now: Date): Promise<void> {
  await db().transaction((tx) => applyStaffMark(tx, actor, input, now));
}
