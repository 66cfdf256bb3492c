"use server";

import { query } from "@/app/_server/action";
import { giveExtraTime } from "@/lib/course/assignments/extra-time";
import { examInput, examStudentInput, extraTimeInput } from "@/lib/course/exams/inputs";
import { letIn, renewRoomCode } from "@/lib/course/exams/room";

export const admit = query(examStudentInput, (actor, input) => letIn(actor, input, new Date()));
export const addMinutes = query(extraTimeInput, (actor, input) => giveExtraTime(actor, input, new Date()));
export const renewCode = query(examInput, renewRoomCode);
