import "server-only";
import { db } from "@/db/connection";
import { loadAssignmentGrades } from "@/db/queries/assignment-grades";
import type { Actor } from "@/lib/auth/actor";
import { type Distribution, distributionOf } from "@/lib/insights/distribution";
import { type HelpInsight, helpInsights } from "@/lib/insights/help";
import { type PartInsight, partInsights, type WhichAttempt } from "@/lib/insights/parts";
import type { Group } from "@/lib/insights/work";
import { worthOf } from "@/lib/rules/pools";
import { notFound } from "@/lib/support/refusal";
import { loadAssignmentWork, loadStaffView, type Student } from "./class-work";

export interface Overview {
  title: string;
  worth: number;
  students: (Student & { points: number | null })[];
  /** How many students the distribution leaves out, since they await marking. */
  awaiting: number;
  distribution: Distribution;
  problems: { id: string; title: string; parts: PartInsight[]; help: HelpInsight[] }[];
}

/** What the class got wrong in one assignment, over the students whom the actor may see and for whom it counts. */
export async function readInsights(
  actor: Actor,
  courseId: string,
  assignmentId: string,
  which: WhichAttempt,
): Promise<Overview> {
  const { assignment, problems, students } = await loadStaffView(actor, courseId, assignmentId);
  const grades = new Map((await loadAssignmentGrades(db(), assignment)).map((grade) => [grade.userId, grade]));
  for (const { userId, excused } of grades.values()) if (excused) students.delete(userId);
  const works = (await loadAssignmentWork(assignment.id)).filter(
    ({ userId, retired }) => !retired && students.get(userId)?.removedAt === null,
  );
  const enrolled = [...students.values()]
    .filter(({ removedAt }) => !removedAt)
    .map((student) => ({ ...student, points: grades.get(student.id)?.points ?? null }));
  const awaiting = new Set(enrolled.map(({ id }) => id).filter((id) => grades.get(id)?.awaitingMarking));
  const worth = worthOf(assignment, problems);
  const parts = await partInsights(problems, works, which);
  return {
    title: assignment.title,
    worth,
    students: enrolled,
    awaiting: awaiting.size,
    distribution: distributionOf(
      new Map(
        enrolled.filter(({ id }) => !awaiting.has(id)).map(({ id, points }) => [id, points && points / (worth || 1)]),
      ),
    ),
    problems: problems.map(({ id, title }) => ({
      id,
      title,
      parts: parts.get(id) ?? [],
      help: helpInsights(id, works),
    })),
  };
}

export interface StudentsBehind extends Pick<Overview, "title" | "worth" | "students"> {
  /** The problem and part, for a bar that has them. */
  where: string | null;
  /** Markdown that completes "12 students …". */
  words: string;
}

export function ratioText(ratio: number): string {
  return String(Number(ratio.toPrecision(3))).replace("-", "−");
}

function describedGroups({ distribution, problems }: Overview): (Group & { where: string | null; words: string })[] {
  const scores = [
    ...distribution.bands.map((band) => ({
      ...band,
      words: band.to === 100 ? `scored ${band.from} % or more` : `scored from ${band.from} % to under ${band.to} %`,
    })),
    { ...distribution.unscored, words: "submitted nothing" },
  ];
  const parts = problems.flatMap(({ title, parts }) =>
    parts.flatMap(({ label, right, missed, slips, ratios }) =>
      [
        { ...right, words: "got this right, or right by follow-through" },
        { ...missed, words: "got this wrong or left it blank" },
        ...slips,
        ...ratios.map((it) => ({ ...it, words: `answered about ${ratioText(it.ratio)} times the reference` })),
      ].map((group) => ({ ...group, where: `${title}: ${label}` })),
    ),
  );
  const help = problems.flatMap(({ title, help }) =>
    help.map((group) => ({ ...group, where: `${title}: ${group.label}`, words: "had help with this" })),
  );
  return [...scores.map((group) => ({ ...group, where: null })), ...parts, ...help];
}

/** The students behind the bar that `key` names. */
export async function studentsBehind(
  actor: Actor,
  courseId: string,
  assignmentId: string,
  which: WhichAttempt,
  key: string,
): Promise<StudentsBehind> {
  const overview = await readInsights(actor, courseId, assignmentId, which);
  const group = describedGroups(overview).find((it) => it.key === key);
  if (!group) throw notFound("group of students");
  const members = new Set(group.userIds);
  const { title, worth, students } = overview;
  return {
    title,
    worth,
    where: group.where,
    words: group.words,
    students: students.filter(({ id }) => members.has(id)),
  };
}
