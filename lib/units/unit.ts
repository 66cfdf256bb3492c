import { type Dimension, describeDimension, PURE, RATE, sameDimension } from "./dimension";

export interface Unit {
  /** As printed: `N·m`, `J/(kg·K)`, or nothing for a pure number. */
  text: string;
  factor: number;
  dimension: Dimension;
  /** The power of angle in it. Formulas ignore this; reading uses it to tell rad/s from Hz. */
  angle: number;
  /** The SI value at its zero: 273.15 for °C on its own, else 0. */
  zero: number;
}

export const NO_UNIT: Unit = { text: "", factor: 1, dimension: PURE, angle: 0, zero: 0 };

export function toSi(value: number, unit: Unit): number {
  // Dividing by 1000 is exact where multiplying by 0.001 is not: 150 mm must be 0.15.
  const perSi = Math.round(1 / unit.factor);
  const divides = perSi > 1 && Math.abs(perSi * unit.factor - 1) < 1e-14;
  return (divides ? value / perSi : value * unit.factor) + unit.zero;
}

export function fromSi(si: number, unit: Unit): number {
  if (unit.zero === 0) return si / unit.factor;
  // Adding 273.15 and taking it off again leaves noise, which would show in 0.01 °C.
  return Number(((si - unit.zero) / unit.factor).toFixed(10));
}

export function isAngle(unit: Unit): boolean {
  return unit.angle === 1 && sameDimension(unit.dimension, PURE);
}

export function isAngularSpeed(unit: Unit): boolean {
  return unit.angle === 1 && sameDimension(unit.dimension, RATE);
}

export function describeUnit(unit: Unit): string {
  if (isAngle(unit)) return "an angle";
  return isAngularSpeed(unit) ? "a rotational speed" : describeDimension(unit.dimension);
}

export function isDegrees(unit: Unit | undefined): boolean {
  return unit?.text === "°";
}

/** Whether it counts whole turns, as rpm and Mrev do. */
export function isInTurns(unit: Unit): boolean {
  return unit.angle !== 0 && /rev|rp[ms]|Hz/.test(unit.text);
}
