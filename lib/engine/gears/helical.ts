import type { MachineElement } from "../element";
import { ACUTE_PRESSURE_ANGLE, TANGENTIAL, WEAR } from "./parameters";

const NORMAL_MODULE = { mn: ["m", "normal module"] } as const;
const COUNT = { z: ["", "number of teeth"] } as const;
const HELIX = { psi: ["rad", "helix angle, from the axis"] } as const;
const ACUTE_HELIX = { "0 <= psi < 90 deg": "the helix angle must be at least 0° and under 90°" };

export const helical: MachineElement = {
  name: "helical",
  title: "Helical gears",
  formulas: {
    pitchDiameter: {
      gives: "Pitch diameter",
      unit: "m",
      parameters: { ...NORMAL_MODULE, ...COUNT, ...HELIX },
      is: "z * mn / cos(psi)",
      holds: { ...ACUTE_HELIX, "positive(mn, z)": "the module and the number of teeth must be positive" },
    },
    transversePressureAngle: {
      gives: "Pressure angle in the plane of rotation",
      unit: "rad",
      parameters: { alpha: ["rad", "normal pressure angle"], ...HELIX },
      is: "atan(tan(alpha) / cos(psi))",
      holds: { ...ACUTE_PRESSURE_ANGLE, ...ACUTE_HELIX },
    },
    axialForce: {
      gives: "Axial force on a tooth",
      unit: "N",
      parameters: { ...TANGENTIAL, ...HELIX },
      is: "Pt * tan(psi)",
      holds: ACUTE_HELIX,
      assumes: "No friction between the teeth.",
    },
    leastFaceWidth: {
      gives: "Face width from which neighbouring teeth overlap",
      unit: "m",
      parameters: { ...NORMAL_MODULE, ...HELIX },
      is: "pi * mn / sin(psi)",
      holds: { "0 < psi < 90 deg": "the helix angle must be between 0° and 90°" },
    },
    virtualTeeth: {
      gives: "Teeth of the spur gear that has the same tooth form",
      unit: "",
      parameters: { ...COUNT, ...HELIX },
      is: "z / cos(psi)^3",
      holds: ACUTE_HELIX,
    },
    wearStrength: {
      gives: "Tangential force that the flanks can carry without pitting",
      unit: "N",
      parameters: { ...WEAR, ...HELIX },
      is: "gear.wearStrength(b, Q, d1, K) / cos(psi)^2",
      holds: ACUTE_HELIX,
    },
  },
};
