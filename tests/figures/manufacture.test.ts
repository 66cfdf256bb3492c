import { expect, it } from "vitest";
import { boxAround } from "@/lib/figures/drafting/boxes";
import { manufactureFigures } from "@/lib/figures/kinds/manufacture";
import { unknown, word } from "./inputs";
import { LEGIBLE_WIDTH } from "./properties";
import { readSvg } from "./read-svg";
import { expectSoundDrawing } from "./sound-drawing";

const comparisons = manufactureFigures.flatMap((kind) =>
  [...kind.parameters.feature.takes].map((feature) => ({ name: `${kind.kind} ${feature}`, kind, feature })),
);

/** The extent of each outline on one side, from that side's middle. Hatching does not move with its outline. */
function outlinesOn(drawing, side: 1 | -1) {
  return readSvg(drawing)
    .shapes.filter(({ strokeWidth }) => strokeWidth !== 0.7)
    .map(({ paths }) => boxAround(paths.flat()))
    .filter(({ left }) => Math.sign(left) === side)
    .flatMap(({ left, right, bottom, top }) => [left - 104 * side, right - 104 * side, bottom, top]);
}

const nearly = (numbers: number[]) => numbers.map((number) => expect.closeTo(number, 0));

it.each(comparisons)("$name: the two designs differ, and change places", ({ kind, feature }) => {
  const [onLeft, onRight] = ["left", "right"].map((side) => kind.draw({ feature: word(feature), better: word(side) }));
  for (const drawing of [onLeft, onRight]) expectSoundDrawing(drawing, { maxWidth: LEGIBLE_WIDTH });
  expect(onLeft.svg.replace(/aria-label="[^"]*"/, "")).not.toBe(onRight.svg.replace(/aria-label="[^"]*"/, ""));
  expect(outlinesOn(onLeft, -1)).toEqual(nearly(outlinesOn(onRight, 1)));
  expect(outlinesOn(onLeft, 1)).toEqual(nearly(outlinesOn(onRight, -1)));
});

it("draws neither design while it is not told their sides", () => {
  const drawing = manufactureFigures[0].draw({ feature: word("walls"), better: unknown("") });
  expect(outlinesOn(drawing, -1)).toEqual([]);
  expect(drawing.description).not.toContain("On the left");
});
