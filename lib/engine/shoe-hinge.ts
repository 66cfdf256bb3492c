import type { MachineElement } from "./element";

const LINING = { theta1: ["rad", "start of the lining"], theta2: ["rad", "end of the lining"] } as const;
const SPAN = { "0 <= theta1 < theta2 <= 180 deg": "the lining must start before it ends, within 0° to 180°" };
const INTENSITY = { K: ["N", "load intensity"] } as const;
const LOADS = {
  N_x: ["N", "resultant of the normal forces along the line from the hinge to the centre"],
  N_y: ["N", "their resultant square to that line"],
  mu: ["", "coefficient of friction"],
  P: ["N", "effort"],
  gamma: ["rad", "angle by which the effort is turned from y toward x"],
} as const;
const SINE = "A rigid shoe and drum: pressure goes as sin φ, measured at the centre from the hinge.";
const AXES = "x runs from the centre through the hinge, and y is square to it, toward the lining.";

export const shoeHinge: MachineElement = {
  name: "shoeHinge",
  title: "Internal shoes: hinge reactions and self-locking",
  formulas: {
    normalAlong: {
      gives: "Resultant of the normal forces, along the line from the hinge to the centre",
      unit: "N",
      parameters: { ...INTENSITY, ...LINING },
      is: "K / 4 * (cos(2 * theta1) - cos(2 * theta2))",
      holds: SPAN,
      assumes: SINE,
    },
    normalAcross: {
      gives: "Resultant of the normal forces, square to that line and away from the lining",
      unit: "N",
      parameters: { ...INTENSITY, ...LINING },
      is: "K / 4 * (2 * (theta2 - theta1) - (sin(2 * theta2) - sin(2 * theta1)))",
      holds: SPAN,
      assumes: SINE,
    },
    leadingAlong: {
      gives: "Hinge reaction along x on a leading shoe",
      unit: "N",
      parameters: LOADS,
      is: "N_x - mu * N_y - P * sin(gamma)",
      assumes: AXES,
    },
    leadingAcross: {
      gives: "Hinge reaction along y on a leading shoe",
      unit: "N",
      parameters: LOADS,
      is: "N_y + mu * N_x - P * cos(gamma)",
      assumes: AXES,
    },
    trailingAlong: {
      gives: "Hinge reaction along x on a trailing shoe",
      unit: "N",
      parameters: LOADS,
      is: "N_x + mu * N_y - P * sin(gamma)",
      assumes: AXES,
    },
    trailingAcross: {
      gives: "Hinge reaction along y on a trailing shoe",
      unit: "N",
      parameters: LOADS,
      is: "N_y - mu * N_x - P * cos(gamma)",
      assumes: AXES,
    },
    lockingFriction: {
      gives: "Least coefficient of friction at which a leading shoe self-locks",
      unit: "",
      parameters: {
        mu: ["", "any coefficient of friction"],
        M_N: ["N*m", "normal moment"],
        M_f: ["N*m", "friction moment with that coefficient, at the same pressure"],
      },
      is: "mu * M_N / M_f",
      holds: { "positive(mu, M_N, M_f)": "friction and both moments must be positive" },
      assumes: "No return spring. A trailing shoe cannot lock.",
    },
  },
};
