import { part } from "@/lib/figures/drafting";
import type { FigureKind } from "@/lib/figures/types";
import { curve, type Panel, type Point } from "./panel";
import { type Comparison, twoDesigns } from "./two-designs";

const LEG = 10;

/** A fillet weld in a corner, on top of a level plate. `toward` is 1 for the right of the upright, and -1 for its left. */
function drawFillet(panel: Panel, [x, y]: Point, toward: number): void {
  panel.sheet.fill(panel.outline([x, y], [x + toward * LEG, y], [x, y + LEG]), "ink");
}

const access: Comparison = {
  shows: "Two end views of a plate with two tall webs, which stand close together.",
  better: "each web is welded on its outer side",
  worse: "each web is welded on its inner side, at the bottom of the gap between them",
  draw(panel, isBetter) {
    part(panel.sheet, panel.box(-76, -56, 76, -44));
    for (const side of [1, -1]) {
      part(panel.sheet, panel.box(14 * side, -44, 24 * side, 60));
      drawFillet(panel, [(isBetter ? 24 : 14) * side, -44], isBetter ? side : -side);
    }
  },
};

const balance: Comparison = {
  shows: "Two end views of a butt weld between thick plates.",
  better: "the weld fills two equal V-grooves, one from each face",
  worse: "the weld fills one deep V-groove, from the top face",
  draw(panel, isBetter) {
    const edge: Point[] = isBetter
      ? [
          [15, 22],
          [2, 0],
          [15, -22],
        ]
      : [
          [28, 22],
          [2, -22],
        ];
    for (const side of [1, -1]) {
      part(
        panel.sheet,
        panel.outline([84 * side, 22], ...edge.map(([x, y]): Point => [x * side, y]), [84 * side, -22]),
      );
    }
    panel.sheet.fill(panel.symmetric([6, 25], ...edge, isBetter ? [6, -25] : [1, -24]), "ink");
  },
};

const pieces: Comparison = {
  shows: "Two end views of a channel that stands on its two legs, each welded to a base.",
  better: "the channel is one plate with two bends",
  worse: "the channel is three flat plates, joined by a weld at each corner",
  draw(panel, isBetter) {
    part(panel.sheet, panel.box(-80, -54, 80, -42));
    if (isBetter) {
      const [outside, inside] = [curve([30, 26], 22, 90, 0), curve([30, 26], 12, 0, 90)];
      part(panel.sheet, panel.symmetric(...outside, [52, -42], [42, -42], ...inside));
    } else part(panel.sheet, panel.box(-42, 38, 42, 48));
    for (const side of [1, -1]) {
      drawFillet(panel, [52 * side, -42], side);
      if (isBetter) continue;
      part(panel.sheet, panel.box(42 * side, -42, 52 * side, 38));
      drawFillet(panel, [42 * side, 38], side);
    }
  },
};

export const weldDesigns: FigureKind = twoDesigns("weld-designs", "Two designs of a welded part.", {
  access,
  balance,
  pieces,
});
