import type { MachineElement } from "./element";

const RADII = { Ro: ["m", "outer radius"], Ri: ["m", "inner radius"] } as const;
const RING = {
  "Ri >= 0": "a radius cannot be negative",
  "Ri < Ro": "the inner radius must be less than the outer",
};

export const disc: MachineElement = {
  name: "disc",
  title: "Disc brakes",
  formulas: {
    frictionRadius: {
      gives: "Friction radius of an annular pad",
      unit: "m",
      parameters: RADII,
      is: "2 / 3 * ((Ro^3 - Ri^3) / (Ro^2 - Ri^2))",
      holds: RING,
      assumes: "The pad is small, so the pressure on it is uniform.",
    },
    padArea: {
      gives: "Area of an annular pad",
      unit: "m^2",
      parameters: { theta: ["rad", "angle of the pad"], ...RADII },
      is: "theta * (Ro^2 - Ri^2) / 2",
      holds: { ...RING, "0 < theta <= 360 deg": "a pad's angle must lie between 0° and 360°" },
    },
    padAngle: {
      gives: "Angle of an annular pad",
      unit: "rad",
      parameters: { A: ["m^2", "area of the pad"], ...RADII },
      is: "2 * A / (Ro^2 - Ri^2)",
      holds: { ...RING, "A > 0": "an area must be positive" },
    },
    circularPadRadius: {
      gives: "Radius of a circular pad",
      unit: "m",
      parameters: {
        T: ["N*m", "torque of one pad"],
        mu: ["", "coefficient of friction"],
        p: ["Pa", "average pressure"],
        delta: ["", "friction radius over e, the distance of the pad's centre from the axis"],
        ratio: ["", "pad radius over e"],
      },
      is: "cbrt(T * ratio / (pi * mu * p * delta))",
      holds: { "positive(T, mu, p, delta, ratio)": "torque, friction, pressure and both ratios must be positive" },
      assumes: "The friction force acts at δ e from the axis.",
    },
  },
};
