import type { NumberStyle } from "@/lib/units/digits";
import { ALL_FIGURES, printNumber, withUnit } from "@/lib/units/print";
import { readQuantity } from "@/lib/units/read-quantity";
import { fromSi, toSi, type Unit } from "@/lib/units/unit";
import { Mistake, type Path } from "./faults";
import type { NumberPart, Part, Tolerance } from "./model";

const RELATIVE = /^(\d*[.,]?\d+) ?%$/;
const FIGURES = /^(\d+) ?(?:s\.? ?f\.?|sig(?:nificant)?\.?[ -]?fig(?:ure)?s?\.?|figures?)$/i;
const PLACES = /^(\d+) ?(?:d\.? ?p\.?|decimals?(?:[ -]places?)?)$/i;

type Measured = Pick<NumberPart, "field" | "tolerance" | "keepTolerance">;

export function readTolerance(written: string, unit: Unit, path: Path): Tolerance {
  const text = written.replace(/^(?:±|\+\/-)/, "").trim();
  const [percent, figures, places] = [RELATIVE, FIGURES, PLACES].map((form) => form.exec(text)?.[1]);
  if (percent) return { kind: "relative", size: Number(percent.replace(",", ".")) / 100 };
  if (figures && Number(figures) >= 1 && Number(figures) <= 10) return { kind: "figures", size: Number(figures) };
  if (places && Number(places) <= 10) return { kind: "places", size: Number(places) };

  const difference = { ...unit, zero: 0 };
  const reading = readQuantity(text, { unit: difference }, "point");
  if (reading.kind === "quantity" && reading.si >= 0) return { kind: "absolute", size: fromSi(reading.si, difference) };
  const cause = reading.kind === "unreadable" ? `${reading.reason} ` : "";
  throw new Mistake(path, `${cause}A tolerance is like 1%, ${withUnit("0.5", unit)}, 3 sf or 2 dp.`);
}

/** How far an answer may lie from `reference`; both are in the part's unit. */
function allowance({ kind, size }: Tolerance, reference: number): number {
  if (kind === "absolute" || kind === "whole") return size;
  if (kind === "relative") return size * Math.abs(reference);
  if (kind === "places") return 0.5 * 10 ** -size;
  const exponent = Number(reference.toExponential(ALL_FIGURES).split("e")[1]);
  return reference === 0 ? 0 : 0.5 * 10 ** (exponent - size + 1);
}

/** Such as the limit of size 39.991 mm, which nobody rounds to four figures. */
export function isUnrounded(part: Part): boolean {
  return part.kind === "number" && part.unrounded === true;
}

/** For angles that wrap after `period`, the shorter way round. */
export function distance(a: number, b: number, period?: number): number {
  return Math.abs(period ? a - b - period * Math.round((a - b) / period) : a - b);
}

/** Measured from the reference, edges included. `margin` widens it by that share of the reference. */
export function isWithin(part: Measured, answerSi: number, referenceSi: number, margin: number = 0): boolean {
  const { unit } = part.field;
  const reference = fromSi(referenceSi, unit);
  const allowed = allowance(part.tolerance, reference);
  // An answer on the edge must not lose to the last bits of a float.
  const noise = (part.keepTolerance ? 1e-14 : 1e-11) * (Math.abs(reference) + allowed + unit.zero);
  const gap = distance(fromSi(answerSi, unit), reference, part.tolerance.period);
  return gap <= allowed + noise + margin * Math.abs(reference);
}

/** Four, or as many more as make the printed reference a right answer. */
export function figuresToShow(part: Measured, referenceSi: number): number {
  const shown = fromSi(referenceSi, part.field.unit);
  let figures = Math.max(4, part.tolerance.kind === "figures" ? part.tolerance.size : 0);
  while (figures < 15 && !isWithin(part, toSi(Number(shown.toPrecision(figures)), part.field.unit), referenceSi))
    figures++;
  return figures;
}

export function describeTolerance(part: Measured, numberStyle: NumberStyle): string {
  const { period } = part.tolerance;
  const turn = period && withUnit(printNumber(period, { numberStyle }), part.field.unit);
  return describeWidth(part, numberStyle) + (turn ? `; angles ${turn} apart are the same` : "");
}

function describeWidth(
  { tolerance: { kind, size }, field, keepTolerance }: Measured,
  numberStyle: NumberStyle,
): string {
  const print = (value: number): string => printNumber(value, { figures: ALL_FIGURES, numberStyle });
  if (keepTolerance && size === 0 && kind !== "places") return "exactly";
  if (kind === "whole") return "as an exact whole number";
  if (kind === "relative") return `within ${print(size * 100)} %`;
  if (kind === "absolute")
    return `within ${withUnit(print(size), { ...field.unit, text: field.shownUnit ?? field.unit.text })}`;
  return `to ${size} ${kind === "figures" ? "significant figure" : "decimal place"}${size === 1 ? "" : "s"}`;
}
