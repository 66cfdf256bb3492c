import type { MachineElement } from "./element";

const MU = { mu: ["", "coefficient of friction"] } as const;

export const sizing: MachineElement = {
  name: "sizing",
  title: "Sizes of pads, pistons and clutch plates",
  formulas: {
    padInnerRadius: {
      gives: "Inner radius of an annular pad that gives a torque",
      unit: "m",
      parameters: {
        T: ["N*m", "torque of one pad"],
        ...MU,
        p: ["Pa", "pressure"],
        theta: ["rad", "angle of the pad"],
        Ro: ["m", "outer radius"],
      },
      is: "cbrt(Ro^3 - 3 * T / (mu * p * theta))",
      holds: {
        "positive(T, mu, p, theta)": "torque, friction, pressure and angle must be positive",
        "3 * T < mu * p * theta * Ro^3": "even a pad that reached the axis would not give this torque",
      },
      assumes: "The pad is small, so the pressure on it is uniform.",
    },
    pistonBore: {
      gives: "Bore of a piston that gives a force",
      unit: "m",
      parameters: { P: ["N", "force"], p: ["Pa", "pressure of the fluid"] },
      is: "sqrt(4 * P / (pi * p))",
      holds: { "positive(P, p)": "the force and the pressure must be positive" },
      assumes: "The seal's friction is neglected.",
    },
    clutchDiameter: {
      gives: "Outer diameter of a run-in plate clutch that carries a torque",
      unit: "m",
      parameters: {
        T: ["N*m", "torque"],
        pairs: ["", "pairs of friction faces"],
        ...MU,
        p: ["Pa", "highest pressure"],
        k: ["", "inner diameter over outer"],
      },
      is: "cbrt(8 * T / (pi * pairs * mu * p * k * (1 - k^2)))",
      holds: {
        "positive(T, pairs, mu, p)": "torque, the number of pairs, friction and pressure must be positive",
        "0 < k < 1": "the inner diameter must be positive and less than the outer",
      },
      assumes: "Uniform wear, so the pressure peaks at the inner edge.",
    },
  },
};
