import "server-only";
import { and, eq, getTableColumns, inArray, sql } from "drizzle-orm";
import type { PgTable } from "drizzle-orm/pg-core";
import type { Transaction } from "@/db/connection";
import { templateImages } from "@/db/schema/templates";
import { inBatches } from "@/lib/support/batches";

export async function insertAll<Table extends PgTable>(
  tx: Transaction,
  table: Table,
  rows: Table["$inferInsert"][],
): Promise<void> {
  for (const batch of inBatches(rows, 200)) await tx.insert(table).values(batch);
}

/** All of a course's images, or those named. The bytes never leave the database. */
export async function copyImages(tx: Transaction, from: string, to: string, names?: readonly string[]): Promise<void> {
  await tx.insert(templateImages).select(
    tx
      .select({ ...getTableColumns(templateImages), courseId: sql<string>`${to}::uuid`.as("course_id") })
      .from(templateImages)
      .where(and(eq(templateImages.courseId, from), names && inArray(templateImages.name, names))),
  );
}
