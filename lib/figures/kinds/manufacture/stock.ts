import { DOWN, linearDimension, part, RIGHT, section } from "@/lib/figures/drafting";
import type { FigureKind } from "@/lib/figures/types";
import { curve } from "./panel";
import { type Comparison, twoDesigns } from "./two-designs";

const sizes: Comparison = {
  shows: "Two rectangular sections of a bar.",
  better: "it is 50 mm wide and 20 mm thick",
  worse: "it is 47 mm wide and 18.5 mm thick",
  draw(panel, isBetter) {
    const [width, thickness] = isBetter ? [50, 20] : [47, 18.5];
    const scale = 2.1;
    const [left, bottom] = [-80, -10];
    const [right, top] = [left + scale * width, bottom + scale * thickness];
    section(panel.sheet, panel.box(left, bottom, right, top));
    const corner = panel.at(right, bottom);
    linearDimension(panel.sheet, {
      from: panel.at(left, bottom),
      to: corner,
      side: DOWN,
      offset: 30,
      label: `${width}`,
    });
    linearDimension(panel.sheet, {
      from: corner,
      to: panel.at(right, top),
      side: RIGHT,
      offset: 14,
      label: `${thickness}`,
    });
  },
};

const bends: Comparison = {
  shows: "Two edge views of a plate bent through a right angle.",
  better: "the inside radius is twice the plate's thickness",
  worse: "the inside radius is a tenth of the plate's thickness",
  draw(panel, isBetter) {
    const thickness = 15;
    const radius = thickness * (isBetter ? 2 : 0.1);
    const centre = [-41 + radius, -35 + radius] as const;
    const [outside, inside] = [curve(centre, radius + thickness, 180, 270), curve(centre, radius, 270, 180)];
    part(panel.sheet, panel.outline([-56, 54], ...outside, [62, -50], [62, -35], ...inside, [-41, 54]));
    panel.noteAbove("Inside radius", 22, 26);
    panel.noteAbove(isBetter ? "2 × thickness" : "0.1 × thickness", 26, 6);
  },
};

export const stockDesigns: FigureKind = twoDesigns(
  "stock-designs",
  "Two designs of a part made from rolled bar or plate.",
  {
    sizes,
    bends,
  },
);
