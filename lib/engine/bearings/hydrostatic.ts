import type { MachineElement } from "../element";

const DIAMETERS = { Do: ["m", "diameter of the shaft"], Di: ["m", "diameter of the recess"] } as const;
const FILM = { h0: ["m", "thickness of the film"], mu: ["Pa*s", "dynamic viscosity"] } as const;
const LAND = { "0 < Di < Do": "the recess must be smaller than the shaft" };
const LIFTED = { ...LAND, "positive(h0, mu)": "the film's thickness and the viscosity must be positive" };

export const hydrostatic: MachineElement = {
  name: "hydrostatic",
  title: "Hydrostatic step bearings",
  formulas: {
    viscosity: {
      gives: "Dynamic viscosity from Saybolt seconds",
      unit: "Pa*s",
      parameters: { SUS: ["", "Saybolt Universal Seconds, as a pure number"], sg: ["", "relative density"] },
      is: "sg * (0.22 * SUS - 180 / SUS) * 1 cP",
      holds: { "SUS >= 32": "the Saybolt scale starts at 32 seconds" },
    },
    recessPressure: {
      gives: "Pressure in the recess",
      unit: "Pa",
      parameters: { W: ["N", "thrust"], ...DIAMETERS },
      is: "8 * W * ln(Do / Di) / (pi * (Do^2 - Di^2))",
      holds: LAND,
      assumes: "The pressure is uniform in the recess, and zero at the rim. The flow between is laminar.",
    },
    flow: {
      gives: "Flow of oil",
      unit: "m^3/s",
      parameters: { p: ["Pa", "pressure in the recess"], ...FILM, ...DIAMETERS },
      is: "pi * p * h0^3 / (6 * mu * ln(Do / Di))",
      holds: LIFTED,
    },
    frictionPower: {
      gives: "Power lost in shearing the film",
      unit: "W",
      parameters: { n: ["rpm", "speed of the shaft"], ...FILM, ...DIAMETERS },
      is: "pi * mu * n^2 * (Do^4 - Di^4) / (32 * h0)",
      holds: LIFTED,
      assumes: "The recess is deep, so it adds no friction.",
    },
  },
};
