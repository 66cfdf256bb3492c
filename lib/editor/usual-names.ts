import { sameDimension } from "@/lib/units/dimension";
import { unitOf } from "@/lib/units/read-unit";
import type { Unit } from "@/lib/units/unit";

type Meaning = readonly [unit: string, words: RegExp | null, label: string, names: string];

/** What a quantity in a unit like this usually is, beside these words. One with no words is for any other. */
const MEANINGS: readonly Meaning[] = [
  ["mm", /diameter|across/, "Diameter", "d D"],
  ["mm", /radius|radii/, "Radius", "r R"],
  ["mm", /cent(?:re|er)s?\b|apart/, "Centre distance", "C"],
  ["mm", /wid(?:e|th)/, "Width", "b w"],
  ["mm", /thick/, "Thickness", "t"],
  ["mm", /pitch/, "Pitch", "p"],
  ["mm", /module/, "Module", "m"],
  ["mm", /height|high|deep|depth/, "Height", "h"],
  ["mm", null, "Length", "L a b c"],
  ["mm^2", null, "Area", "A"],
  ["N", /tension/, "Tension", "T1 T2"],
  ["N", /radial/, "Radial load", "Fr"],
  ["N", /axial|thrust/, "Axial load", "Fa"],
  ["N", /weigh/, "Weight", "W"],
  ["N", null, "Force", "F P"],
  ["N*m", /energy/, "Energy", "E"],
  ["N*m", null, "Torque", "T M"],
  ["kW", null, "Power", "P H"],
  ["MPa", /shear/, "Shear stress", "tau"],
  ["MPa", /stress|strength/, "Stress", "sigma"],
  ["MPa", /modulus/, "Modulus", "E G"],
  ["MPa", null, "Pressure", "p"],
  ["rpm", null, "Speed", "N n"],
  ["m/s", null, "Speed", "v u"],
  ["m/s^2", /gravit|\bg\b/, "Gravity", "g"],
  ["m/s^2", null, "Acceleration", "a"],
  ["deg", /wrap|lap\b|contact/, "Angle of wrap", "theta"],
  ["deg", null, "Angle", "alpha beta phi"],
  ["Mrev", null, "Life", "L"],
  ["h", /life/, "Life", "Lh"],
  ["s", null, "Time", "t"],
  ["kg", null, "Mass", "m M"],
  ["kg/m", null, "Mass per length", "m"],
  ["kg/m^3", null, "Density", "rho"],
  ["kg*m^2", null, "Moment of inertia", "I"],
  ["K", null, "Temperature", "T0"],
  ["cP", null, "Viscosity", "eta"],
  ["", /friction|μ/, "Coefficient of friction", "mu"],
  ["", /efficien/, "Efficiency", "eta"],
  ["", /teeth/, "Number of teeth", "z z2"],
  ["", /safety/, "Factor of safety", "fs"],
  ["", /ratio/, "Ratio", "i"],
  ["", null, "", "k"],
];

/** A label and names for a quantity, from the words just before and after it in its sentence. */
export function guessMeaning(unit: Unit, before: string, after: string): { label: string; names: string[] } {
  const lead = (before.split(/[.;?] |\n\n/).at(-1) ?? "").toLowerCase();
  const tail = `${unit.text} ${/^\W*(?:in )?\p{L}*/u.exec(after)?.[0]}`.toLowerCase();
  const alike = MEANINGS.filter(([like]) => {
    const usual = unitOf(like);
    const isLife = usual.text === "Mrev";
    return (
      sameDimension(usual.dimension, unit.dimension) && usual.angle === unit.angle && isLife === /rev$/.test(unit.text)
    );
  });
  const nearness = ([, words]: Meaning): number => {
    if (!words) return 0;
    if (words.test(tail)) return Number.MAX_SAFE_INTEGER;
    const last = [...lead.matchAll(new RegExp(words, "g"))].at(-1);
    return last ? last.index + 1 : -1;
  };
  const [, , label = "", names = "x"] = alike.toSorted((a, b) => nearness(b) - nearness(a))[0] ?? [];
  return { label, names: names.split(" ") };
}
