import { expect, it } from "vitest";
import { angleOf, deg, length } from "@/lib/figures/drafting";
import { dutyCycle } from "@/lib/figures/kinds/bearings/duty-cycle";
import { equivalentLoad } from "@/lib/figures/kinds/bearings/equivalent-load";
import { fitBands } from "@/lib/figures/kinds/bearings/fit-bands";
import { journalFilm } from "@/lib/figures/kinds/bearings/journal";
import { journalFreeBody } from "@/lib/figures/kinds/bearings/journal-free-body";
import { stepBearing } from "@/lib/figures/kinds/bearings/step-bearing";
import { taperFreeBody, taperPair } from "@/lib/figures/kinds/bearings/taper-pair";
import { mm, newtons, plain, unknown, word } from "./inputs";
import { allNamed, labelsOf, shapeNamed, sweepOf } from "./read-svg";

const extent = (values: number[]) => [Math.min(...values), Math.max(...values)];
const size = (values: number[]) => Math.max(...values) - Math.min(...values);

it.each([0.1, 0.4, 0.9])("puts a film of %s of the clearance past the load line, where the pressure ends", (share) => {
  const drawing = journalFilm.draw({ clearance: mm("c", 0.05), film: mm("h_0", 0.05 * share) });
  const [journal, gap] = [shapeNamed(drawing, "journal"), shapeNamed(drawing, "gap")];
  const thinnest = angleOf(gap.end);
  expect(sweepOf(shapeNamed(drawing, "rotation").points)).toBeGreaterThan(0);
  expect(thinnest).toBeGreaterThan(deg(-90));
  expect(thinnest).toBeLessThan(0);
  expect(angleOf(journal.centre)).toBeCloseTo(thinnest, 0.8);
  const film = length(gap.end) - length(gap.start);
  expect(film / (film + length(journal.centre))).toBeCloseTo(share, 1);
  const past = angleOf(shapeNamed(drawing, "pressure").end) - thinnest;
  expect(past).toBeGreaterThan(0);
  expect(past).toBeLessThan(deg(20));
});

it("drags a journal against its torque", () => {
  const drawing = journalFreeBody.draw({ load: newtons("W", 900), radius: mm("r", 30) });
  const torque = sweepOf(shapeNamed(drawing, "torque").points);
  expect(allNamed(drawing, "drag").map(({ points }) => Math.sign(sweepOf(points) * torque))).toEqual([-1, -1, -1, -1]);
});

it("draws a step bearing's pressure level over the recess", () => {
  const { points } = shapeNamed(stepBearing.draw({ outer: mm("D_o", 400), recess: mm("D_i", 280) }), "pressure");
  const [full] = extent(points.map(({ y }) => y));
  const level = points.filter(({ y }) => y === full);
  expect(size(level.map(({ x }) => x)) / size(points.map(({ x }) => x))).toBeCloseTo(0.7, 2);
});

it("draws a duty cycle's steps to scale", () => {
  const loads = { load1: newtons("", 2000), load2: newtons("", 8000), load3: newtons("", 4000) };
  const steps = allNamed(dutyCycle.draw({ ...loads, share1: plain("", 0.2), share2: plain("", 0.4) }), "stage");
  const relative = (axis: string) => {
    const sizes = steps.map(({ points }) => size(points.map((point) => point[axis])));
    return sizes.map((it) => Number((it / sizes[0]).toFixed(2)));
  };
  expect([relative("x"), relative("y")]).toEqual([
    [1, 2, 2],
    [1, 4, 2],
  ]);
});

it.each([
  { radial: 4000, axial: 500, equivalent: 4000, counts: false },
  { radial: 2000, axial: 1000, equivalent: 2720, counts: true },
  { radial: 2000, axial: 1000, rotation: 1.2, equivalent: 2944, counts: true },
])("puts $radial N and $axial N on the line of equal life", ({ radial, axial, rotation = 1, equivalent, counts }) => {
  const drawing = equivalentLoad.draw({
    radial: newtons("", radial),
    axial: newtons("", axial),
    equivalent: newtons("", equivalent),
    limit: plain("", 0.27),
    radialFactor: plain("", 0.56),
    axialFactor: plain("", 1.6),
    rotationFactor: plain("V", rotation),
  });
  const [top, corner, foot] = shapeNamed(drawing, "equal-life").points;
  const [loads, limit] = [shapeNamed(drawing, "loads").centre, shapeNamed(drawing, "limit")];
  const [from, to] = counts ? [top, corner] : [corner, foot];
  const gap = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
  expect(gap(from, loads) + gap(loads, to)).toBeCloseTo(gap(from, to), 1);
  expect((loads.x - top.x) / (foot.x - top.x)).toBeCloseTo((rotation * radial) / equivalent, 2);
  const slopeTo = ({ x, y }) => (y - limit.start.y) / (x - limit.start.x);
  expect(slopeTo(loads) / slopeTo(limit.end)).toBeCloseTo(axial / (rotation * radial) / 0.27, 1);
});

it("points the small ends of tapered rollers outwards, and the thrust at B", () => {
  const drawing = taperPair.draw({});
  const rollers = [...allNamed(drawing, "roller-A"), ...allNamed(drawing, "roller-B")];
  expect(rollers).toHaveLength(4);
  for (const { points } of rollers) {
    const [a, b, c, d] = points.slice(0, 4).toSorted((one, other) => Math.abs(one.x) - Math.abs(other.x));
    expect(Math.hypot(c.x - d.x, c.y - d.y)).toBeLessThan(Math.hypot(a.x - b.x, a.y - b.y));
    expect(Math.abs(c.y + d.y)).toBeLessThan(Math.abs(a.y + b.y));
  }
  const { start, end } = shapeNamed(drawing, "thrust");
  expect(Math.sign(end.x - start.x)).toBe(Math.sign(shapeNamed(drawing, "roller-B").centre.x));
});

it("balances the moments on a shaft in tapered bearings", () => {
  const drawing = taperFreeBody.draw({ radialA: newtons("", 3000), radialB: newtons("", 9000) });
  const [a, b, load] = ["radial-A", "radial-B", "load"].map((name) => shapeNamed(drawing, name).start.x);
  expect((3000 * a + 9000 * b) / 12000).toBeCloseTo(load, 0);
});

it("places a fit's bands to scale, and only when they are known", () => {
  const fit = { size: mm("D", 40), holeGrade: plain("", 7), letter: word("g"), shaftGrade: plain("", 6) };
  const known = { holeUpper: mm("", 0.025), shaftUpper: mm("", -0.009), shaftLower: mm("", -0.025) };
  const drawing = fitBands.draw({ ...fit, ...known });
  const [hole, shaft] = ["hole", "shaft"].map((name) => extent(shapeNamed(drawing, name).points.map(({ y }) => y)));
  expect([...hole, ...shaft].map((y) => Math.round((25 * y) / hole[1]) + 0)).toEqual([0, 25, -25, -9]);
  const unsolved = fitBands.draw({ ...fit, ...known, shaftUpper: unknown("") });
  expect(allNamed(unsolved, "shaft")).toEqual([]);
  expect(labelsOf(unsolved)).toEqual(expect.arrayContaining(["Hole H7", "Shaft g6"]));
});
