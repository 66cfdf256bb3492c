import * as z from "zod";

/** One line of text that Postgres can store. */
export function lineOfText(what: string, longest: number): z.ZodType<string, string> {
  return z
    .string(`Enter ${what}.`)
    .transform((text) =>
      text
        .replace(/[\p{Cc}\s]+/gu, " ")
        .replace(/\p{Cs}/gu, "\uFFFD")
        .trim(),
    )
    .pipe(z.string().min(1, `Enter ${what}.`).max(longest, `This is at most ${longest} characters.`));
}

export const emailInput = z.string().trim().toLowerCase().max(254).pipe(z.email("Enter an email address."));

/** An empty field is null. */
export function optional(schema: z.ZodType<string, string>): z.ZodType<string | null, string> {
  return z
    .string()
    .transform((text) => text.trim() || null)
    .pipe(schema.nullable());
}
