import { describe, expect, it } from "vitest";
import { mark } from "@/lib/marking/mark";
import { compileTemplate } from "@/lib/templates/compile";
import { drawVariant } from "@/lib/variants/draw";
import { pinnedVariant } from "@/lib/variants/pin";
import { brakepoint, jsonLines } from "../cli/run";
import { bankSource, casesIn } from "../templates/fixtures";

const EXAMPLES = casesIn("drives-examples.jsonl").filter(({ template }) =>
  /^(journal|bearing|rolling|fit)-/.test(template),
);

function worked(id: string, changes: Record<string, string> = {}) {
  const template = compileTemplate(bankSource(id));
  const { set } = EXAMPLES.find((example) => example.template === id);
  const { variant } = pinnedVariant(template, "1", { ...set, ...changes });
  return {
    value: (name: string) => variant.values[template.byName.get(name).slot],
    marks: (answers: Record<string, string>) => mark(template, variant, answers).parts,
  };
}

/** The share of drawn variants of which this is true. */
function shareOf(id: string, ...cases: ((values: Record<string, never>) => boolean)[]) {
  const template = compileTemplate(bankSource(id));
  const drawn = Array.from({ length: 600 }, (_, seed) => {
    const { values } = drawVariant(template, String(seed));
    return Object.fromEntries([...template.byName].map(([name, { slot }]) => [name, values[slot] as never]));
  });
  return cases.map((holds) => drawn.filter(holds).length / drawn.length);
}

it("reproduces each published example to 0.5 % on the command line", () => {
  const solved = brakepoint(
    ["solve", "--batch"],
    jsonLines(EXAMPLES.map(({ template, set }) => ({ template, set }))),
  ).results();
  expect(solved).toHaveLength(7);
  for (const [row, { template, printed }] of EXAMPLES.entries()) {
    expect(solved[row].error).toBeUndefined();
    for (const [name, value] of Object.entries<number>(printed))
      expect(Math.abs(solved[row].values[name].si / value - 1), `${template}: ${name}`).toBeLessThan(0.005);
  }
});

it.each(["3140", "3140 Mrev", "3140 million rev", "3140 million revolutions", "3.14e3 mrev", "3.14e9 rev"])(
  "reads a life typed as %s",
  (L10B) => {
    expect(worked("rolling-taper-pair").marks({ L10B }).L10B.verdict).toBe("correct");
  },
);

it("works with no axial load and no outside thrust", () => {
  const ball = worked("rolling-life", { C: "30 kN", C0: "20 kN", Fr: "5 kN", Fa: "0", n: "1000 rpm" });
  expect(["P", "L10", "Lh", "s0"].map(ball.value)).toEqual(
    [5000, 216, 3600 * 3600, 4].map((it) => expect.closeTo(it, 5)),
  );
  const pair = worked("rolling-taper-pair", { Ka: "0" });
  expect([pair.value("FaA"), pair.value("FaB")]).toEqual(Array(2).fill(expect.closeTo(3400 / 1.48, 6)));
});

it("reads the table for a half-length bush, and refuses any other shape", () => {
  // S = 500² × 0.03 × 24 / (3000 / 0.0018) = 0.108, between the rows for 0.0923 and 0.319.
  const half = worked("journal-raimondi-boyd", { l: "30 mm" });
  expect(half.value("h0")).toBeCloseTo(0.06e-3 * (0.2 + (0.2 * (0.108 - 0.0923)) / (0.319 - 0.0923)), 12);
  expect(() => worked("journal-raimondi-boyd", { l: "45 mm" })).toThrow(/as long as its diameter or half as long/);
});

describe("fits", () => {
  const fitOf = (D: string, [, grade_hole, , letter, grade_shaft]: string) =>
    worked("fit-limits", { D, grade_hole, letter, grade_shaft });

  // Limits in mm, from ISO 286-2's tables of shafts.
  it.each([
    ["40", "H7/g6", 39.991, 39.975, "clearance"],
    ["30", "H7/h6", 30, 29.987, "clearance"],
    ["50", "H7/k6", 50.018, 50.002, "transition"],
    ["50.5", "H7/n6", 50.539, 50.52, "transition"],
    ["18", "H7/p6", 18.029, 18.018, "interference"],
    ["70", "H7/s6", 70.078, 70.059, "interference"],
    ["120", "H9/d9", 119.88, 119.793, "clearance"],
  ])("%s %s has the standard's limits, and no other micrometre passes", (D, name, largest, smallest, kind) => {
    const { marks } = fitOf(D, name);
    const verdicts = (off: number) => {
      const parts = marks({ shaft_max: `${(largest + off).toFixed(3)} mm`, fit: kind });
      return [parts.shaft_max.verdict, marks({ shaft_min: `${(smallest - off).toFixed(3)} mm` }).shaft_min.verdict];
    };
    expect([verdicts(0), verdicts(0.001)]).toEqual([
      ["correct", "correct"],
      ["incorrect", "incorrect"],
    ]);
    expect(marks({ fit: kind }).fit.verdict).toBe("correct");
  });

  it("reads a bare limit in millimetres, and names a slip only for its very result", () => {
    const shaftMax = (typed: string) => fitOf("50", "H7/g6").marks({ shaft_max: typed }).shaft_max;
    expect(shaftMax("49.991").verdict).toBe("correct");
    expect(["50.007", "49.990", "41", "49.98"].map((typed) => shaftMax(typed).slip)).toEqual([
      "band-on-wrong-side",
      "next-size-range",
      "micrometres-as-millimetres",
      null,
    ]);
  });

  it("refuses what the tables do not hold", () => {
    expect(() => fitOf("10", "H7/g6")).toThrow(/over 10 mm/);
    expect(() => fitOf("40", "H8/k8")).toThrow(/up to grade 7/);
  });
});

it("draws both sides of each case, about as often as the syllabus asks", () => {
  const shares = [
    ...shareOf("rolling-life", ({ Fa, V, Fr, e }) => Fa < e * V * Fr),
    ...shareOf("rolling-taper-pair", ({ FrA, YA, FaA }) => FaA > (0.51 * FrA) / YA),
    ...shareOf(
      "fit-limits",
      ...["clearance", "transition", "interference"].map(
        (kind) =>
          ({ fit }) =>
            fit === kind,
      ),
    ),
  ];
  for (const share of shares) expect(Math.abs(share - 1 / 3), String(shares)).toBeLessThan(0.08);
  expect(shareOf("journal-raimondi-boyd", ({ l, d }) => l === d)[0]).toBeCloseTo(0.5, 0.7);
});
