import { force, part, section, UP } from "@/lib/figures/drafting";
import type { FigureKind } from "@/lib/figures/types";
import { curve, type Point } from "./panel";
import { type Comparison, twoDesigns } from "./two-designs";

const walls: Comparison = {
  shows: "Two sections of a cast plate with an upright rib.",
  better: "the rib and the plate have one thickness, and meet with small fillets",
  worse: "the rib and the plate meet in a solid block four times as thick as either",
  draw(panel, isBetter) {
    const junction: Point[] = isBetter
      ? curve([14, -23], 8, 270, 180)
      : [...curve([36, -25], 6, 270, 180), ...curve([22, 0], 8, 0, 90), ...curve([12, 14], 6, 270, 180)];
    section(panel.sheet, panel.symmetric([78, -44], [78, -31], ...junction, [6, 52]));
  },
};

const fillets: Comparison = {
  shows: "Two sections of a cast L-shaped bracket.",
  better: "the legs join in a curve, inside and outside",
  worse: "the legs join in a square corner, inside and outside",
  draw(panel, isBetter) {
    const outside: Point[] = isBetter ? curve([-16, -10], 40, 180, 270) : [[-56, -50]];
    const inside: Point[] = isBetter ? curve([-16, -10], 20, 270, 180) : [[-36, -30]];
    section(panel.sheet, panel.outline([-56, 54], ...outside, [60, -50], [60, -30], ...inside, [-36, 54]));
  },
};

const draft: Comparison = {
  shows: "Two sections of a pattern sunk in sand, with an arrow straight up.",
  better: "the pattern's sides slope, so that it is widest at the top",
  worse: "the pattern's sides are upright and parallel",
  draw(panel, isBetter) {
    const foot = isBetter ? 32 : 44;
    section(panel.sheet, panel.symmetric([80, -60], [80, 22], [44, 22], [foot, -40]));
    part(panel.sheet, panel.symmetric([44, 22], [foot, -40]), "faint");
    force(panel.sheet, { at: panel.at(0, 22), toward: UP, pull: true, length: 36 });
    panel.noteAbove("Pattern", 0, -18);
    panel.noteAbove("Sand", 62, 24);
  },
};

const cores: Comparison = {
  shows: "Two sections of a hollow cast base, open underneath, with a foot along each wall.",
  better: "the feet turn outwards, and the hollow is widest at its mouth",
  worse: "the feet turn inwards, and the mouth is narrower than the hollow",
  draw(panel, isBetter) {
    const foot: Point[] = isBetter
      ? [
          [57, -28],
          [82, -28],
          [83, -40],
          [46, -40],
        ]
      : [
          [58, -40],
          [20, -40],
          [20, -28],
          [45, -28],
        ];
    section(panel.sheet, panel.symmetric(...curve([38, 28], 12, 90, 6), ...foot, ...curve([34, 23], 5, 6, 90)));
  },
};

export const castingDesigns: FigureKind = twoDesigns("casting-designs", "Two designs of a sand casting.", {
  walls,
  fillets,
  draft,
  cores,
});
