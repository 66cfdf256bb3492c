import "server-only";
import { and, asc, desc, eq, isNotNull, isNull, lt, notInArray, type SQL, sql } from "drizzle-orm";
import { alias } from "drizzle-orm/pg-core";
import { db, type Queryable } from "@/db/connection";
import { recordAudit } from "@/db/queries/audit";
import { nameInCourse } from "@/db/queries/names";
import { users } from "@/db/schema/accounts";
import { assignments, problems } from "@/db/schema/assignments";
import { enrolments } from "@/db/schema/courses";
import { reviewRequests } from "@/db/schema/reviews";
import { templateVersions } from "@/db/schema/templates";
import { variants } from "@/db/schema/work";
import type { Actor } from "@/lib/auth/actor";
import { checkedId } from "@/lib/support/ids";
import { notFound, Refusal } from "@/lib/support/refusal";
import { type Membership, requireRole, STAFF, studentsSeenBy } from "../access/roles";
import { applyOverride } from "../marks/overrides";
import type { ReplyInput } from "./inputs";

export const QUEUE_PAGE = 50;

export type Review = typeof reviewRequests.$inferSelect & {
  userId: string;
  student: string;
  section: string | null;
  assignmentId: string;
  assignment: string;
  problemId: string;
  problem: string;
  answerer: string | null;
};

interface Listing {
  where: SQL | undefined;
  order?: SQL;
  limit?: number;
  offset?: number;
}

/** `count` is of all that fit, beyond the limit too. */
export async function reviewsSeenBy(
  tx: Queryable,
  staff: Membership,
  { where, order = asc(reviewRequests.createdAt), limit = 1000, offset = 0 }: Listing,
): Promise<{ reviews: Review[]; count: number }> {
  const answerers = alias(users, "answerers");
  const rows = await tx
    .select({
      request: reviewRequests,
      userId: users.id,
      student: nameInCourse,
      section: enrolments.section,
      assignmentId: assignments.id,
      assignment: assignments.title,
      problemId: problems.id,
      problem: templateVersions.title,
      answerer: answerers.name,
      count: sql`count(*) over ()`.mapWith(Number),
    })
    .from(reviewRequests)
    .innerJoin(variants, eq(variants.id, reviewRequests.variantId))
    .innerJoin(templateVersions, eq(templateVersions.id, variants.versionId))
    .innerJoin(problems, eq(problems.id, variants.problemId))
    .innerJoin(assignments, and(eq(assignments.id, problems.assignmentId), eq(assignments.courseId, staff.course.id)))
    .innerJoin(enrolments, and(eq(enrolments.userId, variants.userId), studentsSeenBy(staff)))
    .innerJoin(users, eq(users.id, variants.userId))
    .leftJoin(answerers, eq(answerers.id, reviewRequests.answeredBy))
    .where(where)
    .orderBy(order, reviewRequests.id)
    .limit(limit)
    .offset(offset);
  return {
    reviews: rows.map(({ request, count: _, ...about }) => ({ ...request, ...about })),
    count: rows[0]?.count ?? 0,
  };
}

/**
 * The request to turn to from those `shown`, which are oldest first: the one that has waited longest. If one of them is
 * being skipped, it is the next after that, or skipping would only ever go between the two oldest.
 */
export async function reviewAfter(staff: Membership, shown: readonly Review[]): Promise<Review | undefined> {
  const { id, answeredAt, createdAt } = reviewRequests;
  const skipped = shown.findLast((review) => !review.answeredAt);
  const { reviews } = await reviewsSeenBy(db(), staff, {
    where: and(
      isNull(answeredAt),
      notInArray(
        id,
        shown.map((review) => review.id),
      ),
    ),
    order: skipped && sql`${lt(createdAt, skipped.createdAt)}, ${createdAt}`,
    limit: 1,
  });
  return reviews[0];
}

/** Waiting requests oldest first, or answered ones newest first. */
export async function reviewQueue(
  actor: Actor,
  courseId: string,
  { answered = false, page = 0 } = {},
): Promise<{ reviews: Review[]; count: number }> {
  const { answeredAt } = reviewRequests;
  return reviewsSeenBy(db(), await requireRole(actor, courseId, STAFF), {
    ...(answered ? { where: isNotNull(answeredAt), order: desc(answeredAt) } : { where: isNull(answeredAt) }),
    limit: QUEUE_PAGE,
    offset: page * QUEUE_PAGE,
  });
}

/** Replies, and with `points` overrides the problem's mark in the same step. */
export async function answerReview(actor: Actor, input: ReplyInput, now: Date): Promise<void> {
  const { courseId, requestId, reply, points, seenPoints, seenOutOf } = input;
  await db().transaction(async (tx) => {
    const staff = await requireRole(actor, courseId, STAFF, tx);
    const where = eq(reviewRequests.id, checkedId(requestId, "request"));
    await tx.select({ id: reviewRequests.id }).from(reviewRequests).where(where).for("update");
    const [review] = (await reviewsSeenBy(tx, staff, { where })).reviews;
    if (!review) throw notFound("request");
    if (review.answeredAt) throw new Refusal("conflict", `${review.answerer} has already answered this request.`);

    const { userId, assignmentId, problemId, partLabel } = review;
    if (points !== null) {
      const mark = { points, seenPoints, seenOutOf, reason: `Review of "${partLabel}"`, comment: "" };
      await applyOverride(tx, actor, { courseId, userId, assignmentId, problemId, ...mark });
    }
    await tx.update(reviewRequests).set({ reply, answeredBy: actor.id, answeredAt: now }).where(where);
    await recordAudit(tx, actor, { courseId, action: "review.answered", subjectId: userId, details: { requestId } });
  });
}
