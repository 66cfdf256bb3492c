import * as z from "zod";
import { lineOfText } from "@/lib/support/inputs";
import { idInput } from "../access/inputs";
import { LONGEST_NOTE } from "./limits";

/** Text of several lines that Postgres can store. */
export const noteInput = z
  .string()
  .transform((text) =>
    text
      .replace(/\r\n?/g, "\n")
      .replace(/[^\P{Cc}\n]/gu, " ")
      .replace(/\p{Cs}/gu, "\uFFFD")
      .trim(),
  )
  .pipe(z.string().max(LONGEST_NOTE, `This is at most ${LONGEST_NOTE} characters.`));

export const pointsInput = z
  .number("Enter a number.")
  .min(0, "This cannot be negative.")
  .max(100_000, "This is at most 100000.")
  .refine((number) => Number(number.toFixed(2)) === number, "Use at most two decimals.");

const reason = lineOfText("a reason", 300);

export const overrideInput = z.object({
  courseId: idInput,
  userId: idInput,
  assignmentId: idInput,
  problemId: idInput,
  /** Null takes the override away. */
  points: pointsInput.nullable(),
  /** The override that the sender saw, so that a colleague's later one is not replaced unseen. */
  seenPoints: pointsInput.nullable().optional(),
  /** What the sender saw the problem to be worth. */
  seenOutOf: pointsInput.optional(),
  reason,
  comment: noteInput,
});

export type OverrideInput = z.output<typeof overrideInput>;

export const excusalInput = z.object({
  courseId: idInput,
  userId: idInput,
  assignmentId: idInput,
  excused: z.boolean(),
  reason,
});

export type ExcusalInput = z.output<typeof excusalInput>;
