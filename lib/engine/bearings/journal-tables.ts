import type { StandardTable } from "../element";

const COLUMNS: StandardTable["columns"] = {
  S: { label: "$S$" },
  film: { label: "$h_0/c$", symbol: "h_0/c" },
  CFV: { label: "CFV" },
  FV: { label: "FV" },
};

const SOURCE =
  "Raimondi and Boyd's solution for a full journal bearing (1958). CFV is (r/c) f, and FV is Q/(r c N l). Interpolate linearly in S.";

export const fullLength: StandardTable = {
  label: "Raimondi and Boyd, l/d = 1",
  source: SOURCE,
  columns: COLUMNS,
  rows: [
    [0.0188, 0.1, 1.05, 4.74],
    [0.0446, 0.2, 1.7, 4.62],
    [0.121, 0.4, 3.22, 4.33],
    [0.264, 0.6, 5.79, 3.99],
    [0.631, 0.8, 12.8, 3.59],
    [1.33, 0.9, 26.4, 3.37],
  ],
};

export const halfLength: StandardTable = {
  label: "Raimondi and Boyd, l/d = ½",
  source: `${SOURCE} FV is from a numerical solution of Reynolds' equation, and is within 3 % of Shigley's chart.`,
  columns: COLUMNS,
  rows: [
    [0.0313, 0.1, 1.6, 5.69],
    [0.0923, 0.2, 3.26, 5.41],
    [0.319, 0.4, 8.1, 4.85],
    [0.779, 0.6, 17.0, 4.29],
    [2.03, 0.8, 40.9, 3.72],
    [4.31, 0.9, 85.6, 3.43],
  ],
};
