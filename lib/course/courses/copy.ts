import "server-only";
import { randomUUID } from "node:crypto";
import { eq, inArray } from "drizzle-orm";
import { db, type Transaction } from "@/db/connection";
import { loadAssignments } from "@/db/queries/assignments";
import { recordAudit } from "@/db/queries/audit";
import { assignments, problems } from "@/db/schema/assignments";
import { assignmentCategories, gradeCategories, paperColumns } from "@/db/schema/gradebook";
import { paperInstructions } from "@/db/schema/scripts";
import { templates, templateVersions } from "@/db/schema/templates";
import type { Actor } from "@/lib/auth/actor";
import { findInBank } from "@/lib/bank/bank";
import { onClockOf } from "@/lib/support/time";
import { type Course, INSTRUCTORS, requireRole } from "../access/roles";
import { newRoomCode } from "../exams/devices";
import { loadVersions, type VersionSummary } from "../versions/choices";
import { pinProblem } from "../versions/versions";
import { shiftedTimes } from "./copy-dates";
import type { CopyCourseInput } from "./copy-inputs";
import { copyImages, insertAll } from "./copy-rows";
import { insertCourse } from "./courses";

interface Copying {
  tx: Transaction;
  actor: Actor;
  from: Course;
  courseId: string;
  now: Date;
  /** The copy's id for a row of the original. */
  idFor(id: string): string;
}

async function copyTemplates({ tx, actor, from, courseId, now, idFor }: Copying): Promise<void> {
  const own = await tx.select().from(templates).where(eq(templates.courseId, from.id));
  await insertAll(
    tx,
    templates,
    own.map((row) => ({ ...row, id: idFor(row.id), courseId, editedBy: actor.id, editedAt: now, createdAt: now })),
  );
  const versions = await tx.select().from(templateVersions).where(eq(templateVersions.courseId, from.id));
  await insertAll(
    tx,
    templateVersions,
    versions.map((row) => ({
      ...row,
      id: idFor(row.id),
      courseId,
      templateId: row.templateId && idFor(row.templateId),
      publishedBy: row.publishedBy && actor.id,
    })),
  );
  await copyImages(tx, from.id, courseId);
}

/** Nobody has worked on the copy, so it needs no regrade to take up the corrections made since a problem was set. */
async function newestVersion(
  tx: Transaction,
  courseId: string,
  versions: readonly VersionSummary[],
  versionId: string,
): Promise<string> {
  const { templateId, bankId } = versions.find(({ id }) => id === versionId) as VersionSummary;
  if (templateId) return pinProblem(tx, courseId, { templateId });
  return bankId && findInBank(bankId) ? pinProblem(tx, courseId, { bankId }) : versionId;
}

/** Gives by how many days they moved. */
async function copyAssignments({ tx, from, courseId, now, idFor }: Copying, firstDue: string): Promise<number> {
  const originals = await loadAssignments(tx, from.id);
  const days = originals[0] ? onClockOf(from.timeZone, originals[0].dueAt).toPlainDate().until(firstDue).days : 0;
  await insertAll(
    tx,
    assignments,
    originals.map((row) => ({
      ...row,
      id: idFor(row.id),
      courseId,
      published: false,
      hasFrozenSets: false,
      roomCode: row.roomCode && newRoomCode(),
      createdAt: now,
      ...shiftedTimes(from.timeZone, row, days),
    })),
  );
  const ids = originals.map(({ id }) => id);
  const set = await tx.select().from(problems).where(inArray(problems.assignmentId, ids));
  const versions = await loadVersions(tx, courseId);
  const copies: (typeof problems.$inferInsert)[] = [];
  for (const row of set) {
    copies.push({
      ...row,
      id: idFor(row.id),
      assignmentId: idFor(row.assignmentId),
      versionId: await newestVersion(tx, courseId, versions, idFor(row.versionId)),
      // What a regrade gave or dropped made amends to one class.
      partOptions: {},
    });
  }
  await insertAll(tx, problems, copies);
  const placed = await tx.select().from(assignmentCategories).where(inArray(assignmentCategories.assignmentId, ids));
  await insertAll(
    tx,
    assignmentCategories,
    placed.map((row) => ({ ...row, assignmentId: idFor(row.assignmentId) })),
  );
  const printed = await tx.select().from(paperInstructions).where(inArray(paperInstructions.assignmentId, ids));
  await insertAll(
    tx,
    paperInstructions,
    printed.map((row) => ({ ...row, assignmentId: idFor(row.assignmentId) })),
  );
  return days;
}

async function copyScheme({ tx, from, courseId, idFor }: Copying): Promise<void> {
  const categories = await tx.select().from(gradeCategories).where(eq(gradeCategories.courseId, from.id));
  await insertAll(
    tx,
    gradeCategories,
    categories.map((row) => ({ ...row, courseId })),
  );
  // They keep their times of creation, which give their order.
  const columns = await tx.select().from(paperColumns).where(eq(paperColumns.courseId, from.id));
  await insertAll(
    tx,
    paperColumns,
    columns.map((row) => ({ ...row, id: idFor(row.id), courseId, released: false })),
  );
}

/** A new course with this one's teaching material, and neither its people nor their work. */
export async function copyCourse(actor: Actor, input: CopyCourseInput, now: Date): Promise<Course> {
  const copy = async (tx: Transaction): Promise<Course> => {
    const { course: from } = await requireRole(actor, input.courseId, INSTRUCTORS, tx);
    const { id: _, ...settings } = from;
    const course = await insertCourse(tx, actor, { ...settings, title: input.title, isDemo: false });
    const ids = new Map<string, string>();
    const idFor = (id: string): string => ids.get(id) ?? (ids.set(id, randomUUID()).get(id) as string);
    const copying = { tx, actor, from, courseId: course.id, now, idFor };
    await copyTemplates(copying);
    const days = await copyAssignments(copying, input.firstDue);
    await copyScheme(copying);
    const details = { from: from.id, to: course.id, days };
    for (const { id } of [from, course])
      await recordAudit(tx, actor, { courseId: id, action: "course.copied", details });
    return course;
  };
  // One snapshot, so that an edit made meanwhile is either copied whole or not at all.
  return db().transaction(copy, { isolationLevel: "repeatable read" });
}

/** When the first assignment is due, and the same weekday a year on, which the form starts with. */
export async function firstDueDates(
  actor: Actor,
  courseId: string,
  now: Date,
): Promise<{ first: Date | undefined; suggested: string }> {
  const { course } = await requireRole(actor, courseId, INSTRUCTORS);
  const first = (await loadAssignments(db(), courseId))[0]?.dueAt;
  const suggested = onClockOf(course.timeZone, first ?? now)
    .toPlainDate()
    .add({ weeks: 52 });
  return { first, suggested: suggested.toString() };
}
