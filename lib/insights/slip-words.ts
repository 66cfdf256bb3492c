import { findingWords } from "@/lib/marking/one-mistake/wording";
import { withSymbols } from "@/lib/templates/known";
import type { Part, Template } from "@/lib/templates/model";

const COMMON_SLIPS: ReadonlyMap<string, string> = new Map([
  ["wrong-sign", "had the wrong sign"],
  ["count-left-out", "left out a count, such as the number of pads or shoes"],
  ["degrees-unconverted", "mixed up degrees and radians"],
  ["rpm-unconverted", "mixed up rpm and rad/s"],
  ["diameter-for-radius", "used the diameter for the radius"],
  ["radius-for-diameter", "used the radius for the diameter"],
  ["power-of-ten", "missed by a power of ten"],
]);

/**
 * Markdown that completes "31 % …". `feedback` is what one student who made the slip was told. Each student saw their own
 * numbers, so this has symbols in their place.
 */
export function slipWords(template: Template, part: Part, slipId: string, feedback: string): string {
  if (part.kind === "quiz") {
    const option = part.options.find((_, index) => slipId === `${part.name}-option-${index + 1}`);
    if (option) return `chose “${withSymbols(option.text, template)}”`;
  }
  const declared = "slips" in part ? part.slips.find(({ id }) => id === slipId) : undefined;
  const common = declared ? undefined : (COMMON_SLIPS.get(slipId) ?? findingWords(template, slipId));
  return common ?? `made the slip with the hint “${declared ? withSymbols(declared.say, template) : feedback}”`;
}
