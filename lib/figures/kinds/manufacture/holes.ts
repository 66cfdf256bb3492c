import { section } from "@/lib/figures/drafting";
import type { FigureKind } from "@/lib/figures/types";
import type { Point } from "./panel";
import { type Comparison, twoDesigns } from "./two-designs";

const mirrored = (points: readonly Point[]): Point[] => points.map(([x, y]) => [-x, y]);

const through: Comparison = {
  shows: "Two sections of a block with a threaded hole in its top.",
  better: "the hole and its thread go right through the block",
  worse: "the hole stops inside the block, and is threaded down to its bottom",
  draw(panel, isBetter) {
    const [top, bottom] = [40, -40];
    const end = isBetter ? bottom : -16;
    const thread = Array.from(
      { length: (top - end) / 4 + 1 },
      (_, index): Point => [index % 2 ? 19 : 13, top - 4 * index],
    );
    const half: Point[] = [[66, bottom], [66, top], ...thread];
    const outlines = isBetter
      ? [panel.outline(...half), panel.outline(...mirrored(half))]
      : [panel.symmetric(...half, [0, end - 8])];
    section(panel.sheet, outlines);
    panel.sheet.stroke([top, end].map((y) => panel.line([-13, y], [13, y])));
    panel.centreLine([0, 52], [0, -52]);
  },
};

const entry: Comparison = {
  shows: "Two sections of a block with a sloping top and an upright hole.",
  better: "the hole starts in a small level pad that stands on the slope",
  worse: "the hole starts in the slope itself",
  draw(panel, isBetter) {
    const slope = (x: number): Point => [x, 8 + 0.5 * x];
    const pad = slope(28)[1] + 4;
    const top = (side: number): Point[] =>
      isBetter ? [slope(28 * side), [28 * side, pad], [10 * side, pad]] : [slope(10 * side)];
    const halves = [1, -1].map((side) =>
      panel.outline([10 * side, -50], [70 * side, -50], slope(70 * side), ...top(side)),
    );
    section(panel.sheet, halves);
    const mouth = [...top(-1).slice(-1), ...top(1).slice(-1)];
    panel.sheet.stroke([panel.line(...mouth), panel.line([-10, -50], [10, -50])]);
    panel.centreLine([0, 48], [0, -60]);
  },
};

const depth: Comparison = {
  shows: "Two sections of a long block with a passage from end to end.",
  better: "the passage is wide for most of its length, and narrow for the last three of its small diameters",
  worse: "the passage is narrow all the way, and twenty diameters long",
  draw(panel, isBetter) {
    const inlet = isBetter ? 15 : 4;
    const bore: Point[] = isBetter
      ? [
          [56, 4],
          [49, inlet],
        ]
      : [];
    const half: Point[] = [[-80, inlet], [-80, 36], [80, 36], [80, 4], ...bore];
    section(panel.sheet, [panel.outline(...half), panel.outline(...half.map(([x, y]): Point => [x, -y]))]);
    const edges: Point[] = [[-80, inlet], [80, 4], ...bore];
    panel.sheet.stroke(edges.map(([x, y]) => panel.line([x, y], [x, -y])));
    panel.centreLine([-88, 0], [88, 0]);
  },
};

export const holeDesigns: FigureKind = twoDesigns("hole-designs", "Two designs of a drilled hole.", {
  through,
  entry,
  depth,
});
