import { beforeAll, describe, expect, it } from "vitest";
import { findInBank } from "@/lib/bank/bank";
import { mark } from "@/lib/marking/mark";
import { drawVariant } from "@/lib/variants/draw";
import { pinnedVariant } from "@/lib/variants/pin";
import { brakepoint, jsonLines } from "../cli/run";
import { casesIn } from "../templates/fixtures";

const ASKED = {
  "shoe-external-pair": "M_N M_f P T power",
  "clutch-cone": "p_max T P_engage t heat",
  "belt-flat-width": "wrap L b P1 P2",
  "belt-max-power": "v_best n_best P2 power_max",
  "belt-v-tensions": "P_c P2 power_belt belts",
  "belt-v-selection": "power_design C wrap belts_exact belts",
  "chain-length": "D1 v links_exact links a_true",
  "chain-rating": "power v P1 fos",
};
const examples = casesIn("drives-examples.jsonl").filter(({ template }) => template in ASKED);
const exampleOf = (id) => examples.find(({ template }) => template === id).set;

function marker(id, givens) {
  const { template } = findInBank(id);
  const { variant } = pinnedVariant(template, "1", givens);
  return (answers) => mark(template, variant, answers);
}

/** Variants as plain objects of SI values. */
function drawn(id, count) {
  const { template } = findInBank(id);
  return Array.from({ length: count }, (_, seed) => {
    const variant = drawVariant(template, `drives/${seed}`);
    const named = [...template.byName].map(([name, { slot }]) => [name, variant.values[slot]]);
    return { ...Object.fromEntries(named), marks: (answers) => mark(template, variant, answers) };
  });
}

describe("the books' examples", () => {
  let solved = [];
  beforeAll(() => {
    const requests = examples.map(({ template, set }) => ({ template, set }));
    solved = brakepoint(["solve", "--batch"], jsonLines(requests)).results();
  });

  it("cover every calculation", () => {
    expect(new Set(examples.map(({ template }) => template))).toEqual(new Set(Object.keys(ASKED)));
  });

  it.each(examples.map((example, row) => ({ ...example, row })))("$template: $source", ({ template, printed, row }) => {
    const { values, asked, error } = solved[row];
    expect(error).toBeUndefined();
    expect(asked.join(" ")).toBe(ASKED[template]);
    for (const [name, value] of Object.entries<number>(printed)) {
      expect(Math.abs(values[name].si / value - 1), name).toBeLessThan(0.005);
    }
  });
});

it.each([
  ["shoe-external-pair", ({ theta2 }) => theta2 > Math.PI / 2, 2],
  ["belt-flat-width", ({ layout }) => layout, 2],
  ["belt-max-power", ({ held, groove }) => `${held} ${groove}`, 6],
  ["belt-v-tensions", ({ m_belt }) => m_belt, 3],
  ["chain-length", ({ links, links_exact }) => links > links_exact, 2],
  ["chain-rating", ({ K1, Ks }) => `${K1} ${Ks}`, 9],
])("%s draws each of its cases", (id, caseOf, cases) => {
  expect(new Set(drawn(id, 80).map(caseOf)).size).toBe(cases);
});

describe("a student's answer", () => {
  // Each was worked on a calculator, from the statement with the book's numbers.
  it.each([
    ["shoe-external-pair", "T", "341", "two-leading-shoes"],
    ["clutch-cone", "p_max", "0.0946", "mean-diameter"],
    ["clutch-cone", "heat", "213.2", "whole-work"],
    ["belt-flat-width", "wrap", "196.1", "other-layout"],
    ["belt-max-power", "v_best", "44.72", "no-three"],
    ["belt-v-tensions", "P2", "272.5", "no-wedge"],
    ["belt-v-tensions", "belts", "4", "rounded-down"],
    ["belt-v-selection", "belts_exact", "2.05", "no-service-factor"],
    ["chain-length", "D1", "84.89", "arc-for-chord"],
    ["chain-length", "links", "121", "odd-count"],
    ["chain-rating", "v", "44.22", "radians-for-turns"],
  ])("to %s, %s = %s, is named as %s", (id, name, answer, slip) => {
    expect(marker(id, exampleOf(id))({ [name]: answer }).parts[name]).toMatchObject({ verdict: "incorrect", slip });
  });

  it("may round a flat belt up to a standard width, and go on from there", () => {
    // With the ratio 2.475, a belt of 180 mm by 5 mm at 2 MPa has these tensions.
    const answers = { wrap: "173.1", L: "7.33", b: "180", P1: "1800", P2: "727.2" };
    expect(marker("belt-flat-width", exampleOf("belt-flat-width"))(answers).score).toBe(1);
  });
});
