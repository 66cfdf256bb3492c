import type { MachineElement } from "../element";
import { ACUTE_PRESSURE_ANGLE, BENDING, FACE, MODULE } from "./parameters";

const STARTS = { z1: ["", "number of threads on the worm"] } as const;
const SPEED = { n: ["rad/s", "speed of the worm"] } as const;
const LEAD_ANGLE = { gamma: ["rad", "lead angle"] } as const;
const ANGLES = { alpha: ["rad", "normal pressure angle"], ...LEAD_ANGLE } as const;
const THREAD = { ...ANGLES, mu: ["", "coefficient of friction"] } as const;
const NORMAL = { Pn: ["N", "normal force on the thread"] } as const;
const ACUTE_LEAD = { "0 < gamma < 90 deg": "the lead angle must be between 0° and 90°" };
const ACUTE_ANGLES = { ...ACUTE_PRESSURE_ANGLE, ...ACUTE_LEAD };
const DRIVES = {
  ...ACUTE_ANGLES,
  "mu >= 0": "friction cannot be negative",
  "mu * tan(gamma) < cos(alpha)": "friction must not stop the worm from turning the wheel",
};
const WORM_DRIVES = "The worm drives, and the shafts cross at 90°.";

export const worm: MachineElement = {
  name: "worm",
  title: "Worm gears",
  formulas: {
    leadAngle: {
      gives: "Lead angle, from the plane square to the worm's axis",
      unit: "rad",
      parameters: { ...STARTS, q: ["", "pitch diameter of the worm, in modules"] },
      is: "atan(z1 / q)",
      holds: { "positive(z1, q)": "the worm must have a thread and a diameter" },
    },
    slidingVelocity: {
      gives: "Velocity at which the thread slides over the wheel's teeth",
      unit: "m/s",
      parameters: { ...SPEED, d1: ["m", "pitch diameter of the worm"], ...LEAD_ANGLE },
      is: "n * d1 / (2 * cos(gamma))",
      holds: ACUTE_LEAD,
    },
    wheelVelocity: {
      gives: "Pitch-line velocity of the wheel",
      unit: "m/s",
      parameters: { ...SPEED, ...STARTS, m: ["m", "axial module"] },
      is: "n * z1 * m / 2",
    },
    normalForce: {
      gives: "Normal force on the thread",
      unit: "N",
      parameters: { Pt: ["N", "tangential force on the worm"], ...THREAD },
      is: "Pt / (cos(alpha) * sin(gamma) + mu * cos(gamma))",
      holds: DRIVES,
      assumes: WORM_DRIVES,
    },
    axialForce: {
      gives: "Axial force on the worm, which is the tangential force on the wheel",
      unit: "N",
      parameters: { ...NORMAL, ...THREAD },
      is: "Pn * (cos(alpha) * cos(gamma) - mu * sin(gamma))",
      holds: DRIVES,
      assumes: WORM_DRIVES,
    },
    radialForce: {
      gives: "Radial force on the worm and on the wheel",
      unit: "N",
      parameters: { ...NORMAL, alpha: ANGLES.alpha },
      is: "Pn * sin(alpha)",
      holds: ACUTE_PRESSURE_ANGLE,
    },
    efficiency: {
      gives: "Efficiency of the mesh",
      unit: "",
      parameters: THREAD,
      is: "(cos(alpha) - mu * tan(gamma)) / (cos(alpha) + mu / tan(gamma))",
      holds: DRIVES,
      assumes: `${WORM_DRIVES} Losses in bearings and oil are left out.`,
    },
    lockingFriction: {
      gives: "Least coefficient of friction at which the wheel cannot drive the worm",
      unit: "",
      parameters: ANGLES,
      is: "cos(alpha) * tan(gamma)",
      holds: ACUTE_ANGLES,
    },
    bendingLoad: {
      gives: "Tangential force that the wheel may carry in bending, by Lewis",
      unit: "N",
      parameters: { ...MODULE, ...FACE, ...BENDING, Cv: ["", "velocity factor"] },
      is: "Cv * gear.beamStrength(m, b, sigma, Y)",
    },
    wearLoad: {
      gives: "Tangential force that the wheel may carry in wear",
      unit: "N",
      parameters: { K: ["Pa", "wear factor of the two materials"], ...FACE, ...MODULE, z2: ["", "teeth on the wheel"] },
      is: "K * b * m * z2",
      holds: { "positive(K, b, m, z2)": "the wear factor and the wheel's sizes must be positive" },
    },
    heat: {
      gives: "Rate at which heat is generated",
      unit: "W",
      parameters: { eta: ["", "efficiency"], power: ["W", "input power"] },
      is: "(1 - eta) * power",
      holds: { "0 < eta <= 1": "the efficiency must be above 0 and at most 1" },
    },
    temperatureRise: {
      gives: "Steady temperature of the oil above the air",
      unit: "K",
      parameters: {
        heat: ["W", "rate at which heat is generated"],
        k: ["W/(m^2*K)", "heat transfer coefficient from the oil to the air"],
        A: ["m^2", "area of the housing"],
      },
      is: "heat / (k * A)",
      holds: { "positive(k, A)": "the heat transfer coefficient and the area must be positive" },
    },
  },
};
