import type { MachineElement } from "./element";

export const brakeData: MachineElement = {
  name: "brakeData",
  title: "Linings and pads",
  formulas: {},
  tables: {
    saeCodes: {
      label: "SAE J866 lining codes",
      source: "SAE J866. Each code includes the upper end of its band.",
      columns: { code: { label: "Code" }, limit: { label: "Highest $\\mu$", symbol: "\\mu" } },
      rows: [
        ["C", 0.15],
        ["D", 0.25],
        ["E", 0.35],
        ["F", 0.45],
        ["G", 0.55],
        ["H", Number.POSITIVE_INFINITY],
      ],
    },
    linings: {
      label: "Linings",
      source: "The Tribology Handbook, table 8.10.",
      columns: {
        name: { label: "Lining" },
        mu: { label: "$\\mu$" },
        temperature: { label: "Highest temperature", symbol: "\\vartheta_{\\mathrm{max}}", unit: "degC" },
        p_max: { label: "Highest pressure", unit: "MPa" },
      },
      rows: [
        ["Woven cotton", 0.5, 100, 0.7],
        ["Moulded, flexible", 0.38, 175, 0.7],
        ["Moulded, rigid", 0.35, 225, 0.7],
        ["Resin pad", 0.32, 300, 1.75],
        ["Sintered pad", 0.3, 300, 3.5],
        ["Cermet pad", 0.32, 400, 1.05],
      ],
    },
    circularPad: {
      label: "Friction radius of a circular pad",
      source: "The course's table. Friction acts at δ e from the axis, for a pad of radius R centred at e.",
      columns: { ratio: { label: "$R/e$", symbol: "R/e" }, delta: { label: "$\\delta$" } },
      rows: [
        [0, 1],
        [0.1, 0.9833],
        [0.2, 0.9693],
        [0.3, 0.9572],
        [0.4, 0.9467],
        [0.5, 0.9375],
      ],
    },
  },
};
