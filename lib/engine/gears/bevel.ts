import type { MachineElement } from "../element";
import { BENDING, FACE, HAS_TEETH, MODULE, PRESSURE_ANGLE, TANGENTIAL, TEETH, WEAR } from "./parameters";

const PITCH_ANGLE = { gamma: ["rad", "pitch angle of the pinion"] } as const;
const ACUTE_CONE = { "0 < gamma < 90 deg": "the pitch angle must be between 0° and 90°" };
const SQUARE_SHAFTS = "The shafts meet at 90°.";
const LARGE_END = "The module, the diameter and the force are those at the large end.";

export const bevel: MachineElement = {
  name: "bevel",
  title: "Straight bevel gears",
  formulas: {
    pitchAngle: {
      gives: "Pitch angle of the pinion",
      unit: "rad",
      parameters: TEETH,
      is: "atan(z1 / z2)",
      holds: HAS_TEETH,
      assumes: SQUARE_SHAFTS,
    },
    coneDistance: {
      gives: "Distance from the apex to the large end, along the pitch cone",
      unit: "m",
      parameters: { ...MODULE, ...TEETH },
      is: "m * sqrt(z1^2 + z2^2) / 2",
      holds: HAS_TEETH,
      assumes: `${SQUARE_SHAFTS} The module is that at the large end.`,
    },
    meanRadius: {
      gives: "Pitch radius of the pinion at the middle of the face",
      unit: "m",
      parameters: { ...MODULE, z1: TEETH.z1, ...FACE, ...PITCH_ANGLE },
      is: "(m * z1 - b * sin(gamma)) / 2",
      holds: ACUTE_CONE,
    },
    radialForce: {
      gives: "Radial force on the pinion, which is the axial force on the gear",
      unit: "N",
      parameters: { ...TANGENTIAL, ...PRESSURE_ANGLE, ...PITCH_ANGLE },
      is: "gear.radialForce(Pt, alpha) * cos(gamma)",
      holds: ACUTE_CONE,
      assumes: SQUARE_SHAFTS,
    },
    axialForce: {
      gives: "Axial force on the pinion, which is the radial force on the gear",
      unit: "N",
      parameters: { ...TANGENTIAL, ...PRESSURE_ANGLE, ...PITCH_ANGLE },
      is: "gear.radialForce(Pt, alpha) * sin(gamma)",
      holds: ACUTE_CONE,
      assumes: SQUARE_SHAFTS,
    },
    virtualTeeth: {
      gives: "Teeth of the spur gear that has the pinion's tooth form",
      unit: "",
      parameters: { z1: TEETH.z1, ...PITCH_ANGLE },
      is: "z1 / cos(gamma)",
      holds: ACUTE_CONE,
    },
    beamStrength: {
      gives: "Tangential force that a tooth can carry in bending",
      unit: "N",
      parameters: { ...MODULE, ...FACE, ...BENDING, A0: ["m", "cone distance"] },
      is: "gear.beamStrength(m, b, sigma, Y) * (1 - b / A0)",
      holds: { "b < A0": "the face must end before the apex" },
      assumes: `${LARGE_END} The face is at most a third of the cone distance.`,
    },
    ratioFactor: {
      gives: "Ratio factor",
      unit: "",
      parameters: { ...TEETH, ...PITCH_ANGLE },
      is: "2 * z2 / (z2 + z1 * tan(gamma))",
      holds: { ...HAS_TEETH, ...ACUTE_CONE },
      assumes: SQUARE_SHAFTS,
    },
    wearStrength: {
      gives: "Tangential force that the flanks can carry without pitting",
      unit: "N",
      parameters: { ...WEAR, ...PITCH_ANGLE },
      is: "0.75 * gear.wearStrength(b, Q, d1, K) / cos(gamma)",
      holds: ACUTE_CONE,
      assumes: `${LARGE_END} The shafts bend, so that three quarters of the face carries the load.`,
    },
  },
};
