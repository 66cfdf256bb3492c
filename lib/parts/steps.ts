// What the kinds of part that ask for a step have in common.
import type { Value } from "@/lib/formula/types";
import type { Named, NumberPart, WordPart } from "@/lib/templates/model";
import { valueText } from "@/lib/templates/print-value";
import type { PartMark } from "./marks";
import type { Context, MarkingContext, PlacedText, ReadAnswer } from "./part-kind";

export function stepText({ of }: { of: Named }, { template, variant, numberStyle }: Context): string {
  return valueText(template, of, variant.values[of.slot] as Value, numberStyle);
}

export function stepSlots({ of }: { of: Named }): number[] {
  return of.role === "step" ? [of.slot] : [];
}

export function slipTexts({ path, slips }: NumberPart | WordPart): PlacedText[] {
  return slips.map(({ say }, index) => [[...path, "slips", index, "say"], say]);
}

export function markInChain({ name }: NumberPart | WordPart, _: ReadAnswer, { chainMarks }: MarkingContext): PartMark {
  return chainMarks.get(name) as PartMark;
}
