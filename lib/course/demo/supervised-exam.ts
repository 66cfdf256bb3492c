import type { Transaction } from "@/db/connection";
import { examDevices, sittings } from "@/db/schema/exams";
import { minutesAfter } from "@/lib/rules/deadlines";
import { endOfDay } from "@/lib/support/time";
import type { Course } from "../access/roles";
import { insertFromBank } from "../assignments/starter";
import { newRoomCode } from "../exams/devices";

const MINUTES = 45;
const NOT_STARTED = 3;

/**
 * A lab test that is under way, for the invigilator's page. The first student is the one a visitor tries. Their time is
 * over, since practice and solutions would otherwise be closed to them.
 */
export async function addSupervisedExam(
  tx: Transaction,
  course: Course,
  studentIds: readonly string[],
  now: Date,
): Promise<void> {
  const times = { dueAt: endOfDay(course.timeZone, now, 7), timeLimitMinutes: MINUTES };
  const settings = { courseId: course.id, title: "Lab test (supervised)", published: true, roomCode: newRoomCode() };
  const { id: assignmentId } = await insertFromBank(tx, { ...settings, ...times }, ["exam-disc-torque-from-oil"]);
  const begun = studentIds.slice(0, -NOT_STARTED).map((userId, index) => {
    const startedAt = minutesAfter(now, index === 0 ? -2 * MINUTES : -2 * index);
    return { assignmentId, userId, startedAt, endsAt: minutesAfter(startedAt, MINUTES) };
  });
  await tx.insert(sittings).values(begun);
  const devices = begun.flatMap(({ userId, startedAt, endsAt }, index) => {
    const lastHeardAt = endsAt < now ? endsAt : now;
    const desk = {
      assignmentId,
      userId,
      device: "desk",
      description: "Firefox on Linux",
      address: `192.0.2.${10 + index}`,
      firstHeardAt: startedAt,
      lastHeardAt,
    };
    const phone = {
      ...desk,
      device: "phone",
      description: "Chrome on Android",
      address: "198.51.100.7",
      firstHeardAt: minutesAfter(now, -1),
    };
    return index === 2 ? [desk, phone] : [desk];
  });
  await tx.insert(examDevices).values(devices);
}
