import * as z from "zod";
import { isSafeAddress } from "@/lib/auth/safe-address";
import { lineOfText } from "@/lib/support/inputs";

const HTTPS = "Enter an address that begins with https://.";
const someId = z.string().max(40);
const address = lineOfText("an address", 500).refine(isSafeAddress, HTTPS);

/** Written with spaces or commas between them. */
function listOf(item: z.ZodType<string, string>, least: number, missing: string): z.ZodType<string[], string> {
  return z
    .string()
    .max(20_000, "This list is too long.")
    .transform((text, context) => {
      const words = [...new Set(text.split(/[\p{Cc}\s,]+/u).filter(Boolean))];
      const { data, error } = z.array(item).min(least, missing).safeParse(words);
      if (error) context.addIssue({ code: "custom", message: error.issues[0]?.message });
      return data ?? [];
    });
}

export const platformInput = z.object({
  platformId: someId.optional(),
  name: lineOfText("a name", 80),
  issuer: lineOfText("the issuer", 500),
  clientId: lineOfText("the client ID", 255),
  deploymentIds: listOf(lineOfText("a deployment ID", 255), 1, "Enter a deployment ID."),
  siteOrigins: listOf(
    address.transform((text) => new URL(text).origin),
    1,
    "Enter the address at which people use the LMS.",
  ),
  authUrl: address,
  tokenUrl: address,
  keySetUrl: address,
  tokenAudience: z
    .string()
    .transform((text) => text.trim() || null)
    .pipe(lineOfText("an audience", 500).nullable()),
});
export const platformIdInput = z.object({ platformId: someId });
export const invitationInput = platformInput.pick({ name: true, siteOrigins: true });
export const invitationIdInput = z.object({ invitationId: someId });

export const zerosInput = z.object({ courseId: someId, sendsZeros: z.boolean() });

const launchInput = z.object({ state: someId, ticket: z.string().max(100) });
export const accountChoiceInput = launchInput.extend({ choice: z.enum(["connect", "new"]) });
export const linkCourseInput = launchInput.extend({ courseId: someId });
export const chooseAssignmentInput = launchInput.extend({ assignmentId: someId });
