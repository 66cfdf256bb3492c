import "server-only";
import type * as z from "zod";
import { db } from "@/db/connection";
import { loadLastClosings } from "@/db/queries/schedules";
import type { Actor } from "@/lib/auth/actor";
import { minutesAfter } from "@/lib/rules/deadlines";
import { Refusal } from "@/lib/support/refusal";
import { STAFF } from "../access/roles";
import { type extraTimeInput, MOST_EXTRA_MINUTES } from "../exams/inputs";
import { loadExamForStaff } from "../exams/room";
import { grantExtension } from "./extensions";

/** An invigilator, who may be a TA, gives one student more minutes during an exam or just after it. */
export async function giveExtraTime(actor: Actor, input: z.output<typeof extraTimeInput>, now: Date): Promise<void> {
  const { assignment } = await loadExamForStaff(actor, input);
  const lastClosing = (await loadLastClosings(db(), [assignment])).get(assignment.id) as Date;
  const toInstructor = "An instructor can give more time under Extra time.";
  if (now > minutesAfter(lastClosing, MOST_EXTRA_MINUTES))
    throw new Refusal("conflict", `This exam is over. ${toInstructor}`);
  const { userId, minutes, ...exam } = input;
  const extension = { ...exam, userIds: [userId], extraMinutes: minutes, reason: "Given by the invigilator" };
  const { outcome } = await grantExtension(actor, extension, now, STAFF);
  if (outcome === "warning")
    throw new Refusal("conflict", `This student can already see the solutions. ${toInstructor}`);
}
