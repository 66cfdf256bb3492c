import * as z from "zod";
import { FIELDS, LONGEST } from "@/lib/files/roster/fields";
import { MOST_COLUMNS, MOST_ROWS } from "@/lib/files/sheet/limits";
import { emailInput, lineOfText, optional } from "@/lib/support/inputs";
import { courseInput, idInput } from "../access/inputs";

/** Few enough that a slow mail server still lets the page show progress. */
export const LINKS_AT_ONCE = 25;

const role = z.enum(["student", "ta", "instructor"]);
const section = lineOfText("a section", LONGEST.section);
const details = {
  name: lineOfText("a name", LONGEST.name),
  email: optional(emailInput),
  studentId: optional(lineOfText("an ID", LONGEST.studentId)),
  section: optional(section),
};

export const memberInput = z.object({ courseId: idInput, userId: idInput });
export const roleInput = memberInput.extend({ role });
export const removalInput = memberInput.extend({ removed: z.boolean() });
export const detailsInput = memberInput.extend(details);
export const sectionLimitInput = memberInput.extend({
  sections: z.array(section).min(1, "Choose at least one section.").max(500).nullable(),
});
export const newMemberInput = courseInput.extend({ ...details, role });
export const linksInput = courseInput.extend({
  userIds: z.array(idInput).min(1).max(LINKS_AT_ONCE),
  byMail: z.boolean(),
});
export const pairInput = memberInput.extend({ placeId: idInput });
export const samePeopleInput = courseInput.extend({
  pairs: z
    .array(z.object({ placeId: idInput, userId: idInput }))
    .min(1)
    .max(100),
});
export const joinLinkInput = z.object({ courseId: idInput, on: z.boolean() });
export const joinInput = z.object({ code: z.string().max(100) });

export const rosterOptionsInput = z.object({
  encoding: z.string().max(40).optional(),
  sheet: z.string().max(100).optional(),
  columns: z.array(z.enum(FIELDS).nullable()).max(MOST_COLUMNS).optional(),
  /** 0 for a file with no header. */
  headerRow: z.int().min(0).optional(),
  /** The instructor vouches for those who joined by the course link with an address on this roster. */
  matchUnconfirmed: z.boolean().optional(),
  idColumn: z.int().min(0).nullable().optional(),
  sectionGroups: z.array(z.int().min(0)).max(MOST_ROWS).optional(),
  /** Whether the rows that have a member's name, but other details, are those members. Until this is said, they are skipped. */
  namesakes: z.enum(["same", "different"]).optional(),
  /** Without it, a member who has an ID keeps it. */
  replaceIds: z.boolean().optional(),
  removeAbsent: z.boolean().optional(),
  /** The `digest` of the preview that the instructor agreed to. Without it nothing is changed. */
  confirm: z.string().max(64).optional(),
});
export type RosterOptions = z.output<typeof rosterOptionsInput>;
