import type { Transaction } from "@/db/connection";
import type { Assignment } from "@/db/schema/assignments";
import { assignments } from "@/db/schema/assignments";
import { endOfDay } from "@/lib/support/time";
import type { Course } from "../access/roles";
import { setProblems } from "./set-problems";

/** The course in teaching order, by the bank's ids. */
export const STARTER_ASSIGNMENTS: Readonly<Record<string, readonly string[]>> = {
  "Energy and stopping distance": ["energy-vehicle", "energy-hoist", "stopping-distance"],
  "Block brakes": ["concept-self-locking", "block-short-shoe", "block-long-shoe", "block-pivoted-shoe"],
  "Double block brakes": ["block-double", "block-double-hoist", "design-block-brake"],
  "Band brakes": ["band-simple", "band-differential", "band-capacity", "band-backstop", "design-band-brake"],
  "Disc brakes": ["disc-annular-pad", "disc-circular-pad", "design-disc-brake"],
  "Drum brakes": ["shoe-internal-pair", "shoe-internal-four", "design-drum-brake"],
  "Linings and brake factors": ["brake-factors", "lining-selection"],
  "Cone brakes and clutches": ["cone-brake", "clutch-plate", "design-cone-brake", "design-clutch"],
  "Connecting rods": ["connecting-rod", "design-connecting-rod"],
  Crankshafts: ["crankshaft-dead-centre", "crankshaft-max-torque", "design-crankshaft"],
  "Crane hooks": ["crane-hook", "design-crane-hook"],
};

export function usualPoints(bankId: string): number {
  return bankId.startsWith("concept-") ? 2 : 10;
}

export async function insertFromBank(
  tx: Transaction,
  settings: typeof assignments.$inferInsert,
  bankIds: readonly string[],
): Promise<Assignment> {
  const [assignment] = (await tx
    .insert(assignments)
    .values({ oneChoiceCounts: true, ...settings })
    .returning()) as [Assignment];
  await setProblems(
    tx,
    assignment,
    bankIds.map((bankId) => ({ bankId, title: bankId, points: usualPoints(bankId) })),
  );
  return assignment;
}

/** Drafts, due a week apart, for the instructor to date and publish. */
export async function addStarterAssignments(tx: Transaction, course: Course, now: Date): Promise<void> {
  for (const [week, [title, bankIds]] of Object.entries(STARTER_ASSIGNMENTS).entries()) {
    const dueAt = endOfDay(course.timeZone, now, 7 * (week + 2));
    await insertFromBank(tx, { courseId: course.id, title, dueAt, attempts: 3, lateCredit: 0.5 }, bankIds);
  }
}
