import "server-only";
import { and, eq, sql } from "drizzle-orm";
import { db, type Queryable } from "@/db/connection";
import { findAssignment } from "@/db/queries/assignments";
import { insertAuditEvents, recordAudit } from "@/db/queries/audit";
import { loadSchedules } from "@/db/queries/schedules";
import type { Assignment } from "@/db/schema/assignments";
import { type Extension, extensions } from "@/db/schema/exams";
import type { Actor } from "@/lib/auth/actor";
import { type Phase, phaseAt, type Schedule } from "@/lib/rules/deadlines";
import { inBatches } from "@/lib/support/batches";
import { checkedId } from "@/lib/support/ids";
import { notFound, Refusal } from "@/lib/support/refusal";
import { instantIn } from "@/lib/support/time";
import type { Confirmable } from "../access/inputs";
import { INSTRUCTORS, type Role, requireRole, STAFF } from "../access/roles";
import { type Classmate, loadClassmates } from "../access/students";
import { retimeSittings } from "../exams/sittings";
import { rescoreAssignment } from "../submissions/rescore";
import { loadClassState, type StudentPair, studentPairs } from "./class-state";
import { editAssignment } from "./edit";
import { liftFrozenSets, refreezeProblemSet } from "./frozen-sets";
import type { ExtensionInput } from "./inputs";
import { whoSawSolutions } from "./solutions-seen";

export interface Deadline extends Classmate {
  schedule: Schedule;
  phase: Phase;
  extension?: Extension;
}

/** Nothing is changed until a warning has been accepted. The lists hold students' names. */
export type Granted =
  | { outcome: "warning"; sawSolutions: string[] }
  | { outcome: "granted"; extended: number; unchanged: string[]; stillClosed: string[] };

export async function listDeadlines(
  actor: Actor,
  courseId: string,
  assignmentId: string,
  now: Date,
): Promise<{ assignment: Assignment; students: Deadline[] }> {
  const staff = await requireRole(actor, courseId, STAFF);
  const assignment = await findAssignment(db(), courseId, assignmentId);
  const scheduleFor = await loadSchedules(db(), [assignment]);
  const granted = await db().select().from(extensions).where(eq(extensions.assignmentId, assignment.id));
  const extensionOf = new Map(granted.map((extension) => [extension.userId, extension]));
  const students = (await loadClassmates(db(), staff)).map((student) => {
    const schedule = scheduleFor(assignment, student.id);
    return { ...student, schedule, phase: phaseAt(schedule, now), extension: extensionOf.get(student.id) };
  });
  return { assignment, students };
}

type Terms = Pick<Extension, "dueAt" | "closesAt" | "extraMinutes">;

function termsOf(input: ExtensionInput, { timeLimitMinutes }: Assignment, timeZone: string): Terms {
  const time = (field: "dueAt" | "closesAt"): Date | null =>
    input[field] ? instantIn(timeZone, input[field], field) : null;
  const dueAt = time("dueAt");
  const closesAt = time("closesAt");
  const extraMinutes = input.extraMinutes ?? 0;
  const timed = timeLimitMinutes !== null;
  if (timed && closesAt) throw new Refusal("invalid", "A timed exam takes no late work.", "closesAt");
  if (!timed && extraMinutes > 0)
    throw new Refusal("invalid", "Only a timed exam can have extra minutes. Give a new due time.", "dueAt");
  if (!dueAt && !closesAt && extraMinutes === 0)
    throw new Refusal(
      "invalid",
      timed ? "Enter extra minutes or a new time." : "Enter a new time.",
      timed ? "extraMinutes" : "dueAt",
    );
  if (dueAt && closesAt && closesAt < dueAt)
    throw new Refusal("invalid", "Late work cannot end before it is due.", "closesAt");
  return { dueAt, closesAt, extraMinutes };
}

function chosen(everyone: readonly Classmate[], { userIds, sections = [] }: ExtensionInput): Classmate[] {
  const ids = new Set(userIds);
  const inSections = new Set<string | null>(sections);
  const students = everyone.filter(({ id, section }) => ids.has(id) || inSections.has(section));
  if (students.filter(({ id }) => ids.has(id)).length < ids.size) throw notFound("student");
  const present = new Set(students.map(({ section }) => section));
  const empty = sections.find((section) => !present.has(section));
  if (empty !== undefined) throw new Refusal("invalid", `Nobody is in section ${empty}.`);
  if (students.length === 0) throw new Refusal("invalid", "Choose at least one student.", "userIds");
  return students;
}

