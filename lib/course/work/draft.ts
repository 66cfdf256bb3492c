import { lte, sql } from "drizzle-orm";
import { db, type Transaction } from "@/db/connection";
import { given, prepared } from "@/db/prepared";
import { drafts } from "@/db/schema/work";
import type { Actor } from "@/lib/auth/actor";
import { Refusal } from "@/lib/auth/refusal";
import type { Answers } from "@/lib/marking/marks";
import { answeredParts } from "@/lib/marking/read-answers";
import { phaseAt, takesWork } from "../assignments/schedule";
import { timeText } from "../time-text";
import { lockVariant, type Work } from "./context";
import { inPresentVersion, type Shown } from "./earlier-version";
import { catchUpWithMarking } from "./record";

export function assertTakesWork({ schedule, course }: Work, now: Date): void {
  const phase = phaseAt(schedule, now);
  if (phase === "upcoming") throw new Refusal("conflict", "This assignment is not open yet.");
  if (takesWork(phase)) return;
  const when = timeText(course.timeZone, schedule.closesAt);
  throw new Refusal("conflict", schedule.exam ? `Your time ended on ${when}.` : `This assignment closed on ${when}.`);
}

/** The answers, which must all be to this problem's parts: one that is not would go unmarked. */
export function ownAnswers({ template }: Work, answers: Answers): Answers {
  const asked = answeredParts(template).map(({ name }) => name);
  const stray = Object.keys(answers).find((name) => !asked.includes(name));
  if (stray)
    throw new Refusal("conflict", `This problem has no part ${stray}. Reload the page; what you typed is kept.`);
  return { ...answers };
}

const upsertDraft = prepared((into) =>
  into
    .insert(drafts)
    .values({ variantId: given("variantId"), answers: given("answers"), savedAt: given("savedAt") })
    .onConflictDoUpdate({
      target: drafts.variantId,
      set: { answers: sql`excluded.answers`, savedAt: sql`excluded.saved_at` },
      setWhere: lte(drafts.savedAt, sql`excluded.saved_at`),
    }),
);

export async function storeDraft(tx: Transaction, { variant }: Work, answers: Answers, savedAt: Date): Promise<void> {
  await upsertDraft(tx, { variantId: variant.id, answers, savedAt });
}

export interface SavedDraft {
  savedAt: number;
  /** The problem no longer reads as the page shows it. */
  changed: boolean;
}

export async function saveDraft(
  student: Actor,
  variantId: string,
  typed: Answers,
  now: Date,
  shown: Partial<Shown> = {},
): Promise<SavedDraft> {
  return db().transaction(async (tx) => {
    const work = await lockVariant(tx, student, variantId, now);
    assertTakesWork(work, now);
    const { answers, changed } = await inPresentVersion(tx, work, typed, shown);
    await storeDraft(tx, work, ownAnswers(work, answers), now);
    await catchUpWithMarking(tx, work);
    return { savedAt: now.getTime(), changed };
  });
}
