import { type Dimension, sameDimension } from "./dimension";
import { unitOf } from "./read-unit";
import type { Unit } from "./unit";

/** The units that the course's books use. Of those that measure the same thing, the commonest comes first. */
export const USUAL_UNITS: readonly string[] = [
  ...["mm", "m", "mm^2", "m^2", "mm^3", "mm^4", "N", "kN", "N*m", "N*mm", "kN*m", "J", "kJ", "MPa", "kPa", "Pa", "GPa"],
  ...["kW", "W", "deg", "rad", "rpm", "rad/s", "rev/s", "Mrev", "m/s", "m/min", "km/h", "m/s^2", "s", "min", "h"],
  ...["kg", "kg/m", "kg/m^3", "kg*m^2", "N/mm", "N/m", "K", "cP", "Pa*s", "cSt", "L/min"],
];

export function usualUnits(dimension: Dimension): Unit[] {
  return USUAL_UNITS.map(unitOf).filter((unit) => sameDimension(unit.dimension, dimension));
}

/** A unit as an author would type it. */
export function typedUnit({ text }: Unit): string {
  if (text === "°") return "deg";
  return text.replaceAll("·", "*").replace(/[²³⁴]/g, (power) => `^${power.normalize("NFKC")}`);
}
