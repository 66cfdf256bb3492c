import "server-only";
import { and, eq, inArray, sql } from "drizzle-orm";
import { db } from "@/db/connection";
import { loadAssignments, loadProblems } from "@/db/queries/assignments";
import { nameInCourse } from "@/db/queries/names";
import { users } from "@/db/schema/accounts";
import { problems } from "@/db/schema/assignments";
import { enrolments } from "@/db/schema/courses";
import { variants } from "@/db/schema/work";
import type { Actor } from "@/lib/auth/actor";
import { pointsOfItem, type StaffMarks } from "@/lib/marking/rubric";
import { marksAtPart } from "@/lib/marking/staff-marks";
import { staffMarkedParts } from "@/lib/parts/written";
import { plainLabel } from "@/lib/templates/text";
import { type Membership, requireRole, STAFF } from "../access/roles";
import { loadTemplate } from "../versions/versions";
import { loadQueue, MARK_IS_WANTED, markedBy } from "./claims";
import { codeName } from "./desk";
import type { PartInput } from "./inputs";
import { loadSubject, partIn, rubricOf } from "./subject";

export interface PartToMark {
  problemId: string;
  problem: string;
  name: string;
  label: string;
  /** Counts of this marker's students. */
  awaiting: number;
  marked: number;
}

/** Grouped by version too, since a student whom a regrade left behind may have a part that the others have not. */
async function countWork(staff: Membership, problemIds: readonly string[]) {
  const awaiting = sql<string[]>`case when ${MARK_IS_WANTED} then ${variants.awaitingParts} else '[]' end`;
  const marked = sql<string[]>`jsonb_path_query_array(${variants.adjustments}, '$.staffMarks.keyvalue().key')`;
  return db()
    .select({
      problemId: problems.id,
      versionId: variants.versionId,
      awaiting,
      marked,
      count: sql`count(*)`.mapWith(Number),
    })
    .from(variants)
    .innerJoin(problems, eq(problems.id, variants.problemId))
    .innerJoin(enrolments, markedBy(staff))
    .where(
      and(
        inArray(problems.id, problemIds),
        sql`(${variants.awaitingParts} <> '[]' or ${variants.adjustments} ? 'staffMarks')`,
      ),
    )
    .groupBy(sql`1, 2, 3, 4`);
}

/** Every part that staff mark, by assignment. */
export async function listMarking(
  actor: Actor,
  courseId: string,
): Promise<{ id: string; title: string; parts: PartToMark[] }[]> {
  const staff = await requireRole(actor, courseId, STAFF);
  const all = await loadAssignments(db(), courseId);
  const set = await loadProblems(
    db(),
    all.map(({ id }) => id),
  );
  const groups = await countWork(
    staff,
    set.map(({ id }) => id),
  );
  const found = new Map<string, PartToMark & { assignmentId: string }>();
  for (const { id: problemId, assignmentId, versionId, title } of set) {
    const own = groups.filter((group) => group.problemId === problemId);
    const count = (wanted: (group: (typeof own)[number]) => boolean): number =>
      own.filter(wanted).reduce((sum, group) => sum + group.count, 0);
    for (const version of new Set([...own.map((group) => group.versionId), versionId])) {
      for (const { name, label } of staffMarkedParts(await loadTemplate(db(), version))) {
        const awaiting = count((group) => group.awaiting.includes(name));
        const marked = count((group) => group.marked.includes(name) && !group.awaiting.includes(name));
        found.set(`${problemId}/${name}`, { assignmentId, problemId, problem: title, name, label, awaiting, marked });
      }
    }
  }
  return all
    .map(({ id, title }) => ({ id, title, parts: [...found.values()].filter((part) => part.assignmentId === id) }))
    .filter(({ parts }) => parts.length > 0);
}

export interface PartOverview {
  assignment: string;
  problem: string;
  label: string;
  outOf: number;
  /** The assignment hides names, so a marker cannot choose to see them. */
  hidesNames: boolean;
  canChangeRubric: boolean;
  rubric: { text: string; points: number }[];
  awaiting: number;
  /** The latest first. `points` is the latest mark that the student was given at the part. */
  marked: { variantId: string; attempt?: number; who: string; points: number }[];
}

/** One part's rubric, and the work that has been marked. */
export async function readPart(actor: Actor, input: PartInput & { hideNames?: boolean }): Promise<PartOverview> {
  const subject = await loadSubject(db(), actor, input);
  const { staff, assignment, problem, partName } = subject;
  const rows = await db()
    .select({
      variantId: variants.id,
      versionId: variants.versionId,
      name: nameInCourse,
      staffMarks: sql<StaffMarks | null>`${variants.adjustments} -> 'staffMarks'`,
    })
    .from(variants)
    .innerJoin(enrolments, markedBy(staff))
    .innerJoin(users, eq(users.id, variants.userId))
    .where(eq(variants.problemId, problem.id));
  const present = await loadTemplate(db(), problem.versionId);
  let template = present;
  for (const versionId of new Set(rows.map((row) => row.versionId)))
    if (!staffMarkedParts(template).some(({ name }) => name === partName))
      template = await loadTemplate(db(), versionId);
  const part = partIn(template, subject);

  const isHidden = assignment.hidesNames || input.hideNames;
  const marked = rows.flatMap(({ variantId, name, staffMarks }) => {
    const given = Object.entries(marksAtPart(staffMarks ?? {}, partName));
    const [key, latest] = given.sort(([, a], [, b]) => a.at.localeCompare(b.at)).at(-1) ?? [];
    if (!latest) return [];
    return {
      variantId,
      attempt: Number(key) || undefined,
      who: isHidden ? codeName(variantId) : name,
      points: latest.credit * part.points,
      at: latest.at,
    };
  });
  return {
    assignment: assignment.title,
    problem: template.title,
    label: part.label,
    outOf: part.points,
    hidesNames: assignment.hidesNames,
    canChangeRubric: staff.role === "instructor" && template === present,
    rubric: rubricOf(subject, part).map((item) => ({ text: plainLabel(item.text), points: pointsOfItem(item) })),
    awaiting: (await loadQueue(db(), actor, subject, new Date())).length,
    marked: marked.sort((a, b) => b.at.localeCompare(a.at)),
  };
}
