import "server-only";
import { eq } from "drizzle-orm";
import { db, type Transaction } from "@/db/connection";
import { assignments, problems } from "@/db/schema/assignments";
import { uploads } from "@/db/schema/marking";
import { variants } from "@/db/schema/work";
import type { Actor } from "@/lib/auth/actor";
import { cleanUpload } from "@/lib/files/uploads";
import {
  isPdfId,
  LARGEST_UPLOAD_BYTES,
  MOST_PAGES,
  pageIds,
  TOO_MANY_PAGES,
  UPLOAD_TOO_LARGE,
  type UploadType,
  withPage,
} from "@/lib/parts/pages";
import { partsWithFiles } from "@/lib/parts/written";
import { minutesAfter, phaseAt, takesWork } from "@/lib/rules/deadlines";
import { atPart } from "@/lib/rules/drafts";
import { isSupervised } from "@/lib/rules/supervision";
import { checkedId } from "@/lib/support/ids";
import { type Chunks, readBytes } from "@/lib/support/read-bytes";
import { notFound, Refusal } from "@/lib/support/refusal";
import { closedForExam } from "../access/admission";
import { MEMBERS, requireRole, requireStudent } from "../access/roles";
import { loadOwnWork, type OwnWork } from "./context";
import { assertTakesWork, storeDraft } from "./draft";
import { catchUpWithMarking } from "./record";
import { ensureRoom } from "./upload-quota";
import { assertAsksForWorking, loadWorking, storeWorking } from "./working";

/** A file that was on its way at the deadline has this long to arrive. */
const MINUTES_TO_FINISH = 2;

export interface UploadRequest {
  variantId: string;
  id: string;
  /** Absent for the problem's unmarked working. */
  part?: string;
  /** The file whose place it takes, as a turned photo does. */
  replaces?: string;
  /** What the sender says, so that a file with no room is refused before it is read. */
  size?: number;
  chunks: Chunks | null;
}

/** The list that the file joins, as it will be. */
async function listWith(tx: Transaction, work: OwnWork, { id, part, replaces }: UploadRequest): Promise<string> {
  if (part === undefined) assertAsksForWorking(work);
  else if (!partsWithFiles(work.template).includes(part))
    throw new Refusal("conflict", "This part no longer takes files. Reload the page.");
  const before = part === undefined ? await loadWorking(tx, work.variant.id) : atPart(work.draft?.answers ?? {}, part);
  const after = withPage(before ?? "", id, replaces);
  if (pageIds(after).length > Math.max(MOST_PAGES, pageIds(before ?? "").length))
    throw new Refusal("invalid", TOO_MANY_PAGES);
  return after;
}

async function isStored(tx: Transaction, { id, variantId }: UploadRequest): Promise<boolean> {
  const [stored] = await tx.select({ variantId: uploads.variantId }).from(uploads).where(eq(uploads.id, id));
  if (stored && stored.variantId !== variantId) throw new Refusal("conflict", "This id is taken. Add the file again.");
  return stored !== undefined;
}

/**
 * Stores a file and puts it in the draft, or the working, in one step. So a file that has arrived is handed in with an
 * exam even if its page is never heard from again. `clock` is read before the file and after it.
 */
export async function receiveUpload(
  student: Actor,
  request: UploadRequest,
  clock: () => Date,
): Promise<{ id: string }> {
  const { id, variantId, part, size = 0 } = request;
  const tooLarge = (): Refusal => new Refusal("invalid", UPLOAD_TOO_LARGE);
  const begunAt = clock();
  /** Undefined for a retry of a file that is stored, which succeeds even if the assignment has closed since. */
  async function admit(tx: Transaction, bytes: number, now: Date): Promise<[OwnWork, string] | undefined> {
    const work = await loadOwnWork(tx, student, variantId, begunAt, "lock");
    if (await isStored(tx, request)) return undefined;
    assertTakesWork(work, begunAt);
    if (now > minutesAfter(work.schedule.closesAt, MINUTES_TO_FINISH)) assertTakesWork(work, now);
    if (bytes > LARGEST_UPLOAD_BYTES) throw tooLarge();
    const list = await listWith(tx, work, request);
    await ensureRoom(tx, work, bytes, now);
    return [work, list];
  }

  if (!(await db().transaction((tx) => admit(tx, size, begunAt)))) return { id };
  const { type, bytes } = cleanUpload(await readBytes(request.chunks, LARGEST_UPLOAD_BYTES, tooLarge));
  const receivedAt = clock();
  if (isPdfId(id) !== (type === "application/pdf"))
    throw new Refusal("invalid", "The id of a PDF begins with f, and the id of a photo does not.");

  await db().transaction(async (tx) => {
    const admitted = await admit(tx, bytes.length, receivedAt);
    if (!admitted) return;
    const [work, list] = admitted;
    await tx.insert(uploads).values({ id, variantId, type, bytes, size: bytes.length, receivedAt });
    if (part === undefined) return storeWorking(tx, variantId, list, receivedAt);
    const replaces = { [part]: [atPart(work.draft?.answers ?? {}, part) ?? ""] };
    await storeDraft(tx, work, { answers: { [part]: list }, replaces }, receivedAt);
    await catchUpWithMarking(tx, work);
  });
  return { id };
}

/** Notes that were uploaded to homework must not be open during a supervised exam. */
async function assertOwnerMayRead(student: Actor, variantId: string, now: Date): Promise<void> {
  const { assignment, schedule } = await loadOwnWork(db(), student, variantId, now);
  if (isSupervised(assignment) && takesWork(phaseAt(schedule, now))) return;
  const closed = await closedForExam(db(), student, "This file", now);
  if (closed) throw new Refusal("forbidden", closed);
}

/** For the student who sent it, and the staff who may see that student. */
export async function readUpload(actor: Actor, id: string, now: Date): Promise<{ type: UploadType; bytes: Buffer }> {
  const wanted = eq(uploads.id, checkedId(id, "file"));
  const [found] = await db()
    .select({ variantId: variants.id, userId: variants.userId, courseId: assignments.courseId })
    .from(uploads)
    .innerJoin(variants, eq(variants.id, uploads.variantId))
    .innerJoin(problems, eq(problems.id, variants.problemId))
    .innerJoin(assignments, eq(assignments.id, problems.assignmentId))
    .where(wanted);
  if (!found) throw notFound("file");
  const member = await requireRole(actor, found.courseId, MEMBERS);
  if (member.role === "student") await assertOwnerMayRead(actor, found.variantId, now);
  else await requireStudent(member, found.userId);
  const [file] = await db().select({ type: uploads.type, bytes: uploads.bytes }).from(uploads).where(wanted);
  if (!file) throw notFound("file");
  return file;
}
