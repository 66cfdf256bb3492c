// Who may use a supervised exam, and what is closed to a student while they sit one.
import "server-only";
import { and, eq, gte, sql } from "drizzle-orm";
import type { Queryable } from "@/db/connection";
import { type Params, prepared } from "@/db/prepared";
import { type Assignment, assignments } from "@/db/schema/assignments";
import { examDevices, sittings } from "@/db/schema/exams";
import type { Actor } from "@/lib/auth/actor";
import { type Deadlines, phaseAt, type Schedule } from "@/lib/rules/deadlines";
import { isSupervised } from "@/lib/rules/supervision";
import { Refusal } from "@/lib/support/refusal";
import { isOnNetworks } from "./networks";

/** What keeps a student's device out of an exam. */
export type Barrier = "code" | "network";

export class NotAdmitted extends Refusal {
  constructor(
    readonly assignmentId: string,
    readonly barrier: Barrier,
    { origin }: Actor,
  ) {
    super(
      "not-admitted",
      barrier === "code"
        ? "This device needs the room's code. Enter it on the exam's page."
        : `This exam can be used only on the exam room's network, and you are at ${origin?.address || "an unknown address"}. Join that network, or ask the invigilator.`,
    );
  }
}

const selectDevice = prepared((from, params: Params<{ assignmentId: string; userId: string; device: string }>) =>
  from
    .select({ letIn: examDevices.letIn })
    .from(examDevices)
    .where(
      and(
        eq(examDevices.assignmentId, params.assignmentId),
        eq(examDevices.userId, params.userId),
        eq(examDevices.device, params.device),
      ),
    ),
);

/** The barriers stay up after the student's own time, for as long as others can sit the exam. */
export async function barrierTo(
  tx: Queryable,
  student: Actor,
  assignment: Assignment,
  schedule: Deadlines | Schedule,
  now: Date,
): Promise<Barrier | undefined> {
  if (!isSupervised(assignment) || phaseAt(schedule, now) === "closed") return undefined;
  const { address = "", device = "" } = student.origin ?? {};
  const { id: assignmentId, networks, roomCode } = assignment;
  const isAway = networks.length > 0 && !isOnNetworks(address, networks);
  if (!isAway && roomCode === null) return undefined;
  const [admitted] = await selectDevice(tx, { assignmentId, userId: student.id, device });
  if (isAway && !admitted?.letIn) return "network";
  return admitted ? undefined : "code";
}

export async function assertAdmitted(
  tx: Queryable,
  student: Actor,
  assignment: Assignment,
  schedule: Schedule,
  now: Date,
): Promise<void> {
  const barrier = await barrierTo(tx, student, assignment, schedule, now);
  if (barrier) throw new NotAdmitted(assignment.id, barrier, student);
}

const selectRunning = prepared((from, params: Params<{ userId: string; now: string }>) =>
  from
    .select({ assignment: assignments })
    .from(sittings)
    .innerJoin(assignments, and(eq(assignments.id, sittings.assignmentId), eq(assignments.published, true)))
    .where(and(eq(sittings.userId, params.userId), gte(sittings.endsAt, sql`${params.now}::text::timestamptz`))),
);

/** While a student sits a supervised exam in any course, this says why `what` is closed to them. */
export async function closedForExam(
  tx: Queryable,
  student: Actor,
  what: string,
  now: Date,
): Promise<string | undefined> {
  const running = await selectRunning(tx, { userId: student.id, now: now.toISOString() });
  const exam = running.find(({ assignment }) => isSupervised(assignment))?.assignment;
  return exam && `${what} is closed until your time for "${exam.title}" ends.`;
}
