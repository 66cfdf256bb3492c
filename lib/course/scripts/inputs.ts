import * as z from "zod";
import { idInput } from "../access/inputs";
import { LARGEST_MARKS_FILE, MARKS_FILE_TOO_LARGE } from "../gradebook/limits";
import { noteInput } from "../marks/inputs";
import { answersInput } from "../submissions/inputs";

export const scriptsInput = z.object({ courseId: idInput, assignmentId: idInput });
export type ScriptsInput = z.output<typeof scriptsInput>;

export const entryInput = z.object({
  /** Of the printed paper that the answers are for. */
  code: z.string().max(20),
  /** The state of the script that the sender saw, so that nothing newer is replaced unseen. */
  seen: z.string().max(100),
  absent: z.boolean().default(false),
  problems: z
    .array(
      z.object({
        problemId: idInput,
        answers: answersInput,
        /** Needed where the script offers a choice. */
        treatment: z.enum(["submit", "override", "skip"]).optional(),
      }),
    )
    .max(200),
});
export type EntryInput = z.output<typeof entryInput>;

export const scriptSheetInput = scriptsInput.extend({
  file: z.file("Choose a file.").max(LARGEST_MARKS_FILE, MARKS_FILE_TOO_LARGE),
  sheet: z.string().max(200).optional(),
});
export type ScriptSheetInput = z.output<typeof scriptSheetInput>;

export const instructionsInput = scriptsInput.extend({ text: noteInput });
