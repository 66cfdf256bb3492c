import "server-only";
import { eq } from "drizzle-orm";
import type { Queryable } from "@/db/connection";
import { uploads } from "@/db/schema/marking";
import type { Answers } from "@/lib/parts/marks";
import { isPageId, mergePages, pageIds } from "@/lib/parts/pages";
import { partsWithFiles } from "@/lib/parts/written";
import { atPart, type DraftChange } from "@/lib/rules/drafts";
import type { OwnWork } from "./context";

export async function loadUploadIds(tx: Queryable, variantId: string): Promise<Set<string>> {
  const rows = await tx.select({ id: uploads.id }).from(uploads).where(eq(uploads.variantId, variantId));
  return new Set(rows.map(({ id }) => id));
}

/** The answer without any file that is not among `own`, such as another student's. */
export function onlyOwnPages(answer: string, own: ReadonlySet<string>): string {
  return pageIds(answer)
    .filter((id) => own.has(id) || !isPageId(id))
    .join(" ");
}

export interface SettledChange extends DraftChange {
  /** The parts that named a file which the server does not hold for this problem. */
  partsWithLostFiles: string[];
}

/**
 * Files from two devices never compete as texts do: a change keeps every stored file that its page had not seen.
 * The variant must be locked.
 */
export async function settleFiles(tx: Queryable, work: OwnWork, change: DraftChange): Promise<SettledChange> {
  const names = partsWithFiles(work.template);
  const settled = { answers: { ...change.answers }, replaces: change.replaces && { ...change.replaces } };
  const partsWithLostFiles: string[] = [];
  const own = names.length > 0 ? await loadUploadIds(tx, work.variant.id) : new Set<string>();
  for (const name of names) {
    const sent = atPart(change.answers, name);
    const seen = atPart(change.replaces ?? {}, name);
    if (sent === undefined && !seen) continue;
    const kept = onlyOwnPages(sent ?? "", own);
    if (pageIds(kept).length < pageIds(sent ?? "").length) partsWithLostFiles.push(name);
    const stored = atPart(work.draft?.answers ?? {}, name) ?? "";
    settled.answers[name] = settled.replaces ? mergePages(stored, kept, seen ?? []) : kept;
    if (settled.replaces) settled.replaces[name] = [stored];
  }
  return { ...settled, partsWithLostFiles };
}

/** What was stored of a request, less the files that `settleFiles` added to it. */
export function withoutAddedFiles({ template }: OwnWork, stored: Answers, sent: Answers): Answers {
  const asSent = partsWithFiles(template).flatMap((name) => {
    const text = atPart(sent, name);
    const held = pageIds(atPart(stored, name) ?? "");
    return text !== undefined && pageIds(text).every((id, index) => held[index] === id) ? [[name, text]] : [];
  });
  return { ...stored, ...Object.fromEntries(asSent) };
}
