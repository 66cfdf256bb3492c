import type { MachineElement } from "../element";

const PULLEYS = { D: ["m", "diameter of the large pulley"], d: ["m", "diameter of the small pulley"] } as const;
const DRIVE = { ...PULLEYS, C: ["m", "centre distance"] } as const;
const SPEED = { v: ["m/s", "belt speed"] } as const;
const MASS = { m: ["kg/m", "mass of the belt per length"] } as const;
const RATIO = { r: ["", "tension ratio"] } as const;
const TIGHT = { P1: ["N", "tight-side tension"] } as const;
const CENTRIFUGAL = { P_c: ["N", "centrifugal tension"] } as const;
const FLAT = { t: ["m", "thickness"], sigma: ["Pa", "allowed stress"], rho: ["kg/m^3", "density"], ...RATIO } as const;

const IN_ORDER = { "0 < d <= D": "the small pulley must have a diameter, and cannot be the larger one" };
const APART = { ...IN_ORDER, "C > (D + d) / 2": "the pulleys would touch" };
const GRIPS = { "r > 1": "the belt needs friction and an angle of wrap" };
const TOO_FAST = "at this speed the centrifugal tension alone is more than the belt may carry";
const FLAT_GRIPS = { ...GRIPS, "rho >= 0": "a density cannot be negative", "sigma > rho * v^2": TOO_FAST };

const NEARLY_EXACT = "The strands' slope is taken as small. The result is within 0.1 % while C is at least 2D.";
const AT_SLIP = "The belt is about to slip on the small pulley. Both tensions include the centrifugal tension.";

