import * as z from "zod";
import { lineOfText } from "@/lib/support/inputs";
import { idInput } from "../access/inputs";

const MOST_NAMES = 200;

const name = z.string().regex(/^[A-Za-z]\w{0,39}$/, "That is not a name in the template.");

function byName<Value extends z.ZodType>(value: Value): z.ZodRecord<typeof name, Value> {
  return z.record(name, value).refine((all) => Object.keys(all).length <= MOST_NAMES, "There are too many names.");
}

const optionText = z.string().max(2000);

const fill = z.object({
  how: z.enum(["draw", "value", "renamed", "keep", "number"]),
  /** The value as typed, or the given's old name. */
  text: z.string().max(200),
});

const regrade = z.object({
  kind: z.literal("regrade"),
  /** One of the problem's `versionChoices`. Empty moves nobody. */
  version: z.string().max(80),
  /** All that are to hold from now on, by the names that parts have in that version. */
  parts: byName(z.enum(["granted", "dropped"])),
  renames: byName(name),
  /** What became of each option whose text is gone, where the part has gained others. */
  optionPairs: byName(z.array(z.object({ from: optionText, to: optionText.nullable() })).max(MOST_NAMES)).default({}),
  fills: byName(fill),
  /** For those whose value is outside the new range, or is no longer the fixed one. */
  optionalFills: byName(fill).default({}),
  /** Whether those whose givens do not fit keep the version that they have. Otherwise they stop the regrade. */
  leaveBehind: z.boolean(),
  neverLower: z.boolean(),
});
export type RegradeRequest = z.output<typeof regrade>;

export const dryRunInput = z.object({
  courseId: idInput,
  problemId: idInput,
  /** How many regrades the problem had when the page was drawn, so that two cannot cross. */
  regradesSeen: z.int().min(0),
  request: z.discriminatedUnion("kind", [regrade, z.object({ kind: z.literal("undo") })]),
});
export type DryRunInput = z.output<typeof dryRunInput>;

export const applyInput = dryRunInput.extend({ reason: lineOfText("a reason for the students", 300) });
export type ApplyInput = z.output<typeof applyInput>;

export const secondChanceInput = z.object({
  courseId: idInput,
  variantId: idInput,
  reason: lineOfText("a reason", 300),
});
export type SecondChanceInput = z.output<typeof secondChanceInput>;
