// What the invigilator of a timed exam sees and does.
import "server-only";
import { asc, eq } from "drizzle-orm";
import type * as z from "zod";
import { db } from "@/db/connection";
import { findAssignment } from "@/db/queries/assignments";
import { recordAudit } from "@/db/queries/audit";
import { loadDeadlines } from "@/db/queries/schedules";
import { type Assignment, assignments } from "@/db/schema/assignments";
import { examDevices, examEntries } from "@/db/schema/exams";
import type { Actor } from "@/lib/auth/actor";
import { addTo } from "@/lib/insights/work";
import { minutesAfter } from "@/lib/rules/deadlines";
import { notFound, Refusal } from "@/lib/support/refusal";
import type { Barrier } from "../access/admission";
import { isOnNetworks } from "../access/networks";
import { type Membership, requireRole, requireStudent, STAFF } from "../access/roles";
import { type Classmate, loadClassmates } from "../access/students";
import { newRoomCode } from "./devices";
import type { examInput, examStudentInput } from "./inputs";
import { clockOf } from "./sittings";

const LET_IN_MINUTES = 10;

/** Times are lengths, so that the invigilator's own clock never matters. */
export interface Seat extends Classmate {
  /** Null until they start. */
  remainingMs: number | null;
  minutes: number;
  /** In the order in which they were first used. */
  devices: { description: string; address: string; letIn: boolean; sinceMs: number; silentMs: number }[];
  /** Present if they have been turned away since they were last heard from. */
  refused?: { barrier: Barrier; address: string; wrongCodes: number; agoMs: number };
  /** Their next device will be let in. */
  isExpected: boolean;
}

export interface Room {
  title: string;
  roomCode: string | null;
  networks: string[];
  /** The invigilator's own, as the server sees it. A wrong proxy setting shows here. */
  own: { address: string; isOnNetworks: boolean };
  seats: Seat[];
}

type Exam = z.output<typeof examInput>;

export async function loadExamForStaff(
  actor: Actor,
  { courseId, assignmentId }: Exam,
): Promise<{ staff: Membership; assignment: Assignment }> {
  const staff = await requireRole(actor, courseId, STAFF);
  const assignment = await findAssignment(db(), courseId, assignmentId);
  if (assignment.timeLimitMinutes === null) throw notFound("exam");
  return { staff, assignment };
}

export async function readRoom(actor: Actor, exam: Exam, now: Date): Promise<Room> {
  const { staff, assignment } = await loadExamForStaff(actor, exam);
  const { id, title, roomCode, networks } = assignment;
  const [students, deadlinesFor, heard, entries] = await Promise.all([
    loadClassmates(db(), staff),
    loadDeadlines(db(), [assignment]),
    db().select().from(examDevices).where(eq(examDevices.assignmentId, id)).orderBy(asc(examDevices.firstHeardAt)),
    db().select().from(examEntries).where(eq(examEntries.assignmentId, id)),
  ]);
  const ago = (instant: Date): number => Math.max(0, now.getTime() - instant.getTime());
  const devices = new Map<string, Seat["devices"]>();
  for (const { userId, description, address, letIn, firstHeardAt, lastHeardAt } of heard) {
    addTo(devices, userId, { description, address, letIn, sinceMs: ago(firstHeardAt), silentMs: ago(lastHeardAt) });
  }
  const entryOf = new Map(entries.map((entry) => [entry.userId, entry]));

  const seats = students.map((student): Seat => {
    const schedule = deadlinesFor(assignment, student.id);
    const own = devices.get(student.id) ?? [];
    const { refusedAt, refusedFor, refusedAddress, wrongCodes = 0, letInUntil } = entryOf.get(student.id) ?? {};
    // A second device that is turned away stays in view for a while, though the first goes on working.
    const isRefused =
      refusedAt && (ago(refusedAt) < LET_IN_MINUTES * 60_000 || own.every(({ silentMs }) => silentMs > ago(refusedAt)));
    return {
      ...student,
      remainingMs: clockOf(schedule, now)?.remainingMs ?? null,
      minutes: schedule.exam?.minutes ?? 0,
      devices: own,
      refused: isRefused
        ? { barrier: refusedFor as Barrier, address: refusedAddress ?? "", wrongCodes, agoMs: ago(refusedAt) }
        : undefined,
      isExpected: Boolean(letInUntil && now <= letInUntil),
    };
  });
  const address = actor.origin?.address ?? "";
  return { title, roomCode, networks, own: { address, isOnNetworks: isOnNetworks(address, networks) }, seats };
}

/** The student's next device needs neither the code nor the network, if it asks within a few minutes. */
export async function letIn(actor: Actor, input: z.output<typeof examStudentInput>, now: Date): Promise<void> {
  const { staff, assignment } = await loadExamForStaff(actor, input);
  const { id: userId } = await requireStudent(staff, input.userId);
  const { id: assignmentId, courseId } = assignment;
  const letInUntil = minutesAfter(now, LET_IN_MINUTES);
  await db().transaction(async (tx) => {
    await tx
      .insert(examEntries)
      .values({ assignmentId, userId, letInUntil })
      .onConflictDoUpdate({ target: [examEntries.assignmentId, examEntries.userId], set: { letInUntil } });
    await recordAudit(tx, actor, { courseId, action: "exam.let-in", subjectId: userId, details: { assignmentId } });
  });
}

/** Devices that gave the old code stay admitted. */
export async function renewRoomCode(actor: Actor, exam: Exam): Promise<void> {
  const { id: assignmentId, courseId, roomCode } = (await loadExamForStaff(actor, exam)).assignment;
  if (roomCode === null) throw new Refusal("conflict", "This exam needs no code.");
  await db().transaction(async (tx) => {
    await tx.update(assignments).set({ roomCode: newRoomCode() }).where(eq(assignments.id, assignmentId));
    await recordAudit(tx, actor, { courseId, action: "exam.code-renewed", details: { assignmentId } });
  });
}
