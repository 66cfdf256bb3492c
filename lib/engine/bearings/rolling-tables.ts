import type { StandardTable } from "../element";

export const deepGroove: StandardTable = {
  label: "Deep-groove ball bearings",
  source:
    "The 60, 62 and 63 series, from the catalogues of FBJ and CRAFT. The columns are bore, outside diameter, width, and the dynamic and static load ratings. Other makers' ratings can differ by over 10 %, so print the table in the statement.",
  columns: {
    name: { label: "Bearing" },
    d: { label: "$d$", unit: "mm" },
    D: { label: "$D$", unit: "mm" },
    B: { label: "$B$", unit: "mm" },
    C: { label: "$C$", unit: "kN" },
    C0: { label: "$C_0$", unit: "kN" },
  },
  rows: [
    ["6004", 20, 42, 12, 9.36, 5],
    ["6204", 20, 47, 14, 12.7, 6.55],
    ["6304", 20, 52, 15, 15.9, 7.8],
    ["6005", 25, 47, 12, 11.2, 6.55],
    ["6205", 25, 52, 15, 14, 7.8],
    ["6305", 25, 62, 17, 22.5, 11.6],
    ["6006", 30, 55, 13, 13.3, 8.3],
    ["6206", 30, 62, 16, 19.5, 11.2],
    ["6306", 30, 72, 19, 28.1, 16],
    ["6007", 35, 62, 14, 15.9, 10.2],
    ["6207", 35, 72, 17, 25.5, 15.3],
    ["6307", 35, 80, 21, 33.2, 19],
    ["6008", 40, 68, 15, 16.8, 11.6],
    ["6208", 40, 80, 18, 30.7, 19],
    ["6308", 40, 90, 23, 41, 24],
    ["6009", 45, 75, 16, 20.8, 14.6],
    ["6209", 45, 85, 19, 33.2, 21.6],
    ["6309", 45, 100, 25, 52.7, 31.5],
    ["6010", 50, 80, 16, 21.6, 16],
    ["6210", 50, 90, 20, 35.1, 23.2],
    ["6310", 50, 110, 27, 61.8, 38],
    ["6011", 55, 90, 18, 28.1, 21.2],
    ["6211", 55, 100, 21, 43.6, 29],
    ["6311", 55, 120, 29, 71.5, 45],
    ["6012", 60, 95, 18, 29.6, 23.2],
    ["6212", 60, 110, 22, 47.5, 32.5],
    ["6312", 60, 130, 31, 81.9, 52],
  ],
};

export const thrustFactors: StandardTable = {
  label: "Factors e and Y",
  source: "For deep-groove ball bearings, with X = 0.56, from the catalogues of ZVL and Fersa. Interpolate linearly.",
  columns: {
    ratio: { label: "$F_a/C_0$", symbol: "F_a/C_0" },
    e: { label: "$e$" },
    Y: { label: "$Y$" },
  },
  rows: [
    [0.025, 0.22, 2],
    [0.04, 0.24, 1.8],
    [0.07, 0.27, 1.6],
    [0.13, 0.31, 1.4],
    [0.25, 0.37, 1.2],
    [0.5, 0.44, 1],
  ],
};
