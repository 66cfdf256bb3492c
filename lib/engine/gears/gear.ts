import type { MachineElement } from "../element";
import {
  ACUTE_PRESSURE_ANGLE,
  BENDING,
  FACE,
  HAS_TEETH,
  MODULE,
  PRESSURE_ANGLE,
  TANGENTIAL,
  TEETH,
  WEAR,
} from "./parameters";
import { lewisFactors, preferredModules } from "./tables";

const VELOCITY = { v: ["m/s", "pitch-line velocity"] } as const;
const DIAMETERS = {
  d1: ["m", "pitch diameter of the driver"],
  d2: ["m", "pitch diameter of the driven gear"],
} as const;
const SERVICE = { Cs: ["", "service factor"] } as const;
const VELOCITY_FACTOR = { Cv: ["", "velocity factor"] } as const;
const FORWARD = { "v >= 0": "the velocity cannot be negative" };
const MOVING = { "v > 0": "the gears must be turning" };
const STEELS = "Steel on steel, with 20° teeth.";

export const gear: MachineElement = {
  name: "gear",
  title: "Spur gears, and what all gears share",
  tables: { lewisFactors, preferredModules },
  formulas: {
    pitchDiameter: {
      gives: "Pitch diameter",
      unit: "m",
      parameters: { ...MODULE, z: ["", "number of teeth"] },
      is: "m * z",
      holds: { "positive(m, z)": "the module and the number of teeth must be positive" },
    },
    centreDistance: {
      gives: "Centre distance of an external pair",
      unit: "m",
      parameters: DIAMETERS,
      is: "(d1 + d2) / 2",
    },
    pitchVelocity: {
      gives: "Pitch-line velocity",
      unit: "m/s",
      parameters: { n: ["rad/s", "speed"], d: ["m", "pitch diameter of the same gear"] },
      is: "n * d / 2",
    },
    tangentialForce: {
      gives: "Tangential force that carries a torque",
      unit: "N",
      parameters: { T: ["N*m", "torque"], d: ["m", "pitch diameter of the same gear"] },
      is: "2 * T / d",
      holds: { "d > 0": "the pitch diameter must be positive" },
    },
    radialForce: {
      gives: "Radial force on a tooth",
      unit: "N",
      parameters: { ...TANGENTIAL, alpha: ["rad", "pressure angle in the plane of rotation"] },
      is: "Pt * tan(alpha)",
      holds: ACUTE_PRESSURE_ANGLE,
      assumes: "No friction between the teeth.",
    },
    normalForce: {
      gives: "Whole force on a spur tooth",
      unit: "N",
      parameters: { ...TANGENTIAL, ...PRESSURE_ANGLE },
      is: "Pt / cos(alpha)",
      holds: ACUTE_PRESSURE_ANGLE,
      assumes: "No friction between the teeth.",
    },
    tipReach: {
      gives: "Length of the line of action from a gear's base circle to its tip circle",
      unit: "m",
      parameters: { ...MODULE, z: ["", "number of teeth"], ...PRESSURE_ANGLE },
      is: "m * sqrt((z / 2 + 1)^2 - (z / 2 * cos(alpha))^2)",
      holds: { ...ACUTE_PRESSURE_ANGLE, "positive(m, z)": "the module and the number of teeth must be positive" },
      assumes: "Full-depth teeth, whose tips stand one module above the pitch circle.",
    },
    contactRatio: {
      gives: "Mean number of pairs of teeth in contact",
      unit: "",
      parameters: {
        l1: ["m", "the pinion's tip reach"],
        l2: ["m", "the gear's tip reach"],
        a: ["m", "centre distance"],
        ...MODULE,
        ...PRESSURE_ANGLE,
      },
      is: "(l1 + l2 - a * sin(alpha)) / (pi * m * cos(alpha))",
      holds: { ...ACUTE_PRESSURE_ANGLE, "m > 0": "the module must be positive" },
      assumes: "Involute teeth that are not undercut.",
    },
    ordinaryVelocityFactor: {
      gives: "Velocity factor of ordinary cut teeth",
      unit: "",
      parameters: VELOCITY,
      is: "3 [m/s] / (3 [m/s] + v)",
      holds: FORWARD,
      assumes: "Empirical, for velocities under 10 m/s.",
    },
    hobbedVelocityFactor: {
      gives: "Velocity factor of accurately hobbed teeth",
      unit: "",
      parameters: VELOCITY,
      is: "6 [m/s] / (6 [m/s] + v)",
      holds: FORWARD,
      assumes: "Empirical, for velocities under 20 m/s.",
    },
    precisionVelocityFactor: {
      gives: "Velocity factor of precision teeth",
      unit: "",
      parameters: VELOCITY,
      is: "5.6 / (5.6 + sqrt(v / (1 [m/s])))",
      holds: FORWARD,
      assumes: "Empirical. It is also used for helical teeth and generated bevel teeth.",
    },
    beamStrength: {
      gives: "Tangential force that a tooth can carry in bending, by Lewis",
      unit: "N",
      parameters: { ...MODULE, ...FACE, ...BENDING },
      is: "m * b * sigma * Y",
      holds: { "positive(m, b, sigma, Y)": "the module, face width, stress and form factor must be positive" },
      assumes: "One tooth carries the whole force at its tip, evenly across its face.",
    },
    ratioFactor: {
      gives: "Ratio factor of an external pair",
      unit: "",
      parameters: TEETH,
      is: "2 * z2 / (z1 + z2)",
      holds: HAS_TEETH,
    },
    loadStressFactor: {
      gives: "Load-stress factor from the surface hardness",
      unit: "Pa",
      parameters: { BHN: ["", "Brinell hardness"] },
      is: "0.16 MPa * (BHN / 100)^2",
      holds: { "BHN > 0": "the hardness must be positive" },
      assumes: STEELS,
    },
    hardness: {
      gives: "Brinell hardness that gives a load-stress factor",
      unit: "",
      parameters: { K: WEAR.K },
      is: "100 * sqrt(K / (0.16 MPa))",
      holds: { "K > 0": "the load-stress factor must be positive" },
      assumes: STEELS,
    },
    wearStrength: {
      gives: "Tangential force that the flanks can carry without pitting, by Buckingham",
      unit: "N",
      parameters: WEAR,
      is: "b * Q * d1 * K",
      holds: { "positive(b, Q, d1, K)": "the face width, diameter and factors must be positive" },
    },
    effectiveLoad: {
      gives: "Effective load on a tooth, by the velocity factor",
      unit: "N",
      parameters: { ...SERVICE, ...TANGENTIAL, ...VELOCITY_FACTOR },
      is: "Cs * Pt / Cv",
      holds: { "positive(Cs, Cv)": "the factors must be positive" },
    },
    ratedPower: {
      gives: "Power that a pair may transmit",
      unit: "W",
      parameters: {
        Sb: ["N", "beam strength"],
        Sw: ["N", "wear strength"],
        ...VELOCITY_FACTOR,
        ...VELOCITY,
        ...SERVICE,
        fos: ["", "factor of safety"],
      },
      is: "min(Sb, Sw) * Cv * v / (Cs * fos)",
      holds: { ...MOVING, "positive(Cs, fos)": "the service factor and the factor of safety must be positive" },
    },
    leastModule: {
      gives: "Least module at which the pinion's teeth are strong enough in bending",
      unit: "m",
      parameters: {
        T: ["N*m", "torque on the pinion, times the service factor and the factor of safety"],
        z: ["", "pitch diameter of the pinion, in modules"],
        k: ["", "face width, in modules"],
        ...BENDING,
        ...VELOCITY_FACTOR,
      },
      is: "cbrt(2 * T / (z * k * sigma * Y * Cv))",
      holds: { "positive(T, z, k, sigma, Y, Cv)": "the torque, sizes, stress and factors must be positive" },
      assumes: "The velocity factor depends on the module, so start from a trial value and repeat.",
    },
    errorLoad: {
      gives: "Force that bends a pair of teeth by their error, added to the tangential force",
      unit: "N",
      parameters: {
        C: ["Pa", "deformation factor"],
        e: ["m", "sum of the two teeth's errors"],
        ...FACE,
        ...TANGENTIAL,
      },
      is: "C * e * b + Pt",
      holds: { "C > 0 and e >= 0": "the deformation factor must be positive, and the error cannot be negative" },
    },
    dynamicLoad: {
      gives: "Extra load from tooth errors, by Buckingham",
      unit: "N",
      parameters: { ...VELOCITY, X: ["N", "error load"] },
      is: "21 * v * X / (21 * v + sqrt(X / (1 [N])) * 1 [m/s])",
      holds: { ...MOVING, "X > 0": "the teeth must carry a load" },
      assumes: "Empirical. It is the increment alone, without the tangential force.",
    },
  },
};
