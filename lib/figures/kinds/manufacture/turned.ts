import { part, section } from "@/lib/figures/drafting";
import type { FigureKind } from "@/lib/figures/types";
import type { Panel } from "./panel";
import { type Comparison, twoDesigns } from "./two-designs";

export type Length = readonly [from: number, to: number, radius: number];

/** A stepped round part, from the side. */
export function drawTurned(panel: Panel, ...lengths: readonly Length[]): void {
  for (const [from, to, radius] of lengths) part(panel.sheet, panel.box(from, -radius, to, radius));
  panel.centreLine([(lengths[0]?.[0] ?? 0) - 7, 0], [(lengths.at(-1)?.[1] ?? 0) + 7, 0]);
}

const bar: Comparison = {
  shows: "Two side views of a pin of 14 mm diameter, with a collar at one end.",
  better: "the collar's diameter is 20 mm",
  worse: "the collar's diameter is 21 mm",
  draw(panel, isBetter) {
    const collar = isBetter ? 20 : 21;
    drawTurned(panel, [-70, -42, 1.6 * collar], [-42, 72, 1.6 * 14]);
    panel.noteAbove(`Ø${collar}`, -56, 37);
    panel.noteAbove("Ø14", 18, 26);
  },
};

const relief: Comparison = {
  shows: "Two side views of a threaded stud with a shoulder.",
  better: "a groove as deep as the thread lies between the thread and the shoulder",
  worse: "the thread runs at full depth right up to the shoulder",
  draw(panel, isBetter) {
    const [shoulder, end, root, crest, pitch] = [-32, 72, 18, 25, 8];
    const start = shoulder + (isBetter ? 2 * pitch : 0);
    const turns = Array.from({ length: (end - start) / pitch }, (_, turn) => start + turn * pitch);
    const teeth = turns.flatMap(
      (x) =>
        [
          [x, root],
          [x + pitch / 2, crest],
        ] as const,
    );
    part(panel.sheet, panel.revolved([shoulder, root], ...teeth, [end, root]));
    panel.sheet.stroke(
      turns.map((x) => panel.line([x + pitch / 2, crest], [x + pitch / 2, -crest])),
      "hatch",
    );
    part(panel.sheet, panel.box(-74, -44, shoulder, 44));
    panel.centreLine([-81, 0], [79, 0]);
  },
};

const slender: Comparison = {
  shows: "Two side views of a stepped pin, whose large end is held in a chuck.",
  better: "the small end is twice as long as its diameter",
  worse: "the small end is fourteen times as long as its diameter",
  draw(panel, isBetter) {
    drawTurned(panel, [-80, -30, 20], isBetter ? [-30, 18, 12] : [-30, 82, 4]);
    for (const side of [1, -1]) section(panel.sheet, panel.box(-84, side * 20, -48, side * 42));
    panel.noteAbove("Chuck", -64, 44);
  },
};

export const turnedDesigns: FigureKind = twoDesigns("turned-designs", "Two designs of a turned part.", {
  bar,
  relief,
  slender,
});