async function storeExtensions(
  tx: Queryable,
  assignmentId: string,
  userIds: readonly string[],
  terms: Terms,
): Promise<void> {
  for (const batch of inBatches(userIds)) {
    await tx
      .insert(extensions)
      .values(batch.map((userId) => ({ assignmentId, userId, ...terms })))
      .onConflictDoUpdate({
        target: [extensions.assignmentId, extensions.userId],
        set: {
          dueAt: sql`greatest(${extensions.dueAt}, excluded.due_at)`,
          closesAt: sql`greatest(${extensions.closesAt}, excluded.closes_at)`,
          extraMinutes: sql`${extensions.extraMinutes} + excluded.extra_minutes`,
        },
      });
  }
}

function grantedTo(students: readonly Classmate[], pairs: readonly StudentPair[]): Granted {
  const pairOf = new Map(pairs.map((pair) => [pair.id, pair]));
  const namesOf = (test: (pair: StudentPair) => boolean): string[] =>
    students.filter(({ id }) => test(pairOf.get(id) as StudentPair)).map(({ name }) => name);
  const same = ({ before, after }: StudentPair): boolean =>
    after.schedule.dueAt <= before.schedule.dueAt && after.schedule.closesAt <= before.schedule.closesAt;
  return {
    outcome: "granted",
    extended: students.length - namesOf(same).length,
    unchanged: namesOf((pair) => same(pair) && !pair.after.isPastClose),
    stillClosed: namesOf(({ after }) => after.isPastClose),
  };
}

/** Gives students later deadlines or extra minutes. Whoever already has a later deadline keeps it. */
export async function grantExtension(
  actor: Actor,
  input: ExtensionInput,
  now: Date,
  allowed: readonly Role[] = INSTRUCTORS,
): Promise<Granted> {
  return db().transaction(async (tx) => {
    const staff = await requireRole(actor, input.courseId, allowed, tx);
    const assignment = await findAssignment(tx, input.courseId, input.assignmentId, "lock");
    const terms = termsOf(input, assignment, staff.course.timeZone);
    const students = chosen(await loadClassmates(tx, staff), input);
    const saw = await whoSawSolutions(tx, await loadClassState(tx, assignment, now));
    const sawSolutions = students.filter(({ id }) => saw.has(id));
    if (sawSolutions.length > 0 && !input.despiteSolutions)
      return { outcome: "warning", sawSolutions: sawSolutions.map(({ name }) => name) };

    const userIds = students.map(({ id }) => id);
    const { before, after } = await editAssignment(tx, { actor, assignment, input, now, userIds }, async () => {
      await storeExtensions(tx, assignment.id, userIds, terms);
      await retimeSittings(tx, assignment, now, { userIds: new Set(userIds), minutes: terms.extraMinutes });
      await liftFrozenSets(tx, assignment, now);
      await rescoreAssignment(tx, assignment, { markAgain: false, userIds });
      return assignment;
    });
    await insertAuditEvents(
      tx,
      actor,
      userIds.map((subjectId) => ({
        courseId: assignment.courseId,
        subjectId,
        action: "extension.granted",
        details: { assignmentId: assignment.id, ...terms, reason: input.reason, sawSolutions: saw.has(subjectId) },
      })),
    );
    return grantedTo(students, studentPairs(before, after));
  });
}

/** Undoes an extension given by mistake. An exam's running clock is left as it is. */
export async function withdrawExtension(
  actor: Actor,
  input: { courseId: string; assignmentId: string; userId: string } & Confirmable,
  now: Date = new Date(),
): Promise<void> {
  const { courseId, assignmentId, userId } = input;
  await db().transaction(async (tx) => {
    await requireRole(actor, courseId, INSTRUCTORS, tx);
    const assignment = await findAssignment(tx, courseId, assignmentId, "lock");
    const theirs = and(eq(extensions.assignmentId, assignment.id), eq(extensions.userId, checkedId(userId, "student")));
    const [withdrawn] = await tx.select().from(extensions).where(theirs);
    if (!withdrawn) throw notFound("extension");
    await editAssignment(tx, { actor, assignment, input, now, userIds: [userId] }, async (before) => {
      await tx.delete(extensions).where(theirs);
      await refreezeProblemSet(tx, before, userId, now);
      await rescoreAssignment(tx, assignment, { markAgain: false, userIds: [userId] });
      return assignment;
    });
    await recordAudit(tx, actor, { courseId, action: "extension.withdrawn", subjectId: userId, details: withdrawn });
  });
}
