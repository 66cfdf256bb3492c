import { describe, expect, it } from "vitest";
import { compileTemplate } from "@/lib/templates/compile";
import { carryAnswers } from "@/lib/variants/carry-answers";
import { checkTemplate } from "@/lib/variants/check";
import { problem, yaml } from "../templates/fixtures";

/** A bar of square section in tension. At 40 kN and 20 mm its stress is 100 MPa, and over 2 m it stretches 1 mm. */
const bar = ({ ask = "", strength = "", stiffness = "", economy = "" } = {}) =>
  yaml(`
given:
  F: { label: Load, unit: kN, from: 10, to: 90, step: 1 }
  L: { label: Length, unit: m, from: 1, to: 2, step: 0.1 }
  a_max: { label: Largest side, unit: mm, from: 1.1 * sqrt(F / (120 MPa)), to: 1.3 * sqrt(F / (120 MPa)), step: 0.1 }
choose:
  a: { label: Side, unit: mm, sample: "roundUp(sqrt(F / (120 MPa)), 0.5 mm)" }
  pin: { label: Pin, unit: mm, sample: 10 }
steps:
  F_d: { is: 1.5 * F, unit: kN }
  sigma: { label: Stress, is: F / a^2, unit: MPa }
  stretch: { label: Stretch, is: sigma * L / (200 GPa), unit: mm }
  reserve: { label: Reserve, is: 120 MPa / sigma }
possible: ["positive(a, pin)"]
statement: "{{F}}, {{L}}, {{a_max}}"
${ask && `ask: { ${ask} }`}
checks:
  strength: { label: Strength, that: sigma <= 120 MPa, points: 4, ${strength} }
  stiffness: { label: Stiffness, that: stretch <= 1.5 mm, points: 2, ${stiffness} }
  space: { label: Space, that: a <= a_max and pin <= 10 mm }
  economy: { label: Economy, that: reserve <= 2, ${economy} }`);

const GIVENS = { F: "40", L: "2", a_max: "25" };
const marker = (keys) => {
  const { marks } = problem(bar(keys), GIVENS);
  return (answers, rules = {}) => marks({ a: 20, pin: 10, ...answers }, rules);
};

describe("a design with neither own figures nor a check that must pass", () => {
  const marks = marker({ economy: "needs: [strength]" });

  it("earns the points of each check that it passes, and sees its figures against the limits", () => {
    expect(marks({})).toMatchObject({
      score: 1,
      parts: { strength: { readAs: "100 MPa", feedback: "Yours is 100 MPa; it must be at most 120 MPa." } },
    });
    // 123.5 MPa is a near miss, so only strength is lost.
    expect(marks({ a: 18 }).score).toBe(4 / 8);
    // 120.05 MPa: rounding is forgiven only at a check that must pass.
    expect(marks({ a: 18.2536 }).score).toBe(4 / 8);
  });

  it("does not call a check correct while it earns nothing", () => {
    expect(marks({ a: 10 })).toMatchObject({
      score: 1 / 8,
      parts: {
        economy: { verdict: "incorrect", credit: 0, feedback: expect.stringContaining('only once "Strength" is met') },
      },
    });
  });

  it("is checked as far as it is given", () => {
    expect(marks({ pin: "" }).parts).toMatchObject({ space: { verdict: "blank" }, strength: { verdict: "correct" } });
    expect(marks({ pin: "2 kg" }).parts).toMatchObject({
      pin: { verdict: "unreadable" },
      space: { verdict: "unreadable" },
    });
    expect(marks({ a: -20 })).toMatchObject({
      score: 0,
      parts: { strength: { feedback: "This design cannot be built: a must be positive." } },
    });
  });
});

