import "server-only";
import { and, asc, eq, isNotNull, isNull, or, type SQL, sql } from "drizzle-orm";
import { db } from "@/db/connection";
import { loadAssignments } from "@/db/queries/assignments";
import { queueScores } from "@/db/queries/lms-outbox";
import { nameInCourse } from "@/db/queries/names";
import { users } from "@/db/schema/accounts";
import { assignments } from "@/db/schema/assignments";
import { enrolments } from "@/db/schema/courses";
import { type Comparison, ltiLineItems, ltiMembers, ltiOutbox, ltiPlatforms, ltiScores } from "@/db/schema/lti";
import type { Actor } from "@/lib/auth/actor";
import type { Lms } from "@/lib/files/gradebook/layouts";
import { PRODUCT } from "@/lib/lti/names";
import { INSTRUCTORS, requireRole, STAFF } from "../access/roles";
import { linkOfCourse } from "./course-link";
import { differs, isStudentsCell, loadCells } from "./listed-cells";
import { loadRoleNotes, type RoleNote } from "./staff-roles";

export interface ColumnStatus {
  assignmentId: string;
  title: string;
  sent: number;
  pending: number;
  withheld: number;
  refused: number;
  /** Not counted as sent. */
  different: number;
}

export interface Trouble {
  key: string;
  student: string;
  assignment: string;
  problem: string | null;
  /** Null if it was refused. */
  nextTry: Date | null;
}

export interface Grade {
  points: number;
  worth: number;
}

/** A grade in the LMS that is not the one that was sent. */
export interface Difference {
  key: string;
  student: string;
  assignment: string;
  sent: Grade | null;
  held: Grade | null;
  why: Exclude<Comparison, "same">;
}

interface ReadingBack {
  isComparing: boolean;
  comparedAt: Date | null;
  /** Why grades could not be read back. */
  compareProblems: string[];
}

export interface LinkStatus extends ReadingBack {
  platformName: string;
  title: string;
  syncedAt: Date | null;
  sendsZeros: boolean;
  /** Changes wait in the outbox, and are not in the counts yet. */
  isCatchingUp: boolean;
  columns: ColumnStatus[];
  /** The titles of published assignments that have no column in the LMS. */
  withoutColumn: string[];
  troubles: Trouble[];
  differences: Difference[];
  roleNotes: RoleNote[];
  /** The names of students whose marks have nowhere to go. */
  strangers: string[];
}

const howMany = (condition: SQL | undefined): SQL<number> => sql`count(*) filter (where ${condition})`.mapWith(Number);

function columnsOf(courseId: string): Promise<ColumnStatus[]> {
  const { state, sentPoints, comparison } = ltiScores;
  return db()
    .select({
      assignmentId: assignments.id,
      title: assignments.title,
      sent: howMany(and(eq(state, "settled"), isNotNull(sentPoints), or(isNull(comparison), eq(comparison, "same")))),
      pending: howMany(eq(state, "pending")),
      withheld: howMany(eq(state, "withheld")),
      refused: howMany(eq(state, "refused")),
      different: howMany(differs),
    })
    .from(ltiLineItems)
    .innerJoin(assignments, eq(assignments.id, ltiLineItems.assignmentId))
    .leftJoin(ltiScores, and(eq(ltiScores.lineItemId, ltiLineItems.id), isStudentsCell))
    .where(eq(ltiLineItems.courseId, courseId))
    .groupBy(assignments.id)
    .orderBy(asc(assignments.dueAt), asc(assignments.title));
}

async function troublesOf(courseId: string): Promise<Trouble[]> {
  return (await loadCells(courseId, isNotNull(ltiScores.problem))).map((cell) => ({
    key: cell.lineItemId + cell.subject,
    student: cell.student,
    assignment: cell.assignment,
    problem: cell.problem,
    nextTry: cell.state === "refused" ? null : cell.dueAt,
  }));
}

async function differencesIn(courseId: string): Promise<Difference[]> {
  const gradeOf = (points: number | null, worth: number | null): Grade | null =>
    points === null || worth === null ? null : { points, worth };
  return (await loadCells(courseId, differs)).map((cell) => ({
    key: cell.lineItemId + cell.subject,
    student: cell.student,
    assignment: cell.assignment,
    sent: gradeOf(cell.sentPoints, cell.sentWorth),
    held: gradeOf(cell.heldPoints, cell.heldWorth),
    why: cell.comparison as Difference["why"],
  }));
}

async function readingBack(courseId: string, now: Date): Promise<ReadingBack> {
  const columns = await db().select().from(ltiLineItems).where(eq(ltiLineItems.courseId, courseId));
  const times = columns.flatMap(({ comparedAt }) => comparedAt?.getTime() ?? []);
  return {
    isComparing: columns.some(({ compareAt }) => compareAt !== null && compareAt <= now),
    comparedAt: times.length > 0 ? new Date(Math.max(...times)) : null,
    compareProblems: [...new Set(columns.flatMap(({ compareProblem }) => compareProblem ?? []))],
  };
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
    sendsZeros: linked.link.sendsZeros,
    ...(await readingBack(courseId, new Date())),
    isCatchingUp: (await db().$count(ltiOutbox, eq(ltiOutbox.courseId, courseId))) > 0,
    columns,
    withoutColumn,
    troubles: await troublesOf(courseId),
    differences: await differencesIn(courseId),
    roleNotes: await loadRoleNotes(linked.link),
    strangers: await strangersIn(courseId),
  };
}

/** The ids of the assignments whose marks go to this kind of LMS through the link. A file must not fill their columns. */
export async function assignmentsSentTo(actor: Actor, courseId: string, lms: Lms): Promise<string[]> {
  await requireRole(actor, courseId, STAFF);
  const product = (await linkOfCourse(db(), courseId))?.link.product;
  if (Object.entries(PRODUCT).some(([other, code]) => code === product && other !== lms)) return [];
  const columns = await db().select().from(ltiLineItems).where(eq(ltiLineItems.courseId, courseId));
  return columns.map(({ assignmentId }) => assignmentId);
}

/** Sends at once every score that the LMS lacks, refused ones too. */
export async function retryScores(actor: Actor, { courseId }: { courseId: string }): Promise<void> {
  await requireRole(actor, courseId, INSTRUCTORS);
  await queueScores(db(), { courseId });
}
