import "server-only";
import { sql } from "drizzle-orm";
import { db, type Transaction } from "@/db/connection";
import { type Params, prepared, wholeRow } from "@/db/prepared";
import { drafts } from "@/db/schema/work";
import type { Actor } from "@/lib/auth/actor";
import type { Answers } from "@/lib/parts/marks";
import type { AnsweredPart } from "@/lib/parts/part-kind";
import { answeredParts } from "@/lib/parts/registry";
import { phaseAt, problemsAreVisible, takesWork } from "@/lib/rules/deadlines";
import {
  atPart,
  type Draft,
  type DraftChange,
  EMPTY_DRAFT,
  LONG_TEXT,
  mergeDraft,
  rewordTexts,
} from "@/lib/rules/drafts";
import { notFound, Refusal } from "@/lib/support/refusal";
import { timeText } from "@/lib/support/time-text";
import { LONGEST_ANSWER } from "@/lib/units/read-quantity";
import { type DraftRow, loadOwnWork, type OwnWork, type Work } from "./context";
import { type PageState, pageState, type Shown } from "./earlier-version";
import { settleFiles } from "./file-answers";
import { catchUpWithMarking } from "./record";

export function assertTakesWork({ schedule, course }: Work, now: Date): void {
  const phase = phaseAt(schedule, now);
  if (phase === "upcoming") throw new Refusal("conflict", "This assignment is not open yet.");
  if (takesWork(phase)) return;
  const when = timeText(course.timeZone, schedule.closesAt);
  throw new Refusal("conflict", schedule.exam ? `Your time ended on ${when}.` : `This assignment closed on ${when}.`);
}

/** An answer to any other part would go unmarked. */
function assertOwnParts({ template }: Work, names: readonly string[]): void {
  const asked = answeredParts(template).map(({ name }) => name);
  const stray = names.find((name) => !asked.includes(name));
  if (stray)
    throw new Refusal("conflict", `This problem has no part ${stray}. Reload the page; what you typed is kept.`);
}

/** A little past the limit of an answer is kept as a draft, and refused with its reason when it is submitted. */
function assertShortEnough({ template }: Work, answers: Answers): void {
  const isTooLong = ({ name, kind }: AnsweredPart): boolean =>
    kind !== "written" && (atPart(answers, name) ?? "").length > LONG_TEXT;
  if (answeredParts(template).some(isTooLong))
    throw new Refusal("invalid", `An answer is at most ${LONGEST_ANSWER} characters.`);
}

const upsertDraft = prepared((into, params: Params<DraftRow>) =>
  into
    .insert(drafts)
    .values(wholeRow(drafts, params))
    .onConflictDoUpdate({
      target: drafts.variantId,
      set: {
        answers: sql`excluded.answers`,
        alternatives: sql`excluded.alternatives`,
        lastWhole: sql`excluded.last_whole`,
        revision: sql`excluded.revision`,
        savedAt: sql`excluded.saved_at`,
      },
    }),
);

/** The draft as a page is given it. */
export interface ServerDraft extends Draft {
  revision: number;
}

export function serverDraft(row: DraftRow | null): ServerDraft {
  return { answers: row?.answers ?? {}, alternatives: row?.alternatives ?? {}, revision: row?.revision ?? 0 };
}

/** Merges a change, which is worded for the present version, into the stored draft. The variant must be locked. */
export async function storeDraft(
  tx: Transaction,
  work: OwnWork,
  change: DraftChange,
  savedAt: Date,
): Promise<DraftRow> {
  const { variant, draft } = work;
  // A whole draft does not say what it replaces, so one that was overtaken on its way is left out.
  if (draft && !change.replaces && savedAt < draft.savedAt) return draft;
  const { answers, alternatives, lastWhole } = mergeDraft(draft ?? EMPTY_DRAFT, change);
  const row = {
    variantId: variant.id,
    answers,
    alternatives,
    lastWhole,
    savedAt,
    revision: (draft?.revision ?? 0) + 1,
  };
  await upsertDraft(tx, row);
  return row;
}

/** What a page sent, worded for the variant as it now is. */
export function rewordChange(work: Work, { answers, replaces }: DraftChange, { reword }: PageState): DraftChange {
  const change = { answers: reword(answers), replaces: replaces && rewordTexts(replaces, reword) };
  assertOwnParts(work, Object.keys({ ...change.answers, ...change.replaces }));
  assertShortEnough(work, change.answers);
  return change;
}

/** How a page that is open stands against the server. */
export interface DraftNews {
  /** The problem no longer reads as the page shows it. */
  changed: boolean;
  /** Null for a page from before a regrade, whose parts and units may be other ones. */
  draft: ServerDraft | null;
  /** How many submissions there are, from any device. */
  submitted: number;
}

export interface SavedDraft extends DraftNews {
  savedAt: number;
}

export function draftNews({ variant }: Work, row: DraftRow | null, { changed, isPresent }: PageState): DraftNews {
  return { changed, draft: isPresent ? serverDraft(row) : null, submitted: variant.attemptsUsed };
}

export async function saveDraft(
  student: Actor,
  variantId: string,
  answers: Answers,
  now: Date,
  { replaces, ...shown }: Partial<Shown> & Pick<DraftChange, "replaces"> = {},
): Promise<SavedDraft> {
  return db().transaction(async (tx) => {
    const work = await loadOwnWork(tx, student, variantId, now, "lock");
    assertTakesWork(work, now);
    const page = await pageState(tx, work, shown);
    const change = await settleFiles(tx, work, rewordChange(work, { answers, replaces }, page));
    const row = await storeDraft(tx, work, change, now);
    await catchUpWithMarking(tx, work);
    return { savedAt: now.getTime(), ...draftNews(work, row, page) };
  });
}

/** For a page that is open, so that it can show what another device has saved. */
export async function readDraft(
  student: Actor,
  variantId: string,
  shown: Partial<Shown>,
  now: Date,
): Promise<DraftNews> {
  const work = await loadOwnWork(db(), student, variantId, now);
  if (!problemsAreVisible(work.schedule, now)) throw notFound("problem");
  return draftNews(work, work.draft, await pageState(db(), work, shown));
}
