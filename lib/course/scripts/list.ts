import "server-only";
import { and, desc, eq, isNull } from "drizzle-orm";
import { db } from "@/db/connection";
import { loadWork } from "@/db/queries/assignment-grades";
import { findAssignment } from "@/db/queries/assignments";
import { users } from "@/db/schema/accounts";
import { type Assignment, problems } from "@/db/schema/assignments";
import { printedPapers, scriptEntries } from "@/db/schema/scripts";
import { submissions, variants } from "@/db/schema/work";
import type { Actor } from "@/lib/auth/actor";
import { requireRole, STAFF } from "../access/roles";
import { type Classmate, loadClassmates } from "../access/students";
import type { ScriptsInput } from "./inputs";

/** The last two have no entry, and are not expected to have a script. */
export type ScriptStatus = "to-enter" | "entered" | "absent" | "online" | "excused";

export interface ListedScript extends Classmate {
  /** Of the papers made for the student. */
  codes: string[];
  status: ScriptStatus;
  /** Who made the last entry. */
  by: string | null;
  earned: number | null;
  /** Staff must still mark some parts, so `earned` is not final. */
  awaiting: boolean;
}

export interface ScriptList {
  assignment: Pick<Assignment, "title" | "published">;
  worth: number;
  /** In the course's order. */
  scripts: ListedScript[];
}

export async function listScripts(actor: Actor, { courseId, assignmentId }: ScriptsInput): Promise<ScriptList> {
  const staff = await requireRole(actor, courseId, STAFF);
  const assignment = await findAssignment(db(), courseId, assignmentId);
  const [students, [work], papers, entries, answered] = await Promise.all([
    loadClassmates(db(), staff),
    loadWork(db(), [assignment]),
    db()
      .select({ userId: printedPapers.userId, code: printedPapers.code })
      .from(printedPapers)
      .where(eq(printedPapers.assignmentId, assignment.id))
      .orderBy(printedPapers.printedAt),
    db()
      .selectDistinctOn([scriptEntries.userId], {
        userId: scriptEntries.userId,
        absent: scriptEntries.absent,
        by: users.name,
      })
      .from(scriptEntries)
      .innerJoin(users, eq(users.id, scriptEntries.enteredBy))
      .where(eq(scriptEntries.assignmentId, assignment.id))
      .orderBy(scriptEntries.userId, desc(scriptEntries.enteredAt)),
    db()
      .selectDistinct({ userId: variants.userId })
      .from(submissions)
      .innerJoin(variants, eq(variants.id, submissions.variantId))
      .innerJoin(problems, eq(problems.id, variants.problemId))
      .where(and(eq(problems.assignmentId, assignment.id), isNull(submissions.enteredBy))),
  ]);
  const codes = new Map<string, string[]>();
  for (const { userId, code } of papers) codes.set(userId, [...(codes.get(userId) ?? []), code]);
  const lastEntries = new Map(entries.map((entry) => [entry.userId, entry]));
  const online = new Set(answered.map(({ userId }) => userId));

  function statusOf(userId: string): ScriptStatus {
    const entry = lastEntries.get(userId);
    if (entry) return entry.absent ? "absent" : "entered";
    return work?.excused.has(userId) ? "excused" : online.has(userId) ? "online" : "to-enter";
  }
  return {
    assignment: { title: assignment.title, published: assignment.published },
    worth: work?.worth ?? 0,
    scripts: students.map((student) => ({
      ...student,
      codes: codes.get(student.id) ?? [],
      status: statusOf(student.id),
      by: lastEntries.get(student.id)?.by ?? null,
      earned: work?.done.get(student.id)?.earned ?? null,
      awaiting: work?.done.get(student.id)?.awaiting ?? false,
    })),
  };
}
