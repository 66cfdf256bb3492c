import { describe, expect, it } from "vitest";
import { findInBank } from "@/lib/bank/bank";
import { bankFiles } from "@/lib/bank/files";
import { mark } from "@/lib/marking/mark";
import { drawFigure, figureInputs } from "@/lib/templates/drawings";
import { drawVariant } from "@/lib/variants/draw";
import { faultsIn } from "../figures/sound-drawing";
import { workedWith } from "../marking/made-mistakes";
import { STATICS } from "./exam-statics";

const IDS = Object.keys(STATICS);
const templateOf = (id) => findInBank(id).template;
const variantsOf = (template, count) =>
  Array.from({ length: count }, (_, seed) => drawVariant(template, `exam/${seed}`));
const givensOf = (template, { values }) =>
  Object.fromEntries(template.givens.map(({ name, slot }) => [name, values[slot]]));

it("has a calculation of its own for every exam problem", () => {
  expect([...bankFiles().keys()].filter((id) => id.startsWith("exam-")).sort()).toEqual(IDS.toSorted());
});

describe.each(IDS)("%s", (id) => {
  it("agrees with statics in everything that it asks", () => {
    const template = templateOf(id);
    for (const variant of variantsOf(template, 8)) {
      const expected = STATICS[id](givensOf(template, variant));
      expect(template.parts.map(({ name }) => name)).toEqual(Object.keys(expected));
      for (const [name, value] of Object.entries(expected)) {
        const found = variant.values[template.byName.get(name).slot];
        if (typeof value === "number") expect(found / value, name).toBeCloseTo(1, 4);
        else expect(found, name).toBe(value);
      }
    }
  });

  it("draws its solution's diagrams soundly", () => {
    const template = templateOf(id);
    for (const { values } of variantsOf(template, 6)) {
      for (const diagram of template.diagrams.values()) {
        const drawing = diagram.kind.draw(
          figureInputs(template, diagram, values, { numberStyle: "point", solved: true }),
        );
        expect(faultsIn(drawing, { maxWidth: 480 }), drawing.description).toEqual([]);
      }
    }
  });
});

describe.each([
  ["exam-band-torque-from-effort", "end_B"],
  ["exam-band-wrap-from-torque", "end_B"],
  ["exam-band-differential-power", "end_B"],
  ["exam-hoist-band-lining", "end_B"],
  ["exam-shoe-torque-from-effort", "leader"],
  ["exam-shoe-hinge-reaction", "role"],
  ["exam-shoe-self-locking", "role"],
  ["exam-lining-from-test", "role"],
  ["exam-lining-stepped-cylinder", "leader"],
])("the rotation in %s", (id, decision) => {
  it("is shown, but not what follows from it", () => {
    const template = templateOf(id);
    expect(template.statement).not.toMatch(/tight|slack|leading|trailing/i);
    for (const variant of variantsOf(template, 4)) {
      const { svg, description } = drawFigure(template, variant.values, { numberStyle: "point", solved: false });
      expect(description).toContain(`turns ${givensOf(template, variant).sense}`);
      expect(svg + description).not.toMatch(/tight|slack|leading|trailing|wrap/i);
    }
  });

  it("costs exactly one part when it is misjudged", () => {
    const template = templateOf(id);
    const { slot, type } = template.byName.get(decision);
    const costs = variantsOf(template, 30).flatMap((variant) => {
      const other = type.words.find((word) => word !== variant.values[slot]);
      const answers = workedWith(template, variant, { [decision]: other }, { rounds: true });
      if (!answers) return [];
      return Object.values(mark(template, variant, answers).parts).filter(({ verdict }) => verdict === "incorrect")
        .length;
    });
    expect(costs.length).toBeGreaterThanOrEqual(10);
    expect(costs).toEqual(costs.map(() => 1));
  });
});