describe("a student's own figures", () => {
  const ask = "sigma: { slips: [{ id: round, is: 4 / pi * sigma, say: Is it round? }] }, stretch: {}";
  const marks = marker({ ask });

  it("are marked against the student's design, and not the sample", () => {
    expect(marks({ sigma: "0.1009 GPa", stretch: 1 }).score).toBe(1);
    // The sample's side is 18.5 mm.
    expect(marks({ sigma: 116.9 }).parts.sigma).toMatchObject({ verdict: "incorrect", credit: 0 });
  });

  it("cost, when one is wrong, its own points and half of the check that tests it", () => {
    expect(marks({ sigma: 100, stretch: 1.2 })).toMatchObject({
      score: 8 / 10,
      parts: { stiffness: { verdict: "correct", credit: 0.5 }, strength: { credit: 1 }, a: { verdict: "correct" } },
    });
  });

  it("have slips and follow-through", () => {
    expect(marks({ sigma: 127.3, stretch: 1.273 }).parts).toMatchObject({
      sigma: { verdict: "incorrect", slip: "round", feedback: "Is it round?" },
      stretch: { verdict: "follow-through", credit: 1 },
      stiffness: { credit: 1 },
    });
  });

  it("follow through from a wrong answer that does not depend on the design, and may use a second method", () => {
    const { marks: marksOf } = problem(
      yaml(`
given: { F: { from: 10, to: 90, step: 1 }, k: { pick: [2, 3] } }
choose: { a: { sample: F_d } }
steps: { F_d: 2 * F, s: { is: k * F_d / a, also: { is: 0.9 * k * F_d / a } } }
ask: { F_d: {}, s: {} }
checks: { strong: { that: s <= 3, mustPass: true, points: 8 } }`),
      { F: "50", k: "3" },
    );
    expect(marksOf({ F_d: 120, a: 150, s: 2.4 }).parts).toMatchObject({ s: { verdict: "follow-through" } });
    expect(marksOf({ F_d: 100, a: 150, s: 1.8 }).score).toBe(1);
    // 3.16 by the first method, and 2.84 by the second.
    expect(marksOf({ F_d: 100, a: 95, s: 2.842 }).score).toBe(1);
  });

  it("do not follow through from a guess by a step that uses none of the student's givens", () => {
    const { parts } = marker({ ask: "sigma: {}, reserve: {}" })({ sigma: 120, reserve: 1 });
    expect(parts.reserve).toMatchObject({ verdict: "incorrect", credit: 0 });
  });

  it("leave a sound design with a third of its checks' points if they are missing, and say why", () => {
    const { score, parts } = marks({});
    expect(score).toBeCloseTo(8 / 3 / 10);
    expect(parts.sigma.verdict).toBe("blank");
    expect(parts.strength).toMatchObject({
      verdict: "correct",
      feedback: expect.stringContaining("work out the figures"),
    });
  });

  it("count as a calculation only if half of them are right", () => {
    const three = marker({ ask: "sigma: {}, stretch: {}, reserve: {}" });
    expect(three({ sigma: 100 }).score).toBeLessThan(1 / 3);
    expect(three({ sigma: 100, stretch: 1 }).score).toBe(9.5 / 11);
  });

  it("earn nothing for a design that is incomplete or cannot be built", () => {
    expect(marks({ a: "", sigma: 116.9 }).parts.sigma).toMatchObject({ credit: 0, feedback: "This needs: Side." });
    expect(marks({ a: -20, sigma: 100 })).toMatchObject({ score: 0, parts: { sigma: { readAs: "100 MPa" } } });
  });

  it("are not given away by a check, nor is anything worked from them, until they are right", () => {
    const telling = marker({ ask, strength: "say: 'It is {{sigma}}.'" });
    const { parts } = telling({ a: 16, sigma: 90 });
    expect(parts.strength).toMatchObject({ readAs: null, feedback: "Yours must be at most 120 MPa." });
    // 156.25 MPa, 1.5625 mm, and a reserve of 0.768.
    expect(JSON.stringify(parts)).not.toMatch(/156|1\.56|0\.76/);
    expect(parts.space.feedback).toContain("Side: yours is 16 mm");
    expect(telling({ a: 16, sigma: 156.3 }).parts.strength.readAs).toBe("156.3 MPa");
  });

  it("keep their meaning when a regrade changes their unit", () => {
    const from = problem(bar({ ask }), GIVENS);
    const to = problem(bar({ ask }).replace("F / a^2, unit: MPa", "F / a^2, unit: kPa"), GIVENS);
    const answers = { a: "20", pin: "10", sigma: "100", stretch: "1" };
    const carried = carryAnswers(from, to, { renames: {}, optionPairs: {} }, { answers, numberStyle: "point" });
    expect(to.marks(carried).score).toBe(1);
  });

  it("must be fair to a careful student", () => {
    const { faults } = checkTemplate(bar({ ask: "sigma: { slips: [{ is: 1.001 * sigma, say: Oh? }] }" }), 5);
    expect(faults[0].message).toContain("passes as correct for sigma");
    const delicate = bar({ ask: "stretch: { tolerance: 0.0000001% }" }).replace("200 GPa", "pi * 64 GPa");
    expect(checkTemplate(delicate, 5).faults[0].message).toContain("a careful student");
  });
});

