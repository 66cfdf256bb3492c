import fc from "fast-check";
import { expect, it } from "vitest";
import { drawPlot } from "@/lib/figures/plot";
import { roundScale } from "@/lib/figures/plot-scale";
import { forAll, LEGIBLE_WIDTH } from "./properties";
import { allNamed, labelsOf, shapeNamed } from "./read-svg";
import { expectSoundDrawing } from "./sound-drawing";

const curve = (label: string, ys: number[]) => ({ label, points: ys.map((y, x) => ({ x, y })) });
const axes = { title: "Pressure along the shoe", x: { label: "Angle, °" }, y: { label: "Pressure, MPa" } };

it("ticks at round numbers that cover the values", () => {
  const texts = (values: number[]) => roundScale(values, 6).ticks.map((tick) => tick.text);
  expect(texts([0.1, 0.58])).toEqual(["0.1", "0.2", "0.3", "0.4", "0.5", "0.6"]);
  expect(texts([-68, 130])).toEqual(["−100", "−50", "0", "50", "100", "150"]);
});

it("numbers its axes in the course's style", () => {
  const drawing = drawPlot({ ...axes, curves: [curve("p", [-0.5, 1.5])], numberStyle: "comma" });
  expect(labelsOf(drawing)).toEqual(expect.arrayContaining(["−0,5", "1,5"]));
  expect(drawing.description).toContain("p rises from −0,5 at 0 to 1,5 at 1.");
});

it("leaves a gap where a value is not finite", () => {
  const drawing = drawPlot({ ...axes, curves: [curve("p", [1, 2, Infinity, 3, 4])] });
  expect(allNamed(drawing, "curve")).toHaveLength(2);
});

it("tells five curves apart without colour, and names them", () => {
  const names = ["A", "B", "C", "D", "E"];
  const drawing = drawPlot({ ...axes, curves: names.map((name, index) => curve(name, [0, index])) });
  const pens = [...drawing.svg.matchAll(/(stroke-width[^>]*) data-name="curve"/g)].map(([, pen]) => pen);
  expect(new Set(pens).size).toBe(5);
  expect(labelsOf(drawing)).toEqual(expect.arrayContaining(names));
});

it("marks the variant on the curve", () => {
  const drawing = drawPlot({ ...axes, curves: [curve("p", [0, 10])], mark: { x: 0.25, label: "Yours" } });
  const { start, end } = shapeNamed(drawing, "curve");
  const { centre } = shapeNamed(drawing, "marked");
  expect(centre.x).toBeCloseTo(start.x + (end.x - start.x) / 4, 0);
  expect(centre.y).toBeCloseTo(start.y + (end.y - start.y) / 4, 0);
});

it("describes the shape of each curve", () => {
  const { description } = drawPlot({ ...axes, curves: [curve("Leading", [0, 5, 2]), curve("Trailing", [3, 1])] });
  expect(description).toContain("Leading runs from 0 at 0 to 2 at 2, with a peak of 5 at 1.");
  expect(description).toContain("Trailing falls from 3 at 0 to 1 at 1.");
});

it("is sound for any numbers, or none", () => {
  const number = fc.oneof(fc.double(), fc.integer(), fc.integer({ min: -50, max: 50 }));
  const label = fc.constantFrom("", "p", "<b> & co", "A long name that will not fit on one line of a small chart, MPa");
  const points = fc.array(fc.record({ x: number, y: number }), { maxLength: 6 });
  const plots = fc.record({
    title: label,
    x: fc.record({ label }),
    y: fc.record({ label }),
    curves: fc.array(fc.record({ label, points }), { maxLength: 5 }),
    mark: fc.option(fc.record({ x: number, label }), { nil: undefined }),
  });
  forAll(plots, (plot) => expectSoundDrawing(drawPlot(plot), { maxWidth: LEGIBLE_WIDTH }), 300);
});
