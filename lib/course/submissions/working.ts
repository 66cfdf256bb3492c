// The working behind a problem. It is handed in as soon as it arrives, uses no attempt, and earns nothing.
import "server-only";
import { eq } from "drizzle-orm";
import { db, type Queryable, type Transaction } from "@/db/connection";
import { workings } from "@/db/schema/marking";
import type { Actor } from "@/lib/auth/actor";
import { isPageId, mergePages, pageIds } from "@/lib/parts/pages";
import { Refusal } from "@/lib/support/refusal";
import { loadOwnWork, type Work } from "./context";
import { assertTakesWork } from "./draft";
import { loadUploadIds, onlyOwnPages } from "./file-answers";

export function assertAsksForWorking({ assignment }: Work): void {
  if (!assignment.asksForWorking) throw new Refusal("conflict", "This assignment does not ask for your working.");
}

export async function loadWorking(tx: Queryable, variantId: string): Promise<string> {
  const [row] = await tx.select().from(workings).where(eq(workings.variantId, variantId));
  return row?.files ?? "";
}

/** The variant must be locked. */
export async function storeWorking(tx: Transaction, variantId: string, files: string, savedAt: Date): Promise<void> {
  await tx
    .insert(workings)
    .values({ variantId, files, savedAt })
    .onConflictDoUpdate({ target: workings.variantId, set: { files, savedAt } });
}

/** Removes or reorders files. `seen` is the list that the page showed. Gives the list as it now is. */
export async function arrangeWorking(
  student: Actor,
  variantId: string,
  { files, seen }: { files: string; seen: string },
  now: Date,
): Promise<{ files: string }> {
  return db().transaction(async (tx) => {
    const work = await loadOwnWork(tx, student, variantId, now, "lock");
    assertTakesWork(work, now);
    assertAsksForWorking(work);
    const own = onlyOwnPages(pageIds(files).filter(isPageId).join(" "), await loadUploadIds(tx, variantId));
    const merged = mergePages(await loadWorking(tx, variantId), own, [seen]);
    await storeWorking(tx, variantId, merged, now);
    return { files: merged };
  });
}
