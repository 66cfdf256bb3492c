import * as z from "zod";
import { confirmable, idInput } from "../access/inputs";

/** What an invigilator may give at once. More is an extension, which an instructor gives. */
export const MOST_EXTRA_MINUTES = 60;
const MINUTES = `Enter whole minutes from 1 to ${MOST_EXTRA_MINUTES}.`;

export const startInput = z.object({ code: z.string().max(100, "That is not the room's code.").optional() });

export const examInput = z.object({ courseId: idInput, assignmentId: idInput });
export const examStudentInput = examInput.extend({ userId: idInput });
export const extraTimeInput = examStudentInput.extend({
  minutes: z.int(MINUTES).min(1, MINUTES).max(MOST_EXTRA_MINUTES, MINUTES),
  ...confirmable,
});
