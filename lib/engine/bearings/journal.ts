import type { MachineElement } from "../element";
import { fullLength, halfLength } from "./journal-tables";

const RADIUS = ["m", "radius of the journal"] as const;
const CLEARANCE = ["m", "radial clearance"] as const;
const SPEED = ["rpm", "speed of the journal"] as const;
const PRESSURE = ["Pa", "load over the projected area"] as const;
const FLOW_VARIABLE = ["", "flow variable"] as const;

const FILM = { r: RADIUS, c: CLEARANCE, mu: ["Pa*s", "dynamic viscosity"], n: SPEED, p: PRESSURE } as const;
const RUNNING = { "positive(r, c, mu, n, p)": "the sizes, viscosity, speed and pressure must be positive" };

export const journal: MachineElement = {
  name: "journal",
  title: "Journal bearings",
  formulas: {
    pressure: {
      gives: "Bearing pressure",
      unit: "Pa",
      parameters: { W: ["N", "radial load"], l: ["m", "length of the bush"], d: ["m", "diameter of the journal"] },
      is: "W / (l * d)",
      holds: { "positive(l, d)": "the length and diameter must be positive" },
    },
    sommerfeld: {
      gives: "Sommerfeld number",
      unit: "",
      parameters: FILM,
      is: "(r / c)^2 * (mu / p) * (n / (2 * pi))",
      holds: RUNNING,
    },
    petroffFriction: {
      gives: "Coefficient of friction by Petroff's equation",
      unit: "",
      parameters: FILM,
      is: "2 * pi^2 * (r / c) * (mu / p) * (n / (2 * pi))",
      holds: RUNNING,
      assumes: "The load is light, so the journal runs in the centre of the bush.",
    },
    heat: {
      gives: "Power lost to friction",
      unit: "W",
      parameters: { f: ["", "coefficient of friction"], W: ["N", "radial load"], r: RADIUS, n: SPEED },
      is: "f * W * r * n",
    },
    housingRise: {
      gives: "Steady temperature of a housing above the air",
      unit: "K",
      parameters: {
        H: ["W", "heat made"],
        U: ["W/(m^2*K)", "heat transfer coefficient"],
        A: ["m^2", "outside area of the housing"],
      },
      is: "H / (U * A)",
      holds: { "positive(U, A)": "the coefficient and the area must be positive" },
      assumes: "All the heat leaves through the housing.",
    },
    flow: {
      gives: "Flow of oil into the film",
      unit: "m^3/s",
      parameters: { FV: FLOW_VARIABLE, r: RADIUS, c: CLEARANCE, n: SPEED, l: ["m", "length of the bush"] },
      is: "FV * r * c * l * (n / (2 * pi))",
    },
    oilRise: {
      gives: "Temperature rise of the oil",
      unit: "K",
      parameters: { p: PRESSURE, CFV: ["", "friction variable"], FV: FLOW_VARIABLE },
      is: "8.3 [K/MPa] * p * (CFV / FV)",
      holds: { "FV > 0": "the flow variable must be positive" },
      assumes:
        "The whole flow carries all the heat away. The oil has a density of 860 kg/m³ and a specific heat of 1760 J/(kg·K).",
    },
    leastFilm: {
      gives: "Thinnest film that is safe, by Trumpler's rule",
      unit: "m",
      parameters: { d: ["m", "diameter of the journal"] },
      is: "0.005 mm + 0.00004 * d",
    },
  },
  tables: { fullLength, halfLength },
};