export const belt: MachineElement = {
  name: "belt",
  title: "Flat belts and V-belts",
  formulas: {
    speed: {
      gives: "Belt speed",
      unit: "m/s",
      parameters: { omega: ["rad/s", "speed of a pulley"], d: ["m", "its diameter"] },
      is: "omega * d / 2",
      holds: { "positive(omega, d)": "the speed and the diameter must be positive" },
      assumes: "The belt's thickness and creep are neglected.",
    },
    openWrap: {
      gives: "Angle of wrap on the small pulley of an open drive",
      unit: "rad",
      parameters: DRIVE,
      is: "180 deg - 2 * asin((D - d) / (2 * C))",
      holds: APART,
    },
    crossedWrap: {
      gives: "Angle of wrap on each pulley of a crossed drive",
      unit: "rad",
      parameters: DRIVE,
      is: "180 deg + 2 * asin((D + d) / (2 * C))",
      holds: APART,
    },
    openLength: {
      gives: "Length of an open belt",
      unit: "m",
      parameters: DRIVE,
      is: "2 * C + pi * (D + d) / 2 + (D - d)^2 / (4 * C)",
      holds: APART,
      assumes: NEARLY_EXACT,
    },
    crossedLength: {
      gives: "Length of a crossed belt",
      unit: "m",
      parameters: DRIVE,
      is: "2 * C + pi * (D + d) / 2 + (D + d)^2 / (4 * C)",
      holds: APART,
      assumes: "The strands' slope is taken as small. The result is within 0.3 % while C is at least 2D.",
    },
    spareLength: {
      gives: "Length B that is left after half a turn round each pulley",
      unit: "m",
      parameters: { L: ["m", "length of the belt"], ...PULLEYS },
      is: "L - pi * (D + d) / 2",
      holds: IN_ORDER,
    },
    centreDistance: {
      gives: "Centre distance of an open drive",
      unit: "m",
      parameters: { B: ["m", "length left after half a turn round each pulley"], ...PULLEYS },
      is: "(B + sqrt(B^2 - 2 * (D - d)^2)) / 4",
      holds: { ...IN_ORDER, "B > D + d + (D - d)^2 / (2 * (D + d))": "the belt is too short for these pulleys" },
      assumes: "This is the length of an open belt, solved for C.",
    },
    tensionRatio: {
      gives: "Ratio of the tensions at the point of slip, each less the centrifugal tension",
      unit: "",
      parameters: {
        mu: ["", "coefficient of friction"],
        wrap: ["rad", "angle of wrap"],
        groove: ["rad", "whole angle of the groove"],
      },
      is: "band.tensionRatio(mu / sin(groove / 2), wrap)",
      holds: { "0 < groove <= 180 deg": "the groove's angle must be above 0° and at most 180°" },
      assumes: "A flat belt has a groove of 180°. A V-belt touches only the flanks.",
    },
    centrifugalTension: {
      gives: "Centrifugal tension",
      unit: "N",
      parameters: { ...MASS, ...SPEED },
      is: "m * v^2",
      holds: { "m >= 0": "a mass cannot be negative" },
    },
    slackTension: {
      gives: "Slack-side tension",
      unit: "N",
      parameters: { ...TIGHT, ...CENTRIFUGAL, ...RATIO },
      is: "P_c + (P1 - P_c) / r",
      holds: { ...GRIPS, "P1 > P_c": TOO_FAST },
      assumes: AT_SLIP,
    },
    tightTension: {
      gives: "Tight-side tension of a belt with a fixed initial tension",
      unit: "N",
      parameters: { P_0: ["N", "initial tension, the mean of the two sides"], ...CENTRIFUGAL, ...RATIO },
      is: "P_c + 2 * r * (P_0 - P_c) / (r + 1)",
      holds: { ...GRIPS, "P_0 > P_c": "at this speed the belt would lift off the pulley" },
      assumes: AT_SLIP,
    },
    power: {
      gives: "Power that a belt carries",
      unit: "W",
      parameters: { ...TIGHT, P2: ["N", "slack-side tension"], ...SPEED },
      is: "(P1 - P2) * v",
      holds: { "0 < P2 < P1": "the tight side must pull harder than the slack side" },
    },
    capacity: {
      gives: "Power that a belt can carry at its greatest tension",
      unit: "W",
      parameters: { ...TIGHT, ...MASS, ...SPEED, ...RATIO },
      is: "(P1 - belt.centrifugalTension(m, v)) * (1 - 1 / r) * v",
      holds: GRIPS,
      assumes: `${AT_SLIP} Below zero, the belt is too fast to carry anything.`,
    },
    bestSpeed: {
      gives: "Belt speed at which the power is greatest",
      unit: "m/s",
      parameters: { P_0: ["N", "tension that is fixed: the tight side's, or the mean of both"], ...MASS },
      is: "sqrt(P_0 / (3 * m))",
      holds: { "positive(P_0, m)": "the tension and the belt's mass must be positive" },
      assumes: AT_SLIP,
    },
    flatWidth: {
      gives: "Least width of a flat belt",
      unit: "m",
      parameters: { H: ["W", "power"], ...SPEED, ...FLAT },
      is: "H / (v * t * (sigma - rho * v^2) * (1 - 1 / r))",
      holds: FLAT_GRIPS,
      assumes: "The tight side is at the allowed stress, and the belt is about to slip. Bending stress is neglected.",
    },
  },
  tables: {
    vSections: {
      label: "V-belt sections",
      source: "The catalogues of Optibelt and Rubena. The area is worked out for flanks at 40°.",
      columns: {
        name: { label: "Section" },
        top: { label: "Top width", symbol: "b", unit: "mm" },
        height: { label: "Height", symbol: "h", unit: "mm" },
        pitchWidth: { label: "Pitch width", symbol: "b_p", unit: "mm" },
        least: { label: "Least pulley", symbol: "d_{\\mathrm{min}}", unit: "mm" },
        mass: { label: "Mass", symbol: "m", unit: "kg/m" },
        area: { label: "Area", symbol: "A", unit: "mm^2" },
      },
      rows: [
        ["A", 13, 8, 11, 71, 0.11, 81],
        ["B", 17, 11, 14, 112, 0.19, 143],
        ["C", 22, 14, 19, 180, 0.32, 237],
        ["D", 32, 20, 27, 355, 0.66, 494],
      ],
    },
  },
};
