import "server-only";
import { randomInt } from "node:crypto";
import { and, eq, sql } from "drizzle-orm";
import type { Queryable, Transaction } from "@/db/connection";
import { type Params, preparedSql } from "@/db/prepared";
import type { Assignment } from "@/db/schema/assignments";
import { examDevices, examEntries } from "@/db/schema/exams";
import type { Actor } from "@/lib/auth/actor";
import { isRoomCode, secondsUntilNextTry } from "@/lib/rules/supervision";
import { Refusal } from "@/lib/support/refusal";
import { type Barrier, NotAdmitted } from "../access/admission";

/** None of these is easily taken for another on a whiteboard. */
const CODE_LETTERS = "ACDEFHJKMNPRTUVWXY34679";
const CODE_LENGTH = 6;
/** A browser that keeps no cookie would be a new device at each request. */
const MOST_DEVICES = 20;

const BROWSERS = {
  "Edg(?:e|A|iOS)?/": "Edge",
  "Firefox/|FxiOS/": "Firefox",
  "Chrome/|CriOS/": "Chrome",
  "Safari/": "Safari",
};
const SYSTEMS = {
  iPhone: "iPhone",
  iPad: "iPad",
  Android: "Android",
  Windows: "Windows",
  CrOS: "ChromeOS",
  Macintosh: "Mac",
  Linux: "Linux",
};

export function newRoomCode(): string {
  return Array.from({ length: CODE_LENGTH }, () => CODE_LETTERS.charAt(randomInt(CODE_LETTERS.length))).join("");
}

function describeBrowser(userAgent: string): string {
  const first = (names: Record<string, string>): string | undefined =>
    Object.entries(names).find(([pattern]) => new RegExp(pattern).test(userAgent))?.[1];
  return [first(BROWSERS) ?? "A browser", first(SYSTEMS)].filter(Boolean).join(" on ");
}

type Heard = Omit<typeof examDevices.$inferSelect, "firstHeardAt" | "lastHeardAt"> & { now: string };

const storeHeard = preparedSql(
  (_, params: Params<Heard>) => sql`
  insert into ${examDevices} (assignment_id, user_id, device, description, address, let_in, first_heard_at, last_heard_at)
  select ${params.assignmentId}::uuid, ${params.userId}::uuid, ${params.device}::text, ${params.description}, ${params.address}, ${params.letIn}::boolean,
    ${params.now}::text::timestamptz, ${params.now}::text::timestamptz
  where ${params.letIn}::boolean or (
    select count(*) from ${examDevices}
    where assignment_id = ${params.assignmentId}::uuid and user_id = ${params.userId}::uuid and device <> ${params.device}::text
  ) < ${sql.raw(String(MOST_DEVICES))}
  on conflict (assignment_id, user_id, device) do update
  set address = excluded.address, last_heard_at = excluded.last_heard_at, let_in = exam_devices.let_in or excluded.let_in`,
);

/** Notes that an admitted device was heard from. The first time, this is what admits it. */
export async function hearFrom(
  tx: Queryable,
  { id: userId, origin }: Actor,
  assignmentId: string,
  now: Date,
  letIn: boolean = false,
): Promise<void> {
  if (!origin?.device) return;
  const { device, address, userAgent } = origin;
  await storeHeard(tx, {
    assignmentId,
    userId,
    device,
    address,
    letIn,
    description: describeBrowser(userAgent),
    now: now.toISOString(),
  });
}

/** Lets the invigilator see who is being turned away. */
export async function noteRefusal(
  tx: Queryable,
  student: Actor,
  assignmentId: string,
  barrier: Barrier,
  now: Date,
): Promise<void> {
  const refused = { refusedAt: now, refusedFor: barrier, refusedAddress: student.origin?.address ?? "" };
  await tx
    .insert(examEntries)
    .values({ assignmentId, userId: student.id, ...refused })
    .onConflictDoUpdate({ target: [examEntries.assignmentId, examEntries.userId], set: refused });
}

/**
 * Admits a device that meets a barrier, if it gives the code or an invigilator has let the student in. Otherwise it gives
 * the refusal. That is not thrown, because the wrong code must be counted when the transaction commits.
 */
export async function tryToEnter(
  tx: Transaction,
  student: Actor,
  { id: assignmentId, roomCode }: Assignment,
  { barrier, code = "" }: { barrier: Barrier; code?: string },
  now: Date,
): Promise<Refusal | undefined> {
  // The row is locked until the end, so codes that are sent together are counted one by one.
  const [entry] = (await tx
    .insert(examEntries)
    .values({ assignmentId, userId: student.id })
    .onConflictDoUpdate({ target: [examEntries.assignmentId, examEntries.userId], set: { assignmentId } })
    .returning()) as [typeof examEntries.$inferSelect];
  const update = (set: Partial<typeof entry>): Promise<unknown> =>
    tx
      .update(examEntries)
      .set(set)
      .where(and(eq(examEntries.assignmentId, assignmentId), eq(examEntries.userId, student.id)));
  const isLetIn = entry.letInUntil !== null && now <= entry.letInUntil;
  const wait = secondsUntilNextTry(entry.wrongCodes, entry.lastWrongAt, now);

  if (isLetIn || (barrier === "code" && wait === 0 && isRoomCode(code, roomCode as string))) {
    if (isLetIn || entry.refusedAt) await update({ letInUntil: null, refusedAt: null });
    await hearFrom(tx, student, assignmentId, now, isLetIn);
    return undefined;
  }
  await noteRefusal(tx, student, assignmentId, barrier, now);
  if (barrier === "network") return new NotAdmitted(assignmentId, barrier, student);
  if (wait > 0)
    return new Refusal("too-many", `Too many wrong codes. Try again in ${wait} s, or ask the invigilator.`, "code");
  if (code.trim() === "") return new Refusal("invalid", "Enter the code that is given out in the room.", "code");
  await update({ wrongCodes: entry.wrongCodes + 1, lastWrongAt: now });
  return new Refusal("invalid", "That is not the room's code.", "code");
}
