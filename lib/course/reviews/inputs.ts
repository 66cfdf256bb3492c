import * as z from "zod";
import { idInput } from "../access/inputs";
import { noteInput, overrideInput, pointsInput } from "../marks/inputs";

export const requestInput = z.object({
  courseId: idInput,
  variantId: idInput,
  part: z.string().max(100),
  message: noteInput.refine((text) => text !== "", "Say what you would like staff to look at."),
});
export type RequestInput = z.output<typeof requestInput>;

export const replyInput = z.object({
  courseId: idInput,
  requestId: idInput,
  reply: noteInput.refine((text) => text !== "", "Enter a reply."),
  /** For the whole problem. Null leaves the mark as it is. */
  points: pointsInput.nullable(),
  seenPoints: overrideInput.shape.seenPoints,
  seenOutOf: overrideInput.shape.seenOutOf,
});
export type ReplyInput = z.output<typeof replyInput>;
