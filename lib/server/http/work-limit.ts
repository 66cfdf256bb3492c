import { and, eq } from "drizzle-orm";
import { db } from "@/db/connection";
import { submissions, variants } from "@/db/schema/work";
import type { Actor } from "@/lib/auth/actor";
import { isId } from "@/lib/support/ids";
import { Refusal } from "@/lib/support/refusal";
import { TokenBuckets } from "./token-buckets";

// Each instance counts for itself, so a request within the limit costs no query.
const submitting = new TokenBuckets({ burst: 60, perSecond: 1 });
const drafting = new TokenBuckets({ burst: 300, perSecond: 5 });
const uploading = new TokenBuckets({ burst: 60, perSecond: 0.5 });

export function admitUpload(student: Actor, now: Date): void {
  if (!uploading.take(student.id, now))
    throw new Refusal("too-many", "You are sending files too quickly. Wait a few seconds.");
}

/** Limits what a student sends to their variants: submissions, which have a key, and drafts, which have none. */
export async function admitWork(student: Actor, variantId: string, key: string | undefined, now: Date): Promise<void> {
  if ((key === undefined ? drafting : submitting).take(student.id, now)) return;
  if (key !== undefined && (await wasReceived(student, variantId, key))) return;
  throw new Refusal("too-many", "You are sending too quickly. What you typed is kept; try again in a few seconds.");
}

/** A retry must get its receipt, or the student would be told that stored work was refused. */
async function wasReceived(student: Actor, variantId: string, key: string): Promise<boolean> {
  if (!isId(variantId)) return false;
  // The first try may still be under way, and holds this row until it is stored.
  const [own] = await db()
    .select({ id: variants.id })
    .from(variants)
    .where(and(eq(variants.id, variantId), eq(variants.userId, student.id)))
    .for("share");
  return (
    !!own && (await db().$count(submissions, and(eq(submissions.variantId, own.id), eq(submissions.key, key)))) > 0
  );
}
