import type { StandardTable } from "../element";

const SIZES =
  "ISO 286, for sizes over 10 mm. A row holds up to and including its own size, so find it with `nextSize`, and read it with `lookUp`. Keep smaller sizes out with a condition.";

/** A two-way table's columns: the size, then one in micrometres for each heading. */
function columnsFor(names: readonly string[]): StandardTable["columns"] {
  return {
    size: { label: "Up to", symbol: "D", unit: "mm" },
    ...Object.fromEntries(names.map((name) => [name, { unit: "μm" }])),
  };
}

const GRADES = [5, 6, 7, 8, 9];
const BELOW = ["d", "e", "f", "g", "h"];
const ABOVE = ["k", "n", "p", "s"];

export const grades: StandardTable = {
  label: "Tolerance grades",
  source: SIZES,
  across: { label: "IT", values: GRADES },
  columns: columnsFor(GRADES.map((grade) => `IT${grade}`)),
  rows: [
    [18, 8, 11, 18, 27, 43],
    [30, 9, 13, 21, 33, 52],
    [50, 11, 16, 25, 39, 62],
    [65, 13, 19, 30, 46, 74],
    [80, 13, 19, 30, 46, 74],
    [100, 15, 22, 35, 54, 87],
    [120, 15, 22, 35, 54, 87],
  ],
};

export const upperDeviations: StandardTable = {
  label: "Upper deviations of shafts",
  source: SIZES,
  across: { label: "", values: BELOW },
  columns: columnsFor(BELOW),
  rows: [
    [18, -50, -32, -16, -6, 0],
    [30, -65, -40, -20, -7, 0],
    [50, -80, -50, -25, -9, 0],
    [65, -100, -60, -30, -10, 0],
    [80, -100, -60, -30, -10, 0],
    [100, -120, -72, -36, -12, 0],
    [120, -120, -72, -36, -12, 0],
  ],
};

export const lowerDeviations: StandardTable = {
  label: "Lower deviations of shafts",
  source: `${SIZES} The column k holds for grades 5 to 7.`,
  across: { label: "", values: ABOVE },
  columns: columnsFor(ABOVE),
  rows: [
    [18, 1, 12, 18, 28],
    [30, 2, 15, 22, 35],
    [50, 2, 17, 26, 43],
    [65, 2, 20, 32, 53],
    [80, 2, 20, 32, 59],
    [100, 3, 23, 37, 71],
    [120, 3, 23, 37, 79],
  ],
};

export const common: StandardTable = {
  label: "Common fits",
  source: "Hole-basis fits of ISO 286, from the loosest to the tightest.",
  columns: {
    name: { label: "Fit" },
    hole: { label: "Hole's grade" },
    letter: { label: "Shaft's letter" },
    shaft: { label: "Shaft's grade" },
  },
  rows: [
    ["H9/d9", 9, "d", 9],
    ["H8/e8", 8, "e", 8],
    ["H8/f7", 8, "f", 7],
    ["H7/g6", 7, "g", 6],
    ["H7/h6", 7, "h", 6],
    ["H7/k6", 7, "k", 6],
    ["H7/n6", 7, "n", 6],
    ["H7/p6", 7, "p", 6],
    ["H7/s6", 7, "s", 6],
  ],
};
