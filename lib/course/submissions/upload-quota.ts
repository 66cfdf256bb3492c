import "server-only";
import { and, eq, inArray, lt, or, sql } from "drizzle-orm";
import type { Queryable, Transaction } from "@/db/connection";
import { assignments, problems } from "@/db/schema/assignments";
import { uploads, workings } from "@/db/schema/marking";
import { drafts, submissions, variants } from "@/db/schema/work";
import { minutesAfter } from "@/lib/rules/deadlines";
import { Refusal } from "@/lib/support/refusal";
import type { Work } from "./context";

const MB = 1024 * 1024;
export const STUDENT_QUOTA_BYTES = 200 * MB;
const MOST_UPLOADS = 2000;
/** A page that is open on another problem may still send the id of a file that was removed a moment ago. */
const KEPT_MINUTES = 10;

function ofStudentInCourse(tx: Queryable, { variant, course }: Work): ReturnType<typeof inArray> {
  const own = tx
    .select({ id: variants.id })
    .from(variants)
    .innerJoin(problems, eq(problems.id, variants.problemId))
    .innerJoin(assignments, eq(assignments.id, problems.assignmentId))
    .where(and(eq(variants.userId, variant.userId), eq(assignments.courseId, course.id)));
  return inArray(uploads.variantId, own);
}

const IS_UNUSED = sql`
  not exists (select from ${submissions} s where s.variant_id = ${uploads.variantId} and strpos(s.answers::text, ${uploads.id}::text) > 0)
  and not exists (select from ${drafts} d where d.variant_id = ${uploads.variantId} and strpos(d.answers::text, ${uploads.id}::text) > 0)
  and not exists (select from ${workings} w where w.variant_id = ${uploads.variantId} and strpos(w.files, ${uploads.id}::text) > 0)`;

async function hasRoom(tx: Queryable, work: Work, size: number): Promise<boolean> {
  const [{ used = 0, count = 0 } = {}] = await tx
    .select({ used: sql`coalesce(sum(${uploads.size}), 0)`.mapWith(Number), count: sql`count(*)`.mapWith(Number) })
    .from(uploads)
    .where(ofStudentInCourse(tx, work));
  return used + size <= STUDENT_QUOTA_BYTES && count < MOST_UPLOADS;
}

/** Files that were removed and never submitted are deleted when their room is needed. The variant must be locked. */
export async function ensureRoom(tx: Transaction, work: Work, size: number, now: Date): Promise<void> {
  // Uploads to two problems take turns, so that they cannot both have the last room.
  await tx.execute(sql`select pg_advisory_xact_lock(hashtextextended(${`uploads/${work.variant.userId}`}, 0))`);
  if (await hasRoom(tx, work, size)) return;
  const isSettled = or(
    eq(uploads.variantId, work.variant.id),
    lt(uploads.receivedAt, minutesAfter(now, -KEPT_MINUTES)),
  );
  await tx.delete(uploads).where(and(ofStudentInCourse(tx, work), isSettled, IS_UNUSED));
  if (await hasRoom(tx, work, size)) return;
  throw new Refusal(
    "invalid",
    `Your files in this course would pass the limit of ${STUDENT_QUOTA_BYTES / MB} MB or ${MOST_UPLOADS} files. Remove some that you have not submitted, or send a smaller file.`,
  );
}
