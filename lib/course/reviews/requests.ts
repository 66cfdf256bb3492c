import "server-only";
import { and, eq, inArray, isNull } from "drizzle-orm";
import { db, type Queryable } from "@/db/connection";
import { recordAudit } from "@/db/queries/audit";
import { loadSchedules } from "@/db/queries/schedules";
import { assignments, problems } from "@/db/schema/assignments";
import { reviewRequests } from "@/db/schema/reviews";
import { variants } from "@/db/schema/work";
import type { Actor } from "@/lib/auth/actor";
import { problemsAreVisible } from "@/lib/rules/deadlines";
import { checkedId } from "@/lib/support/ids";
import { notFound, Refusal } from "@/lib/support/refusal";
import { requireRole, STUDENTS } from "../access/roles";
import { ownAssignment } from "../assignments/student";
import { loadNotes, MOST_REQUESTS_A_PART, type OwnNotes } from "../submissions/notes";
import type { RequestInput } from "./inputs";

export async function ownNotes(
  student: Actor,
  courseId: string,
  variantId: string,
  now: Date,
  tx: Queryable = db(),
): Promise<OwnNotes> {
  await requireRole(student, courseId, STUDENTS, tx);
  const [found] = await tx
    .select({ variant: variants, assignment: assignments, points: problems.points })
    .from(variants)
    .innerJoin(problems, eq(problems.id, variants.problemId))
    .innerJoin(assignments, eq(assignments.id, problems.assignmentId))
    .where(
      and(
        eq(variants.id, checkedId(variantId, "problem")),
        and(eq(variants.userId, student.id), isNull(variants.retiredAt)),
        and(eq(assignments.courseId, courseId), eq(assignments.published, true)),
      ),
    );
  if (!found) throw notFound("problem");
  const { assignment } = found;
  const schedule = (await loadSchedules(tx, [assignment], student.id))(assignment, student.id);
  // Printing papers and overriding both draw a variant that its student may not see yet.
  if (!problemsAreVisible(schedule, now)) throw notFound("problem");
  return loadNotes(tx, { ...found, schedule }, now);
}

function whyNot({ withheld, requests }: OwnNotes, part: string): string {
  const earlier = requests.filter((request) => request.part === part);
  if (withheld) return "You can ask for a review once the marks are released.";
  if (earlier.some(({ reply }) => reply === null)) return "Your request about this part is already with the staff.";
  if (earlier.length > 0) return `A part is reviewed at most ${MOST_REQUESTS_A_PART} times. Speak to your instructor.`;
  return "You can ask for a review only of a part that has been marked.";
}

export async function requestReview(student: Actor, input: RequestInput, now: Date): Promise<void> {
  const { courseId, variantId, part, message } = input;
  await db().transaction(async (tx) => {
    // The lock makes a double click one request.
    const own = and(eq(variants.id, checkedId(variantId, "problem")), eq(variants.userId, student.id));
    await tx.select({ id: variants.id }).from(variants).where(own).for("no key update");
    const notes = await ownNotes(student, courseId, variantId, now, tx);
    const partLabel = notes.parts.find(({ name }) => name === part)?.label;
    if (partLabel === undefined) throw new Refusal("conflict", whyNot(notes, part));
    await tx.insert(reviewRequests).values({ variantId, part, partLabel, message, createdAt: now });
    const details = { variantId, part };
    await recordAudit(tx, student, { courseId, action: "review.requested", subjectId: student.id, details });
  });
}

export interface OwnMarks {
  title: string;
  problems: {
    id: string;
    title: string;
    points: number;
    earned: number | null;
    awaiting: boolean;
    variantId?: string;
  }[];
}

/** A student's marks for one assignment, with the variants that notes and requests belong to. */
export async function ownMarks(student: Actor, courseId: string, assignmentId: string, now: Date): Promise<OwnMarks> {
  const { title, problems: set } = await ownAssignment(student, courseId, assignmentId, now);
  const ids = set.map(({ id }) => id);
  const drawn = await db()
    .select({ id: variants.id, problemId: variants.problemId })
    .from(variants)
    .where(and(eq(variants.userId, student.id), isNull(variants.retiredAt), inArray(variants.problemId, ids)));
  return {
    title,
    problems: set.map((each) => ({ ...each, variantId: drawn.find(({ problemId }) => problemId === each.id)?.id })),
  };
}
