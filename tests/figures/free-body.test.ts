import { describe, expect, it } from "vitest";
import { cross, dot, subtract } from "@/lib/figures/drafting";
import { drawDiagram, drawFigure } from "@/lib/templates/drawings";
import { bankSource, problem } from "../templates/fixtures";
import { canBalance, freeBodies, senseDrawn } from "./balance";
import { allNamed, labelsOf, readSvg, shapeNamed } from "./read-svg";

function drawn(id: string, givens: Record<string, string> = {}, seed = "1") {
  const { template, variant } = problem(bankSource(id), givens, seed);
  return {
    figure: drawFigure(template, variant.values, { numberStyle: "point", solved: false }),
    diagram: (step: string) => drawDiagram(template, step, variant.values, "point"),
  };
}

const SHORT_SHOE = { T: "250 N*m", R: "200 mm", mu: "0.35", b: "500 mm" };
const [NEEDS_EFFORT, GRABS] = [
  { ...SHORT_SHOE, a: "250 mm", c: "50 mm" },
  { ...SHORT_SHOE, a: "70 mm", c: "300 mm" },
];

it("finds no balance once any one arrow is turned round", () => {
  const bodies = [
    drawn("block-short-shoe", NEEDS_EFFORT).diagram("P"),
    drawn("crane-hook").diagram("sigma_i"),
    drawn("band-simple").diagram("T"),
  ].flatMap((drawing) => [...freeBodies(drawing).values()]);
  expect(bodies.map((loads) => loads.length)).toEqual([5, 3, 4]);
  expect(bodies.map(canBalance)).toEqual([true, true, true]);
  // The sense of the effort depends on the sizes, and that of a band's torque on the tensions.
  const turned = (loads: number[][], index: number) =>
    loads.with(
      index,
      loads[index].map((part) => -part),
    );
  expect([1, 2, 3, 4].map((index) => canBalance(turned(bodies[0], index)))).toEqual([false, false, false, false]);
  expect([0, 1, 2].map((index) => canBalance(turned(bodies[1], index)))).toEqual([false, false, false]);
});

describe.each(["clockwise", "anticlockwise"])("with the drum turning %s", (sense) => {
  const sign = sense === "clockwise" ? -1 : 1;

  it.each([
    ["block-short-shoe", "P", 1],
    ["block-short-shoe", "P_rev", -1],
    ["block-long-shoe", "mu_eq", 1],
    ["block-long-shoe", "N", 1],
    ["block-pivoted-shoe", "h", 1],
    ["block-double", "N_lead", 1],
    ["band-simple", "P1", 1],
    ["shoe-internal-pair", "M_N", 1],
    ["shoe-internal-pair", "p_trail", 1],
    ["shoe-internal-four", "M_N", 1],
    ["shoe-internal-four", "p_trail", 1],
  ])("friction in %s at %s drags the lining along with it", (id, step, turn) => {
    const drawing = drawn(id, { sense }).diagram(step);
    expect(senseDrawn(drawing)).toBe(sign * turn);
    const names = new Set(readSvg(drawing).shapes.flatMap(({ name }) => (name?.endsWith("friction") ? name : [])));
    const arrows = [...names].flatMap((name) => allNamed(drawing, name));
    expect(arrows.length).toBeGreaterThan(0);
    for (const { start, along } of arrows) expect(Math.sign(cross(start, along))).toBe(sign * turn);
  });

  it.each([
    ["block-long-shoe", "N", "lever", "hinge-y", true],
    ["block-short-shoe", "P_rev", "lever", "hinge-y", false],
    ["block-double", "N_lead", "leading", "hinge-y", true],
    ["block-double", "N_lead", "trailing", "hinge-y", false],
    ["shoe-internal-pair", "M_N", "shoe", "hinge", true],
    ["shoe-internal-pair", "p_trail", "shoe", "hinge", false],
    ["shoe-internal-four", "M_N", "shoe", "hinge", true],
    ["shoe-internal-four", "p_trail", "shoe", "hinge", false],
  ])("friction in %s at %s helps the effort on the %s only if it leads", (id, step, body, reaction, helps) => {
    const drawing = drawn(id, { sense }).diagram(step);
    const { start, end } = shapeNamed(drawing, `${body}:${reaction}`);
    // The end of the reaction's arrow that is nearer to the lining stands for the hinge.
    const contact = shapeNamed(drawing, `${body}:friction`).start;
    const hinge = [start, end].toSorted(
      (a, b) => Math.hypot(a.x - contact.x, a.y - contact.y) - Math.hypot(b.x - contact.x, b.y - contact.y),
    )[0];
    const [effort, friction] = ["effort", "friction"].map((name) => {
      const arrow = shapeNamed(drawing, `${body}:${name}`);
      return cross(subtract(arrow.start, hinge), arrow.along);
    });
    expect(effort * friction > 0).toBe(helps);
  });

  it("has the tight side of a band resist the load, and pull the lever as in the figure", () => {
    const { figure, diagram } = drawn("band-differential", { sense });
    const { start, along } = shapeNamed(diagram("T"), "drum:tight");
    expect(Math.sign(cross(start, along))).toBe(-sign);
    expect(dot(shapeNamed(diagram("P"), "lever:helping").along, shapeNamed(figure, "tight-pull").along)).toBeCloseTo(
      1,
      2,
    );
  });
});

it("swaps a band's tensions on the lever when the drum is reversed", () => {
  const { diagram } = drawn("band-simple");
  expect(diagram("P").description).toMatch(/pulls it up with P2 = /);
  expect(diagram("P_rev").description).toMatch(/pulls it up with P1 = /);
});

it("draws a negative effort the way it acts, with its size", () => {
  // N = 3571 N, so P = N (70 − 105)/500 = −250 N.
  const drawing = drawn("block-short-shoe", GRABS).diagram("P");
  expect(shapeNamed(drawing, "lever:effort").along.y).toBeCloseTo(1);
  expect(labelsOf(drawing)).toContain("|P| = 250 N");
});

it("draws the same lever for a short shoe that locks and for one that does not", () => {
  const [free, locked] = [NEEDS_EFFORT, GRABS].map(
    (givens) => drawn("block-short-shoe", { ...givens, sense: "clockwise" }).figure,
  );
  for (const name of ["hinge", "effort", "lining"])
    expect(shapeNamed(locked, name).points).toEqual(shapeNamed(free, name).points);
  expect(labelsOf(locked)).toContain("Arms not to scale");
});

it.each([
  ["crankshaft-dead-centre", "M_pin", 0.5],
  ["crankshaft-max-torque", "M_fly", 0.5],
  ["connecting-rod", "M_whip", 0.577],
])("puts the peak of the bending moment in %s at %s where statics does", (id, step, share) => {
  const { points, start, end } = shapeNamed(drawn(id).diagram(step), "moments");
  const peak = points.reduce((highest, point) => (point.y > highest.y ? point : highest));
  expect((peak.x - start.x) / (end.x - start.x)).toBeCloseTo(share, 2);
});
