import { ACCENT, DOWN, force, part, section } from "@/lib/figures/drafting";
import type { FigureKind } from "@/lib/figures/types";
import { curve, type Point } from "./panel";
import { type Comparison, twoDesigns } from "./two-designs";

const PARTING_LINE = { width: 1.7, colour: ACCENT, dashes: "7 4" };

const draft: Comparison = {
  shows: "Two H-shaped sections of a forging, with a level parting line through the web.",
  better: "the ribs taper away from the parting line",
  worse: "the ribs have upright, parallel sides",
  draw(panel, isBetter) {
    const taper = isBetter ? 6 : 0;
    const rib: Point[] = [
      [62, 0],
      [62 - taper, 42],
      [38 + taper, 42],
      [38, 8],
    ];
    const mirrored = rib.map(([x, y]): Point => [-x, y]);
    section(panel.sheet, panel.revolved(...mirrored, ...rib.toReversed()));
    panel.sheet.stroke(panel.line([-84, 0], [84, 0]), PARTING_LINE);
    panel.noteBelow("Dashed: parting line", 0, -48);
  },
};

const parting: Comparison = {
  shows: "Two side views of a forged lever with a boss at each end. The blow comes from above.",
  better: "the bosses are level with each other, and the dies meet in one level plane",
  worse: "one boss is higher than the other, and the dies meet on a slope between them",
  draw(panel, isBetter) {
    const rise = isBetter ? 0 : 20;
    const middle = (x: number): number => rise * Math.max(-1, Math.min(1, x / 36)) - 4;
    const half: Point[] = [
      [-74, 0],
      [-71, 19],
      [-45, 19],
      [-43, 7],
      [-36, 7],
      [36, 7],
      [43, 7],
      [45, 19],
      [71, 19],
      [74, 0],
    ];
    const side = (sign: number): Point[] => half.map(([x, y]) => [x, middle(x) + sign * y]);
    part(panel.sheet, panel.outline(...side(1), ...side(-1).reverse()));
    panel.sheet.stroke(panel.line(...[-88, -36, 36, 88].map((x): Point => [x, middle(x)])), PARTING_LINE);
    force(panel.sheet, { at: panel.at(0, 28), toward: DOWN, length: 32, label: "Blow" });
    panel.noteBelow("Dashed: parting line", 0, -48);
  },
};

const grain: Comparison = {
  shows: "Two sections of a shaft with a flange at one end, with lines for the grain.",
  better: "the lines run along the shaft, and curve outwards into the flange",
  worse: "the lines are all straight and parallel to the axis, and the outer ones end at the flange's face",
  draw(panel, isBetter) {
    part(panel.sheet, panel.revolved([-78, 20], ...curve([28, 30], 10, 270, 360), [38, 56], [72, 56]), "faint");
    const curved = [4, 10, 16].map((y): Point[] => {
      const face = 70 - 1.6 * y;
      return [[-78, y], ...curve([face - 32 + y, 32], 32 - y, 270, 360), [face, 56]];
    });
    const straight = [4, 10, 16, 24, 32, 40, 48].map((y): Point[] => [
      [y < 20 ? -78 : y < 30 ? 36 : 38, y],
      [72, y],
    ]);
    const lines = (isBetter ? curved : straight).flatMap((line) => [line, line.map(([x, y]): Point => [x, -y])]);
    panel.sheet.stroke(
      lines.map((line) => panel.line(...line)),
      "thin",
    );
  },
};

export const forgingDesigns: FigureKind = twoDesigns("forging-designs", "Two designs of a forged part.", {
  draft,
  parting,
  grain,
});
