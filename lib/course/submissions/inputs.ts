import * as z from "zod";
import { isPageId, LONGEST_WRITTEN_ANSWER } from "@/lib/parts/pages";
import { MOST_REPLACED } from "@/lib/rules/drafts";

const MOST_ANSWERS = 100;

const partName = z.string().regex(/^[A-Za-z]\w{0,39}$/);
// Postgres cannot store a NUL or half a surrogate pair.
const answerText = z
  .string()
  .max(LONGEST_WRITTEN_ANSWER, `An answer is at most 200 characters, or ${LONGEST_WRITTEN_ANSWER} if staff mark it.`)
  .transform((text) => text.replace(/\p{Cs}/gu, "\uFFFD").replaceAll("\0", "\uFFFD"));

function byPart<Value extends z.ZodType>(value: Value): z.ZodRecord<typeof partName, Value> {
  return z
    .record(partName, value)
    .refine((parts) => Object.keys(parts).length <= MOST_ANSWERS, `A problem has at most ${MOST_ANSWERS} answers.`);
}

export const answersInput = byPart(answerText);

export const shownInput = z.object({
  /** The version that the page shows. Without it, the variant's present one is meant. */
  versionId: z.string().max(40).optional(),
  /** How many regrades the variant had had by then, since the same version can come back with other givens. */
  timesRegraded: z.int().min(0).optional(),
});

export const draftInput = shownInput.extend({
  answers: answersInput,
  /** For each part that has changed, the texts that the sender saw there. Without it, `answers` is the whole draft. */
  replaces: byPart(
    z.array(answerText).max(MOST_REPLACED, `A part replaces at most ${MOST_REPLACED} texts.`),
  ).optional(),
});

export const submissionInput = draftInput.extend({
  /** Asks for a warning, in place of a submission that would lower the mark. */
  warnIfLower: z.boolean().optional(),
  key: z.string().regex(/^[\w-]{8,64}$/, "A key is 8 to 64 letters, digits, - and _."),
});

const pageId = z.string().refine(isPageId, "A file's id is a UUID in small letters.");

export const uploadInput = z.object({ id: pageId, part: partName.optional(), replaces: pageId.optional() });
export const workingInput = z.object({ files: answerText, seen: answerText });

const stop = z.string().max(60);

export const helpMoveInput = z.discriminatedUnion("move", [
  z.object({ move: z.literal("open"), part: partName }),
  z.object({ move: z.literal("next"), part: partName, stop, from: z.enum(["idea", "formula", "done"]) }),
  z.object({ move: z.literal("check"), part: partName, stop, text: answerText, answers: answersInput }),
]);

export const helpInput = helpMoveInput.and(
  shownInput.extend({
    /** The key of the price that the student was shown, and has accepted. */
    accepts: z.string().max(5000).optional(),
  }),
);

export type HelpRequest = z.output<typeof helpInput>;
