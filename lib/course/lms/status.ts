import "server-only";
import { and, asc, desc, eq, isNotNull, isNull, type SQL, sql } from "drizzle-orm";
import { db } from "@/db/connection";
import { loadAssignments } from "@/db/queries/assignments";
import { queueScores } from "@/db/queries/lms-outbox";
import { nameInCourse } from "@/db/queries/names";
import { users } from "@/db/schema/accounts";
import { assignments } from "@/db/schema/assignments";
import { enrolments } from "@/db/schema/courses";
import { ltiLineItems, ltiMembers, ltiOutbox, ltiPlatforms, ltiScores } from "@/db/schema/lti";
import type { Actor } from "@/lib/auth/actor";
import { INSTRUCTORS, requireRole } from "../access/roles";
import { linkOfCourse } from "./course-link";

export const MOST_TROUBLES_LISTED = 100;

export interface ColumnStatus {
  assignmentId: string;
  title: string;
  sent: number;
  pending: number;
  withheld: number;
  refused: number;
}

export interface Trouble {
  key: string;
  student: string;
  assignment: string;
  problem: string | null;
  /** Null if it was refused. */
  nextTry: Date | null;
}

export interface LinkStatus {
  platformName: string;
  title: string;
  syncedAt: Date | null;
  /** Changes wait in the outbox, and are not in the counts yet. */
  isCatchingUp: boolean;
  columns: ColumnStatus[];
  /** The titles of published assignments that have no column in the LMS. */
  withoutColumn: string[];
  troubles: Trouble[];
  /** The names of students whose marks have nowhere to go. */
  strangers: string[];
}

const howMany = (condition: SQL | undefined): SQL<number> => sql`count(*) filter (where ${condition})`.mapWith(Number);

function columnsOf(courseId: string): Promise<ColumnStatus[]> {
  const { state, sentPoints } = ltiScores;
  return db()
    .select({
      assignmentId: assignments.id,
      title: assignments.title,
      sent: howMany(and(eq(state, "settled"), isNotNull(sentPoints))),
      pending: howMany(eq(state, "pending")),
      withheld: howMany(eq(state, "withheld")),
      refused: howMany(eq(state, "refused")),
    })
    .from(ltiLineItems)
    .innerJoin(assignments, eq(assignments.id, ltiLineItems.assignmentId))
    .leftJoin(ltiScores, eq(ltiScores.lineItemId, ltiLineItems.id))
    .where(eq(ltiLineItems.courseId, courseId))
    .groupBy(assignments.id)
    .orderBy(asc(assignments.dueAt), asc(assignments.title));
}

function troublesOf(courseId: string): Promise<Trouble[]> {
  return db()
    .select({
      key: sql<string>`${ltiScores.lineItemId} || ${ltiScores.subject}`,
      student: nameInCourse,
      assignment: assignments.title,
      problem: ltiScores.problem,
      nextTry: ltiScores.dueAt,
    })
    .from(ltiScores)
    .innerJoin(ltiLineItems, and(eq(ltiLineItems.id, ltiScores.lineItemId), eq(ltiLineItems.courseId, courseId)))
    .innerJoin(assignments, eq(assignments.id, ltiLineItems.assignmentId))
    .innerJoin(ltiMembers, and(eq(ltiMembers.courseId, courseId), eq(ltiMembers.subject, ltiScores.subject)))
    .innerJoin(users, eq(users.id, ltiMembers.userId))
    .innerJoin(enrolments, and(eq(enrolments.courseId, courseId), eq(enrolments.userId, users.id)))
    .where(and(isNotNull(ltiScores.problem), isNotNull(ltiMembers.role)))
    .orderBy(desc(eq(ltiScores.state, "refused")), asc(assignments.dueAt), asc(nameInCourse))
    .limit(MOST_TROUBLES_LISTED);
}

async function strangersIn(courseId: string): Promise<string[]> {
  const isStudent = and(
    eq(enrolments.courseId, courseId),
    eq(enrolments.role, "student"),
    isNull(enrolments.removedAt),
  );
  const found = await db()
    .select({ name: nameInCourse })
    .from(enrolments)
    .innerJoin(users, eq(users.id, enrolments.userId))
    .leftJoin(
      ltiMembers,
      and(eq(ltiMembers.courseId, courseId), eq(ltiMembers.userId, users.id), eq(ltiMembers.role, "student")),
    )
    .where(and(isStudent, isNull(ltiMembers.userId)))
    .orderBy(asc(nameInCourse));
  return found.map(({ name }) => name);
}

/** For a course that is not linked, the names of the platforms that it could be linked to. */
export async function lmsStatus(actor: Actor, courseId: string): Promise<LinkStatus | { platformNames: string[] }> {
  await requireRole(actor, courseId, INSTRUCTORS);
  const linked = await linkOfCourse(db(), courseId);
  if (!linked) {
    const platforms = await db().select({ name: ltiPlatforms.name }).from(ltiPlatforms).orderBy(asc(ltiPlatforms.name));
    return { platformNames: platforms.map(({ name }) => name) };
  }
  const columns = await columnsOf(courseId);
  const withoutColumn = (await loadAssignments(db(), courseId))
    .filter(({ id, published }) => published && !columns.some(({ assignmentId }) => assignmentId === id))
    .map(({ title }) => title);
  return {
    platformName: linked.platform.name,
    title: linked.link.title,
    syncedAt: linked.link.syncedAt,
    isCatchingUp: (await db().$count(ltiOutbox, eq(ltiOutbox.courseId, courseId))) > 0,
    columns,
    withoutColumn,
    troubles: await troublesOf(courseId),
    strangers: await strangersIn(courseId),
  };
}

/** Sends at once every score that the LMS lacks, refused ones too. */
export async function retryScores(actor: Actor, { courseId }: { courseId: string }): Promise<void> {
  await requireRole(actor, courseId, INSTRUCTORS);
  await queueScores(db(), { courseId });
}
