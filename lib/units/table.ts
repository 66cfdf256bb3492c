import {
  type Dimension,
  ENERGY,
  FLOW,
  FORCE,
  KINEMATIC_VISCOSITY,
  LENGTH,
  MASS,
  POWER,
  PRESSURE,
  PURE,
  RATE,
  SPEED,
  TEMPERATURE,
  TIME,
  VISCOSITY,
  VOLUME,
} from "./dimension";

export interface BaseUnit {
  symbol: string;
  /** One of it, in SI. */
  factor: number;
  dimension: Dimension;
  /** Other symbols, in their exact case. */
  aliases?: readonly string[];
  /** Singular names, in any case. */
  names?: readonly string[];
  /** Takes every prefix. Those listed are the ones engineers use, and win when letter case is repaired. */
  usualPrefixes?: readonly string[];
  /** Radians per SI unit of it: 1 for an angle or an angular speed. */
  angle?: number;
  /** The kelvins at its zero. */
  zero?: number;
}

export const PREFIXES: readonly { symbol: string; aliases?: readonly string[]; name: string; factor: number }[] = [
  { symbol: "T", name: "tera", factor: 1e12 },
  { symbol: "G", name: "giga", factor: 1e9 },
  { symbol: "M", name: "mega", factor: 1e6 },
  { symbol: "k", name: "kilo", factor: 1e3 },
  { symbol: "h", name: "hecto", factor: 1e2 },
  { symbol: "da", name: "deca", factor: 1e1 },
  { symbol: "d", name: "deci", factor: 1e-1 },
  { symbol: "c", name: "centi", factor: 1e-2 },
  { symbol: "m", name: "milli", factor: 1e-3 },
  { symbol: "μ", aliases: ["u"], name: "micro", factor: 1e-6 },
  { symbol: "n", name: "nano", factor: 1e-9 },
  { symbol: "p", name: "pico", factor: 1e-12 },
];

// Exact by definition. Standard gravity defines the units; it is not the course's g.
const STANDARD_GRAVITY = 9.80665;
const INCH = 0.0254;
const FOOT = 0.3048;
const MILE = 1609.344;
const POUND = 0.45359237;
const POUND_FORCE = POUND * STANDARD_GRAVITY;
const PSI = POUND_FORCE / INCH ** 2;
const US_GALLON = 231 * INCH ** 3;
const DAY = 24 * 3600;
export const REVOLUTION = 2 * Math.PI;
export const MILLION_REV = "million\u00a0rev";

const LARGE = ["k", "M", "G"];

function family(dimension: Dimension, units: readonly Omit<BaseUnit, "dimension">[]): BaseUnit[] {
  return units.map((unit) => ({ ...unit, dimension }));
}

