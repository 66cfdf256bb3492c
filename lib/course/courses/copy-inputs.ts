import * as z from "zod";
import { lineOfText } from "@/lib/support/inputs";
import { idInput } from "../access/inputs";

export const copyCourseInput = z.object({
  courseId: idInput,
  title: lineOfText("a title", 120),
  /** The day on which the copy's first assignment is due. Every other date moves by as many days. */
  firstDue: z.iso
    .date("Enter a date.")
    .refine((day) => day >= "2000" && day < "2200", "Enter a year from 2000 to 2199."),
});
export type CopyCourseInput = z.output<typeof copyCourseInput>;
