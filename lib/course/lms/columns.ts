import "server-only";
import { and, eq, type SQL } from "drizzle-orm";
import { db, type Queryable, type Transaction } from "@/db/connection";
import { queueScores } from "@/db/queries/lms-outbox";
import { assignments } from "@/db/schema/assignments";
import { ltiLineItems } from "@/db/schema/lti";
import { fetchLineItems, isLineItemGone, type ListedColumn } from "@/lib/lti/grades";
import type { Platform } from "@/lib/lti/platform";
import { isId } from "@/lib/support/ids";

// Which assignment's marks go to which column of the LMS's gradebook.

const columnAt = (courseId: string, url: string): SQL | undefined =>
  and(eq(ltiLineItems.courseId, courseId), eq(ltiLineItems.url, url));

export async function isOwnAssignment(tx: Queryable, courseId: string, id: string | null): Promise<boolean> {
  return (
    isId(id) && (await tx.$count(assignments, and(eq(assignments.id, id), eq(assignments.courseId, courseId)))) > 0
  );
}

/** What the column holds is still known, so another assignment's scores in it are replaced or cleared. */
async function bind(
  tx: Transaction,
  column: { courseId: string; url: string; assignmentId: string; isFromLaunch: boolean },
): Promise<void> {
  const { courseId, assignmentId, isFromLaunch } = column;
  await tx
    .insert(ltiLineItems)
    .values({ ...column, listedAs: assignmentId })
    .onConflictDoUpdate({
      target: [ltiLineItems.courseId, ltiLineItems.url],
      set: { assignmentId, isFromLaunch },
      setWhere: isFromLaunch ? undefined : eq(ltiLineItems.isFromLaunch, false),
    });
  await queueScores(tx, { courseId, id: assignmentId });
}

/** A launch has the last word, since it names the assignment that students open. */
export async function bindLaunchedColumn(
  tx: Transaction,
  courseId: string,
  assignmentId: string,
  url: string,
): Promise<void> {
  const [known] = await tx.select().from(ltiLineItems).where(columnAt(courseId, url));
  if (known?.assignmentId === assignmentId && known.isFromLaunch) return;
  await bind(tx, { courseId, url, assignmentId, isFromLaunch: true });
}

export interface ColumnList {
  listed: ListedColumn[];
  /** The addresses of columns that have been deleted in the LMS. */
  gone: string[];
}

export async function fetchColumns(platform: Platform, courseId: string, listUrl: string): Promise<ColumnList> {
  const listed = await fetchLineItems(platform, listUrl);
  const gone: string[] = [];
  // A list may leave out a column that still takes scores.
  for (const { url } of await db().select().from(ltiLineItems).where(eq(ltiLineItems.courseId, courseId)))
    if (!listed.some(({ id }) => id === url) && (await isLineItemGone(platform, url))) gone.push(url);
  return { listed, gone };
}

/** Canvas's list goes on naming a link's first assignment after another is chosen. Gives what to tell the instructor. */
export async function followColumns(
  tx: Transaction,
  courseId: string,
  { listed, gone }: ColumnList,
): Promise<string[]> {
  for (const url of gone) await tx.delete(ltiLineItems).where(columnAt(courseId, url));
  const doubts: string[] = [];
  for (const { id: url, resourceId: assignmentId } of listed) {
    if (!assignmentId || !(await isOwnAssignment(tx, courseId, assignmentId))) continue;
    const [known] = await tx
      .select({ column: ltiLineItems, title: assignments.title })
      .from(ltiLineItems)
      .innerJoin(assignments, eq(assignments.id, ltiLineItems.assignmentId))
      .where(columnAt(courseId, url));
    if (!known?.column.isFromLaunch) await bind(tx, { courseId, url, assignmentId, isFromLaunch: false });
    else if (known.column.assignmentId !== assignmentId && (known.column.listedAs ?? assignmentId) !== assignmentId)
      doubts.push(
        `The LMS lists another assignment for the column of "${known.title}". Open that link once to settle it.`,
      );
    await tx.update(ltiLineItems).set({ listedAs: assignmentId }).where(columnAt(courseId, url));
  }
  return doubts;
}
