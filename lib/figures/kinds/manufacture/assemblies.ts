import { deg, part, section } from "@/lib/figures/drafting";
import type { FigureKind } from "@/lib/figures/types";
import type { Panel, Point } from "./panel";
import { drawTurned } from "./turned";
import { type Comparison, twoDesigns } from "./two-designs";

const parts: Comparison = {
  shows: "Two sections of an L-shaped bracket, with a peg that stands out from its upright.",
  better: "the peg and the bracket are one piece",
  worse: "the peg passes through a hole in the bracket, and is held by a washer and a nut",
  draw(panel, isBetter) {
    const foot: Point[] = [
      [-26, -54],
      [70, -54],
      [70, -40],
      [-12, -40],
    ];
    if (isBetter) {
      section(panel.sheet, panel.outline(...foot, [-12, 6], [44, 8], [44, 28], [-12, 30], [-12, 56], [-26, 56]));
      return;
    }
    section(panel.sheet, [panel.outline(...foot, [-12, 11], [-26, 11]), panel.box(-26, 25, -12, 56)]);
    part(panel.sheet, panel.box(-58, 11, -12, 25));
    part(panel.sheet, panel.box(-12, 7, 44, 29));
    part(panel.sheet, panel.box(-31, -1, -26, 37));
    for (const [bottom, top] of [
      [3, 11],
      [11, 25],
      [25, 33],
    ] as const)
      part(panel.sheet, panel.box(-46, bottom, -31, top));
    panel.centreLine([-66, 18], [52, 18]);
  },
};

const tolerance: Comparison = {
  shows: "Two side views of a stepped shaft, whose small end is 25 mm across, within plus or minus 0.005 mm.",
  better: "the large part is 32 mm across, within plus or minus 0.2 mm",
  worse: "the large part is 32 mm across, within plus or minus 0.005 mm",
  draw(panel, isBetter) {
    drawTurned(panel, [-78, 26, 27], [26, 76, 21]);
    panel.noteAbove(isBetter ? "Ø32 ± 0.2" : "Ø32 ± 0.005", -26, 30);
    panel.noteBelow("Ø25 ± 0.005", 40, -32);
  },
};

/** One fit: the hole's band, hatched, and beside it the pin's. Each is given by its lower edge. */
function drawFit(panel: Panel, name: string, x: number, holeFrom: number, pinFrom: number): void {
  section(panel.sheet, panel.box(x - 27, holeFrom, x - 2, holeFrom + 18), { angle: deg(45), spacing: 4 });
  part(panel.sheet, panel.box(x + 2, pinFrom, x + 27, pinFrom + 12), "ink");
  panel.noteAbove(name, x, 44);
}

const basis: Comparison = {
  shows: "Two charts of the tolerance bands of a running fit and a press fit, against the line of the nominal size.",
  better:
    "both holes have one band, just above the line. The running pin's is below the line, and the pressed pin's is above its hole's",
  worse:
    "both pins have one band, just below the line. The running hole's is above the line, and the pressed hole's is below its pin's",
  draw(panel, isBetter) {
    panel.sheet.stroke(panel.line([-88, 0], [88, 0]), "thin");
    drawFit(panel, "Running", -44, isBetter ? 0 : 12, isBetter ? -24 : -12);
    drawFit(panel, "Press", 44, isBetter ? 0 : -36, isBetter ? 24 : -12);
    panel.noteBelow("Holes are hatched", 0, -46);
  },
};

export const assemblyDesigns: FigureKind = twoDesigns(
  "assembly-designs",
  "Two designs of an assembly, or two ways to tolerance it.",
  { parts, tolerance, basis },
);
