import { and, countDistinct, eq, gt, inArray } from "drizzle-orm";
import { db } from "@/db/connection";
import { problems } from "@/db/schema/assignments";
import { sittings } from "@/db/schema/exams";
import { templateVersions } from "@/db/schema/templates";
import { variants } from "@/db/schema/work";
import type { Actor } from "@/lib/auth/actor";
import { INSTRUCTORS, requireRole, STAFF } from "../access";
import type { Category } from "../gradebook/grades";
import { loadScheme } from "../gradebook/scheme";
import { endOfDay, localText } from "../time";
import { assignmentsIn, findAssignment, type Problem, problemsIn } from "./find";
import type { AssignmentInput } from "./inputs";
import { revisionOf } from "./revision";
import { type Assignment, type Phase, phaseAt, scheduleOf } from "./schedule";
import { lastClosings } from "./schedules";
import { standingAt, whoSawSolutions } from "./solutions-seen";

export interface AssignmentSummary {
  assignment: Assignment;
  phase: Phase;
  problems: Problem[];
  /** How many students have submitted anything. */
  submitters: number;
}

async function summarise(list: readonly Assignment[], now: Date): Promise<AssignmentSummary[]> {
  const ids = list.map(({ id }) => id);
  const all = await problemsIn(db(), ids);
  const counts = await db()
    .select({ assignmentId: problems.assignmentId, submitters: countDistinct(variants.userId) })
    .from(variants)
    .innerJoin(problems, eq(problems.id, variants.problemId))
    .where(and(inArray(problems.assignmentId, ids), gt(variants.attemptsUsed, 0)))
    .groupBy(problems.assignmentId);
  return list.map((assignment) => ({
    assignment,
    phase: phaseAt(scheduleOf(assignment), now),
    problems: all.filter(({ assignmentId }) => assignmentId === assignment.id),
    submitters: counts.find(({ assignmentId }) => assignmentId === assignment.id)?.submitters ?? 0,
  }));
}

export async function listAssignments(actor: Actor, courseId: string, now: Date): Promise<AssignmentSummary[]> {
  await requireRole(actor, courseId, STAFF);
  return summarise(await assignmentsIn(db(), courseId), now);
}

/** The course's own template that a problem was set from, or failing that the bank's. */
export type Origin = Pick<typeof templateVersions.$inferSelect, "templateId" | "bankId">;

export interface AssignmentDetails extends AssignmentSummary {
  lastClosesAt: Date;
  /** How many students have started a timed exam. */
  started: number;
  category: Category;
  /** By the problem's id. */
  origins: Map<string, Origin>;
}

async function originsIn(assignmentId: string): Promise<Map<string, Origin>> {
  const rows = await db()
    .select({ id: problems.id, templateId: templateVersions.templateId, bankId: templateVersions.bankId })
    .from(problems)
    .innerJoin(templateVersions, eq(templateVersions.id, problems.versionId))
    .where(eq(problems.assignmentId, assignmentId));
  return new Map(rows.map(({ id, ...origin }) => [id, origin]));
}

export async function describeAssignment(
  actor: Actor,
  courseId: string,
  assignmentId: string,
  now: Date,
): Promise<AssignmentDetails> {
  await requireRole(actor, courseId, STAFF);
  const assignment = await findAssignment(db(), courseId, assignmentId);
  const { categories, categoryKeyOf } = await loadScheme(db(), courseId);
  return {
    category: categories.find(({ key }) => key === categoryKeyOf(assignment.id)) as Category,
    ...((await summarise([assignment], now))[0] as AssignmentSummary),
    origins: await originsIn(assignment.id),
    lastClosesAt: (await lastClosings(db(), [assignment])).get(assignment.id) as Date,
    started: await db().$count(sittings, eq(sittings.assignmentId, assignment.id)),
  };
}

/** The categories of the gradebook that an assignment can count in. */
export async function categoryChoices(actor: Actor, courseId: string): Promise<readonly Category[]> {
  await requireRole(actor, courseId, INSTRUCTORS);
  return (await loadScheme(db(), courseId)).categories;
}

async function mayNeedReopening(assignment: Assignment, now: Date): Promise<boolean> {
  const standing = await standingAt(db(), assignment, now);
  return standing.shutOut.size > 0 && (await whoSawSolutions(db(), assignment, standing)).size > 0;
}

/** What the form starts with: an existing assignment, or one due in a week. */
export async function assignmentForm(
  actor: Actor,
  courseId: string,
  assignmentId: string | undefined,
  now: Date,
): Promise<AssignmentInput> {
  const { timeZone } = (await requireRole(actor, courseId, INSTRUCTORS)).course;
  const found = assignmentId === undefined ? undefined : await findAssignment(db(), courseId, assignmentId);
  const present = found ? await problemsIn(db(), [found.id]) : [];
  const categoryKey = (await loadScheme(db(), courseId)).categoryKeyOf(found?.id ?? "");
  const percent = (share: number): number => Number((share * 100).toPrecision(12));
  return {
    courseId,
    assignmentId,
    revision: found && revisionOf(found, present, categoryKey),
    categoryKey,
    despiteSolutions: found && (await mayNeedReopening(found, now)) ? false : undefined,
    title: found?.title ?? "",
    published: found?.published ?? false,
    opensAt: localText(timeZone, found?.opensAt ?? null),
    dueAt: localText(timeZone, found?.dueAt ?? endOfDay(timeZone, now, 7)),
    closesAt: localText(timeZone, found?.closesAt ?? null),
    attempts: found ? found.attempts : 3,
    latePercent: percent(found?.lateCredit ?? 0.5),
    penaltyPercent: percent(found?.attemptPenalty ?? 0),
    followThroughPercent: percent(found?.followThroughCredit ?? 1),
    counted: found?.counted ?? "best",
    feedback: found?.feedback ?? "hints",
    marksRelease: found?.marksRelease ?? "at-once",
    solutionsRelease: found?.solutionsRelease ?? "after-close",
    timeLimitMinutes: found?.timeLimitMinutes ?? null,
    releaseEarly: found?.releaseEarly ?? false,
    draws: Object.fromEntries(found?.pools.map(({ name, draw }) => [name, draw]) ?? []),
    problems: present.map(({ id, title, points, pool }) => ({ problemId: id, title, points, pool: pool ?? "" })),
  };
}
