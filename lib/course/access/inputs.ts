import * as z from "zod";
import { lineOfText } from "@/lib/support/inputs";
import { NUMBER_STYLES } from "@/lib/units/digits";

export const idInput = z.string().max(40);

export function isTimeZone(name: string): boolean {
  try {
    new Intl.DateTimeFormat("en", { timeZone: name });
    return true;
  } catch {
    return false;
  }
}

const courseSettings = z.object({
  title: lineOfText("a title", 120),
  timeZone: z.string().max(60).refine(isTimeZone, "Choose a time zone from the list."),
  numberStyle: z.enum(NUMBER_STYLES),
  practiceAllowed: z.boolean(),
});

export const newCourseInput = courseSettings.extend({ starter: z.boolean() });
export const courseSettingsInput = courseSettings.extend({ courseId: idInput });
export const courseInput = z.object({ courseId: idInput });

/** For an edit that can move a mark. `confirm` comes from its dry run, and says that the sender has seen that. */
export const confirmable = { confirm: z.string().max(200).optional() };
export type Confirmable = { confirm?: string };
