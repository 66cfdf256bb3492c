import { part } from "@/lib/figures/drafting";
import type { FigureKind } from "@/lib/figures/types";
import { curve, type Point } from "./panel";
import { type Comparison, twoDesigns } from "./two-designs";

const cutters: Comparison = {
  shows: "Two end views of a block with a slot in its top.",
  better: "the slot is rectangular, and 12 mm wide",
  worse: "the slot is 13.3 mm wide, with sloping sides that blend into a curved floor",
  draw(panel, isBetter) {
    const slot: Point[] = isBetter
      ? [
          [24, 30],
          [24, -10],
        ]
      : [[26.6, 30], ...curve([0, 4], 18, -17, -90)];
    part(panel.sheet, panel.symmetric([70, -44], [70, 30], ...slot));
    panel.noteAbove(isBetter ? "12 mm wide" : "13.3 mm wide", 0, 34);
  },
};

const corners: Comparison = {
  shows: "Two views from above of a plate with a rectangular pocket.",
  better: "the pocket's four corners are rounded",
  worse: "the pocket's four corners are square",
  draw(panel, isBetter) {
    const side: Point[] = isBetter
      ? [...curve([36, -14], 16, -90, 0), ...curve([36, 14], 16, 0, 90)]
      : [
          [52, -30],
          [52, 30],
        ];
    const pocket = panel.symmetric(...side);
    panel.sheet.fill(pocket, "faint");
    part(panel.sheet, [panel.box(-76, -52, 76, 52), pocket]);
    panel.noteAbove("Pocket", 0, -10);
  },
};

const setups: Comparison = {
  shows: "Two end views of a block with three equal slots.",
  better: "all three slots are in the top face",
  worse: "one slot is in the top face, and one is in each side",
  draw(panel, isBetter) {
    const outerSlot: Point[] = isBetter
      ? [
          [68, 42],
          [50, 42],
          [50, 22],
          [32, 22],
          [32, 42],
        ]
      : [
          [68, -13],
          [48, -13],
          [48, 5],
          [68, 5],
          [68, 42],
        ];
    part(panel.sheet, panel.symmetric([68, -46], ...outerSlot, [9, 42], [9, 22]));
  },
};

export const milledDesigns: FigureKind = twoDesigns("milled-designs", "Two designs of a milled part.", {
  cutters,
  corners,
  setups,
});
