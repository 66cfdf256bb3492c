import type { MachineElement } from "./element";

const DRUM = { D: ["m", "drum diameter"] } as const;
const TENSIONS = { P1: ["N", "tight-side tension"], P2: ["N", "slack-side tension"] } as const;
const GRIPS = { "0 < P2 < P1": "the tight side must pull harder than the slack side" };
const LEVEL = "A level lever passes beneath the drum, and the band goes over the top.";
const SLIPS = "The band slips over its whole arc.";

export const bandLever: MachineElement = {
  name: "bandLever",
  title: "Band brakes: the lever's geometry, and working backward",
  formulas: {
    lean: {
      gives: "Angle from the vertical of a run of band, positive if it leans outward from its pin",
      unit: "rad",
      parameters: {
        ...DRUM,
        c: ["m", "depth of the lever below the drum's centre"],
        x: ["m", "distance of the pin from the vertical centre line, toward the run's own side"],
      },
      is: "asin(D / (2 * sqrt(c^2 + x^2))) - atan(x / c)",
      holds: { "0 < D < 2 * c": "the lever must pass clear of the drum" },
      assumes: LEVEL,
    },
    leanFromCentreLine: {
      gives: "Angle from the vertical of a run whose pin is straight below the drum's centre",
      unit: "rad",
      parameters: { ...DRUM, c: ["m", "depth of the pin below the drum's centre"] },
      is: "asin(D / (2 * c))",
      holds: { "0 < D < 2 * c": "the lever must pass clear of the drum" },
      assumes: LEVEL,
    },
    wrapNeeded: {
      gives: "Angle of wrap that holds two tensions",
      unit: "rad",
      parameters: { ...TENSIONS, mu: ["", "coefficient of friction"] },
      is: "ln(P1 / P2) / mu",
      holds: { ...GRIPS, "mu > 0": "friction must be positive" },
      assumes: SLIPS,
    },
    frictionNeeded: {
      gives: "Coefficient of friction that holds two tensions",
      unit: "",
      parameters: { ...TENSIONS, wrap: ["rad", "angle of wrap"] },
      is: "ln(P1 / P2) / wrap",
      holds: { ...GRIPS, "wrap > 0": "the angle of wrap must be positive" },
      assumes: SLIPS,
    },
    widthNeeded: {
      gives: "Least width of a band",
      unit: "m",
      parameters: { P1: TENSIONS.P1, p: ["Pa", "highest pressure allowed"], ...DRUM },
      is: "2 * P1 / (p * D)",
      holds: { "positive(P1, p, D)": "the tension, the pressure and the diameter must be positive" },
      assumes: "A band with no stiffness in bending, lined over its whole width.",
    },
    lockingFriction: {
      gives: "Least coefficient of friction at which a differential brake self-locks",
      unit: "",
      parameters: {
        a: ["m", "arm of the end that opposes the effort"],
        b: ["m", "arm of the end that helps it"],
        wrap: ["rad", "angle of wrap"],
      },
      is: "ln(a / b) / wrap",
      holds: {
        "0 < b < a": "the end that opposes the effort must have the longer arm",
        "wrap > 0": "the angle of wrap must be positive",
      },
      assumes: "The end that helps the effort is the tight one. In the other rotation the brake cannot lock.",
    },
  },
};
