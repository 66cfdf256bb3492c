// Staff see their course as a student does in a private copy of it, so nothing that they do can reach the real gradebook.
import "server-only";
import { randomUUID } from "node:crypto";
import { and, eq, inArray } from "drizzle-orm";
import { db, type Transaction } from "@/db/connection";
import { loadAssignments } from "@/db/queries/assignments";
import { users } from "@/db/schema/accounts";
import { assignments, problems } from "@/db/schema/assignments";
import { courses, enrolments } from "@/db/schema/courses";
import { assignmentCategories, gradeCategories, paperColumns } from "@/db/schema/gradebook";
import { templateVersions } from "@/db/schema/templates";
import { type Actor, actorColumns } from "@/lib/auth/actor";
import { randomToken, sha256 } from "@/lib/auth/secrets";
import { checkedId } from "@/lib/support/ids";
import { notFound } from "@/lib/support/refusal";
import { type Course, requireRole, STAFF } from "../access/roles";
import { copyImages, insertAll } from "../courses/copy-rows";

const TEST_STUDENT = "Test Student";

/** The same text always gives the same id. */
function idFrom(text: string): string {
  return sha256(text).replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, "$1-$2-4$3-8$4-$5");
}

/** It ties a copy to one course and one member of its staff. */
function testStudentId(actor: Actor, courseId: string, copyId: string): string {
  return idFrom(`test student/${actor.id}/${courseId}/${copyId}`);
}

interface Content {
  published: (typeof assignments.$inferSelect)[];
  set: (typeof problems.$inferSelect)[];
  placed: (typeof assignmentCategories.$inferSelect)[];
  categories: (typeof gradeCategories.$inferSelect)[];
  papers: (typeof paperColumns.$inferSelect)[];
}

async function loadWhatStudentsSee(tx: Transaction, { id: courseId }: Course): Promise<Content> {
  const published = (await loadAssignments(tx, courseId)).filter((assignment) => assignment.published);
  const ids = published.map(({ id }) => id);
  return {
    published,
    set: await tx.select().from(problems).where(inArray(problems.assignmentId, ids)).orderBy(problems.id),
    placed: await tx
      .select()
      .from(assignmentCategories)
      .where(inArray(assignmentCategories.assignmentId, ids))
      .orderBy(assignmentCategories.assignmentId),
    categories: await tx
      .select()
      .from(gradeCategories)
      .where(eq(gradeCategories.courseId, courseId))
      .orderBy(gradeCategories.key),
    papers: await tx.select().from(paperColumns).where(eq(paperColumns.courseId, courseId)).orderBy(paperColumns.id),
  };
}

async function insertContent(tx: Transaction, from: Course, courseId: string, content: Content): Promise<void> {
  const idFor = (id: string): string => idFrom(courseId + id);
  const versions = await tx
    .select()
    .from(templateVersions)
    .where(
      inArray(
        templateVersions.id,
        content.set.map(({ versionId }) => versionId),
      ),
    );
  // With no template, two versions that are copies of one bank problem would count as the same.
  const versionRows = versions.map((row) => ({
    ...row,
    id: idFor(row.id),
    courseId,
    templateId: null,
    number: null,
    sourceHash: row.templateId ? randomUUID() : row.sourceHash,
  }));
  await insertAll(tx, templateVersions, versionRows);
  await copyImages(
    tx,
    from.id,
    courseId,
    versions.flatMap(({ imageName, imageNames }) => [imageName ?? [], imageNames ?? []].flat()),
  );
  await insertAll(
    tx,
    assignments,
    content.published.map((row) => ({ ...row, id: idFor(row.id), courseId, hasFrozenSets: false })),
  );
  await insertAll(
    tx,
    problems,
    content.set.map((row) => ({
      ...row,
      id: idFor(row.id),
      assignmentId: idFor(row.assignmentId),
      versionId: idFor(row.versionId),
    })),
  );
  await insertAll(
    tx,
    gradeCategories,
    content.categories.map((row) => ({ ...row, courseId })),
  );
  await insertAll(
    tx,
    assignmentCategories,
    content.placed.map((row) => ({ ...row, assignmentId: idFor(row.assignmentId) })),
  );
  await insertAll(
    tx,
    paperColumns,
    content.papers.map((row) => ({ ...row, id: idFor(row.id), courseId })),
  );
}

/** Gives the id of this person's copy of the course as it now stands. A copy is used again until the course changes. */
export async function ensureStudentView(actor: Actor, courseId: string): Promise<string> {
  return db().transaction(async (tx) => {
    const { course } = await requireRole(actor, courseId, STAFF, tx);
    const content = await loadWhatStudentsSee(tx, course);
    const copyId = idFrom(`student view/${actor.id}/${JSON.stringify([course, content])}`);
    const [added] = await tx
      .insert(courses)
      .values({ ...course, id: copyId, isDemo: true, secret: randomToken(32) })
      .onConflictDoNothing()
      .returning({ id: courses.id });
    if (!added) return copyId;
    const userId = testStudentId(actor, course.id, copyId);
    await tx.insert(users).values({ id: userId, name: TEST_STUDENT, isDemo: true });
    await tx.insert(enrolments).values({ courseId: copyId, userId, role: "student" });
    await insertContent(tx, course, copyId, content);
    return copyId;
  });
}

/** The made-up student of a copy that this person made, for as long as they are on the course's staff. */
export async function testStudent(actor: Actor, courseId: string, copyId: string): Promise<Actor> {
  const { course } = await requireRole(actor, courseId, STAFF);
  const id = testStudentId(actor, course.id, checkedId(copyId, "copy"));
  const [student] = await db()
    .select(actorColumns)
    .from(users)
    .where(and(eq(users.id, id), eq(users.isDemo, true)));
  if (!student) throw notFound("test student");
  return student;
}
