import { textTex } from "@/lib/formula/tex";
import type { Value } from "@/lib/formula/types";
import type { NumberStyle } from "@/lib/units/digits";
import { ALL_FIGURES, printQuantity, quantityTex } from "@/lib/units/print";
import type { Described, Template } from "./model";
import { figuresToShow } from "./tolerance";

export const YES_NO: readonly string[] = ["yes", "no"];

export function wordOf(value: Value): string {
  return typeof value === "boolean" ? (value ? "yes" : "no") : String(value);
}

/** What is stated is shown whole, so the number shown is the number used. What is worked out is rounded. */
export function usualFigures(template: Template, of: Described, si: number): number {
  const declared = template.byName.get(of.name);
  if (of.name === "pi") return 5;
  if (declared?.role !== "step" || declared.symbol !== of.symbol) return ALL_FIGURES;
  const part = template.parts.find(({ name }) => name === of.name);
  return part?.kind === "number" ? figuresToShow(part, si) : 4;
}

export function valueText(
  template: Template,
  of: Described,
  value: Value,
  numberStyle: NumberStyle = "point",
  figures?: number,
): string {
  if (typeof value !== "number") return wordOf(value);
  return printQuantity(value, of.unit, { figures: figures ?? usualFigures(template, of, value), numberStyle });
}

export function valueTex(
  template: Template,
  of: Described,
  value: Value,
  numberStyle: NumberStyle,
  figures?: number,
): string {
  if (typeof value !== "number") return textTex(wordOf(value));
  return quantityTex(value, of.unit, { figures: figures ?? usualFigures(template, of, value), numberStyle });
}
