import type { Context } from "@/lib/parts/part-kind";
import { symbolHtml } from "@/lib/templates/html";
import { valueText } from "@/lib/templates/print-value";
import { placeholdersIn } from "@/lib/templates/text";
import { withTrueMinus } from "@/lib/units/print";

export interface GivenView {
  symbolHtml: string;
  text: string;
}

/** The numbers that the statement prints, in its order. A phone keeps them in view beside the answer fields. */
export function givensView({ template, variant, numberStyle }: Context): GivenView[] {
  return [...new Set(placeholdersIn(template.statement))].flatMap((name) => {
    const meaning = template.meaning(name);
    if (meaning?.type.kind !== "number") return [];
    const text = withTrueMinus(valueText(template, meaning, meaning.read(variant.values), numberStyle));
    return { symbolHtml: symbolHtml(meaning.symbol), text };
  });
}
