import { type EditDryRun, NeedsConfirmation } from "@/lib/course/marks/dry-run";
import "server-only";
import type * as z from "zod";
import { logError } from "@/lib/log/log";
import { Refusal, type RefusalCode } from "@/lib/support/refusal";

export interface Failure {
  code: RefusalCode | "unavailable";
  error: string;
  field?: string;
  /** What the edit would do. Sending it again with this dry run's `confirm` saves it. */
  dryRun?: EditDryRun;
}

export function validated<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const { data, error } = schema.safeParse(input);
  const [issue] = error?.issues ?? [];
  if (issue) throw new Refusal("invalid", issue.message, issue.path.join(".") || undefined);
  return data as z.output<Schema>;
}

/** A refusal is told as it is. Anything else is logged, and the user learns only that it did not go through. */
export function failureOf(error: unknown): Failure {
  if (error instanceof NeedsConfirmation) return { code: error.code, error: error.message, dryRun: error.dryRun };
  if (error instanceof Refusal) return { code: error.code, error: error.message, field: error.field };
  logError(error, "A request failed");
  return { code: "unavailable", error: "The server could not do that just now. Try again in a moment." };
}