export const BASE_UNITS: readonly BaseUnit[] = [
  ...family(LENGTH, [
    { symbol: "m", factor: 1, names: ["metre", "meter", "mtr"], aliases: ["mts"], usualPrefixes: ["k", "c", "m", "μ"] },
    { symbol: "μm", factor: 1e-6, names: ["micron"] },
    { symbol: "in", factor: INCH, aliases: ['"'], names: ["inch", "inches"] },
    { symbol: "thou", factor: INCH / 1000, aliases: ["mil", "mils"] },
    { symbol: "ft", factor: FOOT, aliases: ["'"], names: ["foot", "feet"] },
    { symbol: "yd", factor: 3 * FOOT, names: ["yard"] },
    { symbol: "mi", factor: MILE, names: ["mile"] },
  ]),
  ...family(VOLUME, [
    { symbol: "L", factor: 1e-3, aliases: ["l"], names: ["litre", "liter", "ltr", "lit"], usualPrefixes: ["m"] },
    { symbol: "cc", factor: 1e-6 },
    { symbol: "gal", factor: US_GALLON, names: ["gallon"] },
  ]),
  ...family(FLOW, [
    { symbol: "L/min", factor: 1e-3 / 60, names: ["lpm"] },
    { symbol: "gpm", factor: US_GALLON / 60, names: ["gpm"] },
  ]),
  ...family(VISCOSITY, [
    { symbol: "P", factor: 0.1, names: ["poise"] },
    { symbol: "cP", factor: 1e-3, aliases: ["cPs"], names: ["centipoise"] },
    { symbol: "reyn", factor: PSI, names: ["reyn"], usualPrefixes: ["μ"] },
  ]),
  ...family(KINEMATIC_VISCOSITY, [
    { symbol: "St", factor: 1e-4, names: ["stoke"] },
    { symbol: "cSt", factor: 1e-6, names: ["centistoke"] },
  ]),
  ...family(MASS, [
    { symbol: "g", factor: 1e-3, names: ["gram", "gramme", "gm"], usualPrefixes: ["k", "m"] },
    { symbol: "kg", factor: 1, aliases: ["kgs"] },
    { symbol: "t", factor: 1e3, names: ["tonne"] },
    { symbol: "lb", factor: POUND, aliases: ["lbs", "lbm"], names: ["pound"] },
    { symbol: "oz", factor: POUND / 16, names: ["ounce"] },
    { symbol: "slug", factor: POUND_FORCE / FOOT, names: ["slug"] },
  ]),
  ...family(TIME, [
    { symbol: "s", factor: 1, names: ["second", "sec"], usualPrefixes: ["m", "μ"] },
    { symbol: "min", factor: 60, names: ["minute", "min"] },
    { symbol: "h", factor: 3600, names: ["hour", "hr"] },
    { symbol: "day", factor: DAY, names: ["day"] },
    { symbol: "year", factor: 365 * DAY, names: ["year", "yr"] },
  ]),
  ...family(TEMPERATURE, [
    { symbol: "K", factor: 1, names: ["kelvin"], usualPrefixes: [] },
    { symbol: "°C", factor: 1, zero: 273.15, aliases: ["degC", "C", "oC"], names: ["celsius", "centigrade"] },
    { symbol: "°F", factor: 5 / 9, zero: (459.67 * 5) / 9, aliases: ["degF", "F", "oF"], names: ["fahrenheit"] },
    { symbol: "°R", factor: 5 / 9, aliases: ["degR"], names: ["rankine"] },
  ]),
  ...family(PURE, [
    { symbol: "%", factor: 0.01, names: ["percent"] },
    { symbol: "teeth", factor: 1, names: ["teeth", "tooth"] },
    { symbol: "BHN", factor: 1, aliases: ["HB"], names: ["bhn", "brinell"] },
    { symbol: "rad", factor: 1, angle: 1, names: ["radian", "rad"], usualPrefixes: ["m"] },
    { symbol: "°", factor: Math.PI / 180, angle: 1, names: ["degree", "deg"] },
    { symbol: "arcmin", factor: Math.PI / 10800, angle: 1, aliases: ["'"] },
    { symbol: "rev", factor: REVOLUTION, angle: 1, aliases: ["r"], names: ["revolution", "rev", "turn", "rotation"] },
    { symbol: "Mrev", factor: 1e6 * REVOLUTION, angle: 1, aliases: ["Mrevs"] },
    // A bearing's life as its formulas take it: a plain count of millions, where Mrev is an angle.
    { symbol: MILLION_REV, factor: 1, names: ["millionrev"] },
  ]),
  ...family(RATE, [
    { symbol: "rpm", factor: REVOLUTION / 60, angle: 1, names: ["rpm"] },
    { symbol: "rps", factor: REVOLUTION, angle: 1 },
    { symbol: "Hz", factor: 1, names: ["hertz"], usualPrefixes: LARGE },
  ]),
  ...family(SPEED, [
    { symbol: "km/h", factor: 1 / 3.6, aliases: ["kmph", "kph", "kmh"] },
    { symbol: "m/s", factor: 1, aliases: ["mps"] },
    { symbol: "mph", factor: MILE / 3600 },
    { symbol: "ft/s", factor: FOOT, aliases: ["fps"] },
    { symbol: "ft/min", factor: FOOT / 60, aliases: ["fpm"] },
  ]),
  ...family(FORCE, [
    { symbol: "N", factor: 1, names: ["newton"], usualPrefixes: LARGE },
    { symbol: "gf", factor: STANDARD_GRAVITY / 1000, usualPrefixes: ["k"] },
    { symbol: "kp", factor: STANDARD_GRAVITY, names: ["kilopond"] },
    { symbol: "tf", factor: STANDARD_GRAVITY * 1000 },
    { symbol: "dyn", factor: 1e-5, names: ["dyne"] },
    // US practice writes lb and oz for force as well as mass; the dimension wanted decides.
    { symbol: "lbf", factor: POUND_FORCE, aliases: ["lb", "lbs"], names: ["pound"] },
    { symbol: "ozf", factor: POUND_FORCE / 16, aliases: ["oz"], names: ["ounce"] },
    { symbol: "kip", factor: POUND_FORCE * 1000, aliases: ["klbf", "klb"], names: ["kip"] },
  ]),
  ...family(PRESSURE, [
    { symbol: "Pa", factor: 1, names: ["pascal"], usualPrefixes: LARGE },
    { symbol: "bar", factor: 1e5, names: ["bar"], usualPrefixes: ["m"] },
    { symbol: "atm", factor: 101325, names: ["atmosphere"] },
    { symbol: "at", factor: STANDARD_GRAVITY * 1e4, aliases: ["ksc"] },
    { symbol: "psi", factor: PSI, usualPrefixes: ["k", "M"] },
    { symbol: "ksi", factor: PSI * 1000 },
    { symbol: "mmHg", factor: 133.322387415 },
    { symbol: "psf", factor: PSI / 144 },
  ]),
  ...family(ENERGY, [
    { symbol: "J", factor: 1, names: ["joule"], usualPrefixes: LARGE },
    { symbol: "cal", factor: 4.1868, names: ["calorie"], usualPrefixes: ["k"] },
    { symbol: "Btu", factor: 1055.05585262, names: ["btu"] },
  ]),
  ...family(POWER, [
    { symbol: "W", factor: 1, names: ["watt"], usualPrefixes: LARGE },
    { symbol: "hp", factor: 550 * FOOT * POUND_FORCE, aliases: ["bhp"], names: ["horsepower"] },
    { symbol: "PS", factor: 75 * STANDARD_GRAVITY, aliases: ["CV"] },
  ]),
];
