import * as z from "zod";
import { confirmable, idInput } from "../access/inputs";
import { LONGEST_COMMENT } from "./limits";

const MOST_ITEMS = 20;
const POINTS = "Points are a number from -1000 to 1000.";

export const partInput = z.object({ courseId: idInput, problemId: idInput, part: z.string().max(40) });
export type PartInput = z.output<typeof partInput>;

export const deskInput = partInput.extend({
  /** Opens this student's work, marked or not. Without it, the next that awaits marking is opened. */
  variantId: idInput.optional(),
  attempt: z.int().min(1).optional(),
  /** The work that the marker is passing over. */
  after: idInput.optional(),
  hideNames: z.boolean().optional(),
});
export type DeskInput = z.output<typeof deskInput>;

export const claimInput = partInput.extend({ variantId: idInput });
export type ClaimInput = z.output<typeof claimInput>;

export const staffMarkInput = claimInput.extend({
  attempt: z.int().min(1),
  /** For each rubric item in order, the share of its points that is given. */
  shares: z.array(z.number().min(0).max(1, "An item gives at most its own points.")).max(MOST_ITEMS),
  comment: z
    .string()
    .max(LONGEST_COMMENT, `A comment is at most ${LONGEST_COMMENT} characters.`)
    // Postgres cannot store a NUL or half a surrogate pair.
    .transform((text) =>
      text
        .replace(/\p{Cs}/gu, "\uFFFD")
        .replaceAll("\0", "\uFFFD")
        .trim(),
    ),
  /** The `revision` of the work as it was opened, so that nobody's mark or rubric is replaced unseen. */
  revision: z.string().max(100),
});
export type StaffMarkInput = z.output<typeof staffMarkInput>;

export const rubricInput = partInput.extend({
  points: z.array(z.number(POINTS).min(-1000, POINTS).max(1000, POINTS)).max(MOST_ITEMS),
  /** The points that the form showed. */
  seen: z.array(z.number()).max(MOST_ITEMS),
  ...confirmable,
});
export type RubricInput = z.output<typeof rubricInput>;