describe.each(["", "sigma: {}, stretch: {}"])("a check that must pass, with ask: { %s }", (ask) => {
  const marks = marker({ ask, strength: "mustPass: true, needs: [space]" });
  const worstSafe = marks({ a: 500, pin: 50 });

  it("keeps an unsafe design under 40 %, and under the worst safe one", () => {
    const { score, parts } = marks({ a: 18, sigma: 123.5, stretch: 1.235 });
    expect(score).toBeLessThan(Math.min(0.4, worstSafe.score));
    expect(parts.strength.feedback).toContain("unsafe");
    expect(parts.space).toMatchObject({
      verdict: "correct",
      feedback: expect.stringContaining('until "Strength" is met'),
    });
    expect(parts.space.credit).toBeGreaterThan(0);
  });

  it("forgives a miss that rounding explains, and no more", () => {
    expect(marks({ a: 18.25, sigma: 120.1, stretch: 1.201 }).score).toBe(1);
    expect(marks({ a: 18.24, sigma: 120.2, stretch: 1.202 }).score).toBeLessThan(0.4);
  });
});

it("takes a design for unsafe if a blank leaves a check that must pass unworked", () => {
  const { marks } = problem(
    yaml(`
choose: { a: { sample: 5 }, b: { sample: 5 } }
checks: { strong: { that: a >= 5, mustPass: true }, light: { that: b <= 5, points: 9 } }`),
  );
  expect(marks({ b: 5 }).score).toBeLessThan(marks({ a: 5, b: 99 }).score);
  // A size that is compared as it is typed has no rounding to forgive.
  expect(marks({ a: 4.999, b: 5 }).score).toBeLessThan(0.1);
});

it("keeps an unsafe design under 40 % beside other parts, or warns that it cannot", () => {
  const beside = (points) => ({ ask: `F_d: { points: ${points} }`, strength: "mustPass: true" });
  expect(marker(beside(4))({ F_d: 60, a: 18 }).score).toBeLessThan(0.4);
  const warnings = (points) =>
    checkTemplate(bar(beside(points)), 5)
      .warnings.map(({ message }) => message)
      .join();
  expect(warnings(3)).not.toContain("an unsafe design can score");
  expect(warnings(4)).toContain("an unsafe design can score more than a safe one");
  expect(warnings(8)).toContain("an unsafe design can score 40 % or more");
});

it("refuses a check that must pass and has no points", () => {
  const source = yaml("choose: { a: { sample: 5 } }\nchecks: { strong: { that: a >= 5, mustPass: true, points: 0 } }");
  expect(() => compileTemplate(source)).toThrow("needs points");
});

describe("check", () => {
  it("warns of a design that follows from its limit, and names the rule", () => {
    const { warnings, survey } = checkTemplate(bar(), 5);
    expect(warnings).toMatchObject([{ message: expect.stringContaining("A design made with no calculation scores") }]);
    // 0.9 of a limit that is 1.1 to 1.3 times the least side is nearly always enough.
    expect(survey.lazyDesigns.find(({ rule }) => rule.includes("just inside")).score).toBeGreaterThan(0.9);
  });

  it("is silent once the student's own figures are asked for", () => {
    const { warnings, survey } = checkTemplate(bar({ ask: "sigma: {}, stretch: {}", strength: "mustPass: true" }), 5);
    expect(warnings).toEqual([]);
    expect(survey.lazyDesigns[0].score).toBeLessThan(0.4);
  });

  it("still warns if those figures can be guessed from their limits", () => {
    const { warnings } = checkTemplate(bar({ ask: "sigma: { tolerance: 30% }" }), 5);
    expect(warnings).toMatchObject([{ message: expect.stringContaining("no calculation") }]);
  });

  it("warns of advice that prints an own figure", () => {
    const { warnings } = checkTemplate(
      bar({ ask: "sigma: {}, stretch: {}", strength: "say: 'It is {{reserve}}.'" }),
      5,
    );
    expect(warnings).toMatchObject([{ message: expect.stringContaining("prints reserve") }]);
  });
});

it("shows a check's figures apart, and in a unit that suits them", () => {
  const { marks } = problem(
    yaml(`
choose: { hot: { unit: degC, sample: 60 }, d: { unit: mm, sample: 10 }, e: { unit: mm, sample: 10 } }
checks: { rise: hot - 20 degC <= 50 K, sizes: d <= 10 mm and 30 mm >= e }`),
  );
  expect(marks({ hot: 70.001, d: 20, e: 20 }).parts).toMatchObject({
    rise: { verdict: "incorrect", feedback: "Yours is 50.001 K; it must be at most 50 K." },
    sizes: { feedback: "d: yours is 20 mm; it must be at most 10 mm. e: yours is 20 mm; it must be at most 30 mm." },
  });
});
