import type { ChoicePart, DesignValuePart, NumberField, NumberPart, Part } from "@/lib/templates/model";
import type { NumberStyle } from "@/lib/units/digits";
import { sameDimension } from "@/lib/units/dimension";
import { ALL_FIGURES, printQuantity } from "@/lib/units/print";
import type { Unit } from "@/lib/units/unit";
import type { CarriedAnswer, Reading } from "./part-kind";
import { readInField } from "./stated-units";

export function isQuantityPart(part: Part | undefined): part is NumberPart | ChoicePart | DesignValuePart {
  if (part?.kind === "choice") return part.of.type.kind === "number";
  return part?.kind === "number" || part?.kind === "design-value";
}

export function readNumber(typed: string, field: NumberField, numberStyle: NumberStyle): Reading {
  const reading = readInField(typed, field, numberStyle);
  return reading.kind === "quantity" ? { kind: "read", value: reading.si, readAs: reading.readAs } : reading;
}

export function describeNumber(unit: Unit): string {
  return unit.text ? `a number in ${unit.text}` : "a number with no unit";
}

/** A bare number was typed in the old unit, and under the old rules for units and arithmetic. */
export function carryQuantity(field: NumberField, { oldPart, text, reading, to }: CarriedAnswer): string {
  if (!isQuantityPart(oldPart) || !sameDimension(oldPart.of.unit.dimension, field.unit.dimension)) return text;
  const { numberStyle } = to;
  const si = reading.value as number;
  const meansTheSame = (wording: string): boolean => {
    const reread = readInField(wording, field, numberStyle);
    return reread.kind === "quantity" && Math.abs(reread.si - si) <= 1e-12 * Math.abs(si);
  };
  return (
    [text, `${text.trim()} ${oldPart.of.unit.text}`].find(meansTheSame) ??
    printQuantity(si, field.unit, { figures: ALL_FIGURES, numberStyle })
  );
}
