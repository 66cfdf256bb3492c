import * as z from "zod";

const MOST_ANSWERS = 100;
/** Past the 200 characters of an answer, so that a long one is kept as a draft and refused with its reason. */
const LONGEST_TEXT = 1000;

export const answersInput = z
  .record(
    z.string().regex(/^[A-Za-z]\w{0,39}$/),
    // Postgres cannot store a NUL or half a surrogate pair.
    z
      .string()
      .max(LONGEST_TEXT, "An answer is at most 200 characters.")
      .transform((text) => text.replace(/\p{Cs}/gu, "\uFFFD").replaceAll("\0", "\uFFFD")),
  )
  .refine((answers) => Object.keys(answers).length <= MOST_ANSWERS, `A problem has at most ${MOST_ANSWERS} answers.`);

export const draftInput = z.object({
  answers: answersInput,
  /** The version that the page shows. Without it, the variant's present one is meant. */
  versionId: z.string().max(40).optional(),
  /** How many regrades the variant had had by then, since the same version can come back with other givens. */
  timesRegraded: z.int().min(0).optional(),
});

export const submissionInput = draftInput.extend({
  key: z.string().regex(/^[\w-]{8,64}$/, "A key is 8 to 64 letters, digits, - and _."),
});
