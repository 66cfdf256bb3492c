import type { EngineFormula, MachineElement } from "../element";
import { deepGroove, thrustFactors } from "./rolling-tables";

const LOADS = { Fr: ["N", "radial load"], Fa: ["N", "axial load"] } as const;
const SIZES_OF_LOADS = { "Fr >= 0 and Fa >= 0": "give the size of each load, with no sign" };
const FACTORS = { e: ["", "ratio of the loads above which the axial load counts"], Y: ["", "axial factor"] } as const;
const EXPONENT = ["", "3 for balls, and 10/3 for rollers"] as const;
const EQUIVALENT_LOAD = ["N", "equivalent load"] as const;

/** A life is a plain number of millions of revolutions. */
const LIFE = "millionrev";

/** A force can be raised only to a fixed power, so each kind of bearing has its own formula. */
function meanLoad(kind: string, power: string, root: string): EngineFormula {
  const stages = [1, 2, 3];
  return {
    gives: `Steady load that wears a ${kind} bearing as much as three loads in turn`,
    unit: "N",
    parameters: Object.fromEntries(
      stages.flatMap((stage) => [
        [`w${stage}`, ["", `share of the revolutions under load ${stage}`]],
        [`P${stage}`, ["N", `load ${stage}`]],
      ]),
    ),
    is: `(${stages.map((stage) => `w${stage} * P${stage}^${power}`).join(" + ")})^${root}`,
    assumes: "Each revolution uses up its share of the life at its own load, and these shares add up.",
  };
}

export const rolling: MachineElement = {
  name: "rolling",
  title: "Rolling bearings",
  formulas: {
    ballLoad: {
      gives: "Equivalent load on a deep-groove ball bearing",
      unit: "N",
      parameters: { ...LOADS, V: ["", "1, or 1.2 if the outer ring turns"], ...FACTORS },
      is: "if(Fa > e * V * Fr, 0.56 * V * Fr + Y * Fa, V * Fr)",
      holds: SIZES_OF_LOADS,
    },
    staticLoad: {
      gives: "Equivalent load on a deep-groove ball bearing at rest",
      unit: "N",
      parameters: LOADS,
      is: "max(Fr, 0.6 * Fr + 0.5 * Fa)",
      holds: SIZES_OF_LOADS,
    },
    taperLoad: {
      gives: "Equivalent load on a tapered roller bearing",
      unit: "N",
      parameters: { ...LOADS, ...FACTORS },
      is: "if(Fa > e * Fr, 0.4 * Fr + Y * Fa, Fr)",
      holds: SIZES_OF_LOADS,
    },
    inducedThrust: {
      gives: "Thrust that a radial load makes in a tapered roller bearing",
      unit: "N",
      parameters: { Fr: LOADS.Fr, Y: FACTORS.Y },
      is: "0.5 * Fr / Y",
      holds: { "Y > 0": "the axial factor must be positive" },
    },
    life: {
      gives: "Life that 90 % of bearings reach",
      unit: LIFE,
      parameters: { C: ["N", "dynamic load rating"], P: EQUIVALENT_LOAD, k: EXPONENT },
      is: "(C / P)^k",
      holds: { "positive(C, P)": "the rating and the load must be positive" },
      assumes: `The rating is for a million revolutions. A life is a plain number of millions: give its step the unit \`${LIFE}\`.`,
    },
    rating: {
      gives: "Dynamic load rating needed",
      unit: "N",
      parameters: { P: EQUIVALENT_LOAD, L10: [LIFE, "life that 90 % must reach"], k: EXPONENT },
      is: "P * L10^(1 / k)",
      holds: { "positive(P, L10)": "the load and the life must be positive" },
    },
    ratingLife: {
      gives: "Life that 90 % must reach, so that the share R reaches L",
      unit: LIFE,
      parameters: { L: [LIFE, "life wanted"], R: ["", "reliability wanted"] },
      is: "L / (ln(R) / ln(0.9))^(1 / 1.17)",
      holds: { "0 < R < 1": "a reliability must lie between 0 and 1" },
      assumes: "Lives follow a Weibull distribution of slope 1.17. Shigley's factors and those of ISO 281 differ.",
    },
    meanBallLoad: meanLoad("ball", "3", "(1/3)"),
    meanRollerLoad: meanLoad("roller", "(10/3)", "(3/10)"),
  },
  tables: { deepGroove, thrustFactors },
};
