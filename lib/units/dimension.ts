/** Powers of length, mass, time and temperature. Angles are pure numbers. */
export type Dimension = readonly [length: number, mass: number, time: number, temperature: number];

export const PURE: Dimension = [0, 0, 0, 0];
export const LENGTH: Dimension = [1, 0, 0, 0];
export const AREA: Dimension = [2, 0, 0, 0];
export const VOLUME: Dimension = [3, 0, 0, 0];
export const MASS: Dimension = [0, 1, 0, 0];
export const TIME: Dimension = [0, 0, 1, 0];
export const TEMPERATURE: Dimension = [0, 0, 0, 1];
export const RATE: Dimension = [0, 0, -1, 0];
export const SPEED: Dimension = [1, 0, -1, 0];
export const ACCELERATION: Dimension = [1, 0, -2, 0];
export const FORCE: Dimension = [1, 1, -2, 0];
export const ENERGY: Dimension = [2, 1, -2, 0];
export const POWER: Dimension = [2, 1, -3, 0];
export const PRESSURE: Dimension = [-1, 1, -2, 0];
export const VISCOSITY: Dimension = [-1, 1, -1, 0];
export const KINEMATIC_VISCOSITY: Dimension = [2, 0, -1, 0];
export const FLOW: Dimension = [3, 0, -1, 0];

/** The dimension of `a * b ^ power`. */
export function combine(a: Dimension, b: Dimension, power: number): Dimension {
  return [a[0] + b[0] * power, a[1] + b[1] * power, a[2] + b[2] * power, a[3] + b[3] * power];
}

export function sameDimension(a: Dimension, b: Dimension): boolean {
  // Cube roots leave thirds, which floats do not hold exactly.
  return combine(a, b, -1).every((power) => Math.abs(power) < 1e-9);
}

const NAMES: readonly (readonly [Dimension, string])[] = [
  [PURE, "a pure number"],
  [LENGTH, "a length"],
  [AREA, "an area"],
  [VOLUME, "a volume"],
  [[4, 0, 0, 0], "a second moment of area"],
  [MASS, "a mass"],
  [TIME, "a time"],
  [TEMPERATURE, "a temperature"],
  [RATE, "a rotational speed or frequency"],
  [SPEED, "a speed"],
  [ACCELERATION, "an acceleration"],
  [FORCE, "a force"],
  [ENERGY, "a torque or energy"],
  [POWER, "a power"],
  [PRESSURE, "a pressure or stress"],
  [VISCOSITY, "a dynamic viscosity"],
  [KINEMATIC_VISCOSITY, "a kinematic viscosity"],
  [FLOW, "a rate of flow"],
  [[0, 1, -2, 0], "a force per length"],
  [[-3, 1, 0, 0], "a density"],
  [[2, 1, 0, 0], "a moment of inertia"],
  [[2, 0, -2, -1], "a specific heat"],
];

/** In an engineer's words: "a force", or "a quantity in kg·m^3" when it has no name. */
export function describeDimension(dimension: Dimension): string {
  const named = NAMES.find(([known]) => sameDimension(known, dimension));
  if (named) return named[1];
  const [length, mass, time, temperature] = dimension;
  const powers = Object.entries({ kg: mass, m: length, s: time, K: temperature })
    .filter(([, power]) => Math.abs(power) > 1e-9)
    .map(([symbol, power]) => (power === 1 ? symbol : `${symbol}^${Number(power.toFixed(3))}`));
  return `a quantity in ${powers.join("·")}`;
}
