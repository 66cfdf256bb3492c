import { findingWords } from "@/lib/marking/one-mistake/wording";
import type { Part, Template } from "@/lib/templates/model";
import { MATHS } from "@/lib/templates/text";

const COMMON_SLIPS: ReadonlyMap<string, string> = new Map([
  ["wrong-sign", "had the wrong sign"],
  ["count-left-out", "left out a count, such as the number of pads or shoes"],
  ["degrees-unconverted", "mixed up degrees and radians"],
  ["rpm-unconverted", "mixed up rpm and rad/s"],
  ["diameter-for-radius", "used the diameter for the radius"],
  ["radius-for-diameter", "used the radius for the diameter"],
  ["power-of-ten", "missed by a power of ten"],
]);

/** Each student saw their own numbers in the text, so the class's version has symbols in their place. */
function withSymbols(text: string, template: Template): string {
  const fill = (piece: string, index: number): string =>
    piece.replace(/\{\{ *([\w.]+) *\}\}/g, (_, name: string) => {
      const symbol = template.meaning(name)?.symbol;
      return symbol === undefined ? name : index % 2 === 1 ? `{${symbol}}` : `$${symbol}$`;
    });
  return text.split(MATHS).map(fill).join("");
}

/** Markdown that completes "31 % …". `feedback` is what one student who made the slip was told. */
export function slipWords(template: Template, part: Part, slipId: string, feedback: string): string {
  if (part.kind === "quiz") {
    const option = part.options.find((_, index) => slipId === `${part.name}-option-${index + 1}`);
    if (option) return `chose “${withSymbols(option.text, template)}”`;
  }
  const declared = "slips" in part ? part.slips.find(({ id }) => id === slipId) : undefined;
  const common = declared ? undefined : (COMMON_SLIPS.get(slipId) ?? findingWords(template, slipId));
  return common ?? `made the slip with the hint “${declared ? withSymbols(declared.say, template) : feedback}”`;
}
