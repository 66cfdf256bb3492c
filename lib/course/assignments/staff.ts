import "server-only";
import { and, countDistinct, eq, gt, inArray } from "drizzle-orm";
import { db } from "@/db/connection";
import { findAssignment, loadAssignments, loadProblems, type Problem } from "@/db/queries/assignments";
import { loadScheme } from "@/db/queries/grading-scheme";
import { loadLastClosings } from "@/db/queries/schedules";
import { type Assignment, problems } from "@/db/schema/assignments";
import { sittings } from "@/db/schema/exams";
import { variants } from "@/db/schema/work";
import type { Actor } from "@/lib/auth/actor";
import { deadlinesOf, type Phase, phaseAt } from "@/lib/rules/deadlines";
import type { Category } from "@/lib/rules/totals";
import { endOfDay, localText } from "@/lib/support/time";
import { INSTRUCTORS, requireRole, STAFF } from "../access/roles";
import { loadVersions, newerVersions, type VersionChoice, versionLabel } from "../versions/choices";
import { loadClassState } from "./class-state";
import type { AssignmentInput } from "./inputs";
import { revisionOf } from "./revision";
import { whoSawSolutions } from "./solutions-seen";

export interface AssignmentSummary {
  assignment: Assignment;
  phase: Phase;
  problems: Problem[];
  /** How many students have submitted anything. */
  submitters: number;
}

async function summarise(list: readonly Assignment[], now: Date): Promise<AssignmentSummary[]> {
  const ids = list.map(({ id }) => id);
  const all = await loadProblems(db(), ids);
  const counts = await db()
    .select({ assignmentId: problems.assignmentId, submitters: countDistinct(variants.userId) })
    .from(variants)
    .innerJoin(problems, eq(problems.id, variants.problemId))
    .where(and(inArray(problems.assignmentId, ids), gt(variants.attemptsUsed, 0)))
    .groupBy(problems.assignmentId);
  return list.map((assignment) => ({
    assignment,
    phase: phaseAt(deadlinesOf(assignment), now),
    problems: all.filter(({ assignmentId }) => assignmentId === assignment.id),
    submitters: counts.find(({ assignmentId }) => assignmentId === assignment.id)?.submitters ?? 0,
  }));
}

export async function listAssignments(actor: Actor, courseId: string, now: Date): Promise<AssignmentSummary[]> {
  await requireRole(actor, courseId, STAFF);
  return summarise(await loadAssignments(db(), courseId), now);
}

/** The version that a problem has, and a newer one if there is any. */
export interface PinnedVersion {
  label: string;
  newer?: VersionChoice;
}

export interface AssignmentDetails extends AssignmentSummary {
  lastClosesAt: Date;
  /** How many students have started a timed exam. */
  started: number;
  category: Category;
  /** By the problem's id. */
  versions: Map<string, PinnedVersion>;
}

async function pinnedVersions(courseId: string, problems: readonly Problem[]): Promise<Map<string, PinnedVersion>> {
  const all = await loadVersions(db(), courseId);
  return new Map(
    problems.map(({ id, versionId }) => [
      id,
      { label: versionLabel(all, versionId), newer: newerVersions(all, versionId)[0] },
    ]),
  );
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
  const [summary] = (await summarise([assignment], now)) as [AssignmentSummary];
  return {
    category: categories.find(({ key }) => key === categoryKeyOf(assignment.id)) as Category,
    ...summary,
    versions: await pinnedVersions(courseId, summary.problems),
    lastClosesAt: (await loadLastClosings(db(), [assignment])).get(assignment.id) as Date,
    started: await db().$count(sittings, eq(sittings.assignmentId, assignment.id)),
  };
}

/** The categories of the gradebook that an assignment can count in. */
export async function categoryChoices(actor: Actor, courseId: string): Promise<readonly Category[]> {
  await requireRole(actor, courseId, INSTRUCTORS);
  return (await loadScheme(db(), courseId)).categories;
}

async function mayNeedReopening(assignment: Assignment, now: Date): Promise<boolean> {
  const state = await loadClassState(db(), assignment, now);
  const shutsOut = !assignment.published || [...state.students.values()].some(({ isPastClose }) => isPastClose);
  return shutsOut && (await whoSawSolutions(db(), state)).size > 0;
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
  const present = found ? await loadProblems(db(), [found.id]) : [];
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
    oneChoiceCounts: found?.oneChoiceCounts ?? true,
    help: found?.helpCost ? "cost" : found?.helpCost === 0 ? "free" : "off",
    helpPercent: percent(found?.helpCost || 0.25),
    asksForWorking: found?.asksForWorking ?? false,
    hidesNames: found?.hidesNames ?? false,
    feedback: found?.feedback ?? "hints",
    marksRelease: found?.marksRelease ?? "at-once",
    solutionsRelease: found?.solutionsRelease ?? "after-close",
    timeLimitMinutes: found?.timeLimitMinutes ?? null,
    releaseEarly: found?.releaseEarly ?? false,
    needsCode: Boolean(found?.roomCode),
    networks: found?.networks.join(", ") ?? "",
    draws: Object.fromEntries(found?.pools.map(({ name, draw }) => [name, draw]) ?? []),
    problems: present.map(({ id, title, points, pool }) => ({ problemId: id, title, points, pool: pool ?? "" })),
  };
}
