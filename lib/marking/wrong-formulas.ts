import { parseFormula } from "@/lib/formula/parse";
import type { Template, Values } from "@/lib/templates/model";
import { unlessOutOfRange } from "@/lib/templates/solve";
import type { Readings } from "./read-answers";

/** A right formula with a rounded constant can be this far off. */
const ROUNDING = 0.005;

/** What each wrong formula gives with the student's own numbers, by slot. Later numbers may follow from these. */
export function valuesOfWrongFormulas(template: Template, reference: Values, readings: Readings): [number, number][] {
  return template.parts.flatMap((part): [number, number][] => {
    const reading = readings.get(part.name);
    if (part.kind !== "formula" || reading?.kind !== "read") return [];
    const own = unlessOutOfRange(() => part.compile(parseFormula(String(reading.value)))(reference));
    const right = reference[part.of.slot] as number;
    return own !== undefined && Math.abs(own - right) > ROUNDING * Math.abs(right) ? [[part.of.slot, own]] : [];
  });
}
