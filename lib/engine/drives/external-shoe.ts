import type { MachineElement } from "../element";

export const externalShoe: MachineElement = {
  name: "externalShoe",
  title: "Long external shoes",
  formulas: {
    frictionMoment: {
      gives: "Moment of the friction forces about a hinge outside the drum",
      unit: "N*m",
      parameters: {
        K: ["N", "load intensity"],
        mu: ["", "coefficient of friction"],
        R: ["m", "drum radius"],
        h: ["m", "distance of the hinge from the centre"],
        theta1: ["rad", "start of the lining"],
        theta2: ["rad", "end of the lining"],
      },
      is: "shoe.torque(K, mu, R, theta1, theta2) - mu * K * h / 4 * (cos(2 * theta1) - cos(2 * theta2))",
      holds: { "0 < R < h": "the hinge must lie outside the drum" },
      assumes:
        "A positive moment helps the effort when the drum moves from the hinge to the free end. The formulas for an internal shoe give the pressure, the normal moment and the torque.",
    },
  },
};
