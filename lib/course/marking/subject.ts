import "server-only";
import { and, eq, isNull } from "drizzle-orm";
import type { Queryable } from "@/db/connection";
import { loadDeadlines } from "@/db/queries/schedules";
import { type Assignment, assignments, problems } from "@/db/schema/assignments";
import { variants } from "@/db/schema/work";
import type { Actor } from "@/lib/auth/actor";
import { rubricInForce, type SetItem } from "@/lib/marking/rubric";
import { staffMarkedParts } from "@/lib/parts/written";
import { atPart } from "@/lib/rules/drafts";
import { checkedId } from "@/lib/support/ids";
import { notFound } from "@/lib/support/refusal";
import type { Template, WrittenPart } from "@/lib/templates/model";
import { type Membership, requireRole, requireStudent, STAFF } from "../access/roles";
import { loadSubmissions } from "../submissions/context";
import type { VariantHistory } from "../submissions/rescore";
import { loadTemplate } from "../versions/versions";
import type { PartInput } from "./inputs";

/** One part of one problem, for a member of staff who may mark it. */
export interface Subject {
  staff: Membership;
  assignment: Assignment;
  problem: typeof problems.$inferSelect;
  partName: string;
}

/** Markers share the assignment's lock. A regrade or a change of the rubric takes it alone, and so waits for them. */
export async function loadSubject(
  tx: Queryable,
  actor: Actor,
  { courseId, problemId, part }: PartInput,
  lock?: "share" | "update",
): Promise<Subject> {
  const staff = await requireRole(actor, courseId, STAFF, tx);
  const query = () =>
    tx
      .select({ assignment: assignments, problem: problems })
      .from(problems)
      .innerJoin(assignments, eq(assignments.id, problems.assignmentId))
      .where(and(eq(problems.id, checkedId(problemId, "problem")), eq(assignments.courseId, staff.course.id)));
  if (lock) await query().for(lock, { of: assignments });
  const [found] = await query();
  if (!found) throw notFound("problem");
  return { staff, ...found, partName: part };
}

export function partIn(template: Template, { partName }: Subject): WrittenPart {
  const part = staffMarkedParts(template).find(({ name }) => name === partName);
  if (!part) throw notFound("part to mark");
  return part;
}

export function rubricOf({ problem }: Subject, part: WrittenPart): SetItem[] {
  return rubricInForce(part, atPart(problem.changedRubrics, part.name));
}

/** A current variant of the problem, of a student whom this member of staff may see. */
export async function loadHistory(
  tx: Queryable,
  { staff, assignment, problem }: Subject,
  variantId: string,
  lock?: "lock",
): Promise<VariantHistory & { student: { id: string; name: string } }> {
  const query = tx
    .select()
    .from(variants)
    .where(and(eq(variants.id, variantId), eq(variants.problemId, problem.id), isNull(variants.retiredAt)));
  const [variant] = await (lock ? query.for("no key update") : query);
  if (!variant) throw notFound("student's work");
  return {
    variant,
    student: await requireStudent(staff, variant.userId, tx),
    template: await loadTemplate(tx, variant.versionId),
    schedule: (await loadDeadlines(tx, [assignment], variant.userId))(assignment, variant.userId),
    submissions: await loadSubmissions(tx, [variant.id]),
  };
}
