import type { StandardTable } from "../element";

export const lewisFactors: StandardTable = {
  label: "Lewis form factors",
  source: "Boston Gear's table for 20° full-depth teeth. Interpolate linearly.",
  columns: { z: { label: "Teeth", symbol: "z" }, Y: { label: "Form factor", symbol: "Y" } },
  rows: [
    [15, 0.289],
    [16, 0.295],
    [17, 0.302],
    [18, 0.308],
    [19, 0.314],
    [20, 0.32],
    [22, 0.33],
    [24, 0.337],
    [26, 0.344],
    [28, 0.352],
    [30, 0.358],
    [32, 0.364],
    [34, 0.37],
    [38, 0.383],
    [50, 0.408],
    [60, 0.421],
    [75, 0.433],
    [100, 0.446],
    [150, 0.458],
  ],
};

export const preferredModules: StandardTable = {
  label: "Preferred modules",
  source: "ISO 54, series I.",
  columns: { m: { label: "Module", symbol: "m", unit: "mm" } },
  rows: [1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20].map((size) => [size]),
};
