import { describe, expect, it } from "vitest";
import { slipWords } from "@/lib/insights/slip-words";
import { problem, yaml } from "../templates/fixtures";

const [RIGHT, FOLLOWS, WRONG] = ["correct", "follow-through", "incorrect"];

const LEVER = yaml(`
given:
  F: { label: Load, unit: N, from: 200, to: 900, step: 1 }
  a: { label: Short arm, unit: mm, from: 100, to: 300, step: 1 }
  b: { label: Long arm, unit: mm, from: 400, to: 900, step: 1 }
  mu: { from: 0.2, to: 0.5, step: 0.01 }
  side: { label: Side of the pivot, pick: [near, far] }
steps:
  K: { label: Friction ratio, is: exp(3 * mu) }
  arm: { is: 'if(side == "near", b - a, b + a)', unit: mm }
  P: { is: F * K, unit: N }
  Q: { is: F / (K - 1), unit: N }
  M: { is: F * arm, unit: N*m }
  R: { is: F * a / b, unit: N }
  S: { is: (P + Q) * a / arm, unit: N }
ask: { P, Q, M, R, S }`);
const lever = problem(LEVER, { F: "485", a: "150", b: "620", mu: "0.3", side: "near" });

/** The lever by hand, to four figures. */
function sheet({ F = 485, a = 150, b = 620, K = Math.exp(0.9), arm = b - a } = {}) {
  const [P, Q] = [F * K, F / (K - 1)];
  const exact = { P, Q, M: (F * arm) / 1000, R: (F * a) / b, S: ((P + Q) * a) / arm };
  return Object.fromEntries(Object.entries(exact).map(([name, value]) => [name, value.toPrecision(4)]));
}

describe("the one mistake", () => {
  it.each([
    [
      { F: 530 },
      [WRONG, FOLLOWS, FOLLOWS, FOLLOWS, FOLLOWS],
      "other-value-of-F",
      "worked with a different value of $F$ (the load)",
    ],
    [
      { F: 458 },
      [WRONG, FOLLOWS, FOLLOWS, FOLLOWS, FOLLOWS],
      "digits-transposed-in-F",
      "transposed two digits of $F$ (the load)",
    ],
    [
      { K: 2.1 },
      [WRONG, FOLLOWS, RIGHT, RIGHT, FOLLOWS],
      "other-value-of-mu-K",
      "of $\\mu$ or $K$ (the friction ratio)",
    ],
    [{ a: 175 }, [RIGHT, RIGHT, WRONG, FOLLOWS, FOLLOWS], "other-value-of-a", "of $a$ (the short arm)"],
    [{ arm: 770 }, [RIGHT, RIGHT, WRONG, RIGHT, FOLLOWS], "other-value-of-side", "of the side of the pivot"],
  ])("is found and named in %o", (misread, verdicts, id, words) => {
    const answers = sheet(misread);
    expect(lever.verdicts(answers)).toEqual(verdicts);
    const first = lever.template.parts[verdicts.indexOf(WRONG)];
    const { slip, feedback } = lever.marks(answers).parts[first.name];
    expect(slip).toBe(id);
    expect(feedback).toMatch(/^Your answers fit \D*$/);
    expect(slipWords(lever.template, first, slip, feedback)).toContain(words);
  });

  it("names two givens that were swapped", () => {
    const { marks } = problem(LEVER, { F: "485", a: "150", b: "620", mu: "0.3", side: "far" });
    const { parts, score } = marks(sheet({ a: 620, b: 150, arm: 770 }));
    expect(parts.R).toMatchObject({ slip: "swapped-a-b", feedback: expect.stringContaining("Did you swap them?") });
    expect(score).toBe(4 / 5);
  });

  it("keeps the name of a known slip, and charges for it once", () => {
    const { parts, score } = lever.marks(sheet({ F: 485_000 }));
    expect([parts.P.slip, score]).toEqual(["power-of-ten", 4 / 5]);
  });

  it("charges for a second mistake too", () => {
    expect(lever.verdicts({ ...sheet({ F: 530 }), R: 99 })).toEqual([WRONG, FOLLOWS, FOLLOWS, WRONG, FOLLOWS]);
  });

  it("earns what the instructor sets for a follow-through, and nothing without the search", () => {
    expect(lever.marks(sheet({ F: 530 }), { followThroughCredit: 0.5 }).score).toBe(2 / 5);
    expect(lever.marks(sheet({ F: 530 }), { withoutSearch: true }).score).toBe(1 / 5);
  });

  it("is not found in a classmate's sheet", () => {
    expect(lever.marks(sheet({ F: 530, a: 210, b: 700, K: Math.exp(1.2) })).score).toBe(0);
  });

  it.each([
    ["one given", "given: { x: { from: 1, to: 9, step: 0.01 }, y: 5 }"],
    ["two givens", "given: { x: { from: 1, to: 9, step: 0.01 }, y: { from: 1, to: 9, step: 0.01 } }"],
    [
      "givens with few values",
      "given: { x: { from: 1, to: 9, step: 0.01 }, y: { pick: [4, 5] }, z: { pick: [1, 2] } }",
    ],
  ])("is refused where %s cannot tell a misreading from a classmate", (_, givens) => {
    const source = yaml(`${givens}\nsteps: { k: 2 * x, a: k * y, b: k + y, c: k^2 / y }\nask: { a, b, c }`);
    expect(problem(source, { x: "3", y: "5" }).verdicts({ a: 37, b: 12.4, c: 10.95 })).toEqual([WRONG, WRONG, WRONG]);
  });
});

describe("a standard size", () => {
  const PIN = yaml(`
given:
  F: { unit: kN, from: 20, to: 90, step: 0.1 }
  k: { from: 1.1, to: 1.9, step: 0.01 }
  p: { unit: MPa, from: 5, to: 12, step: 0.1 }
steps:
  W: { is: k * F, unit: kN }
  d: { label: Pin diameter, is: sqrt(W / p), unit: mm }
  A: { is: d^2 * k, unit: mm^2 }
ask: { W: {}, d: { standard: 5 mm }, A: {} }`);
  // W = 93 kN, d = √(93000 / 8) = 107.8 mm, A = 17438 mm², or 18150 mm² from 110 mm.
  const pin = problem(PIN, { F: "62", k: "1.5", p: "8" });

  it.each([
    [{ W: 93, d: 107.8, A: 17438 }, [RIGHT, RIGHT, RIGHT]],
    [{ W: 93, d: 110, A: 18150 }, [RIGHT, RIGHT, RIGHT]],
    [{ W: 93, d: "11 cm", A: 17438 }, [RIGHT, RIGHT, RIGHT]],
    [{ W: 93, d: 107.8, A: 18150 }, [RIGHT, RIGHT, RIGHT]],
    [{ W: 93, d: 105, A: 16538 }, [RIGHT, WRONG, FOLLOWS]],
    [{ W: 93, d: 115, A: 19838 }, [RIGHT, WRONG, FOLLOWS]],
    [{ W: "", d: 110 }, ["blank", WRONG]],
    [{ W: 40, d: 110 }, [WRONG, WRONG]],
    // From W = 120 kN, d is 122.5 mm.
    [{ W: 120, d: 125, A: 23438 }, [WRONG, FOLLOWS, FOLLOWS]],
    [{ W: 120, d: 125, A: 22500 }, [WRONG, FOLLOWS, FOLLOWS]],
    [{ W: 120, d: 122.5, A: 23438 }, [WRONG, FOLLOWS, FOLLOWS]],
    [{ W: 120, d: 125 }, [WRONG, FOLLOWS]],
  ])("%o is %s", (answers, verdicts) => expect(pin.verdicts(answers)).toEqual(verdicts));

  it("is not one step up from a size that is standard already", () => {
    const exact = problem(PIN, { F: "50", k: "1.6", p: "8" });
    expect(exact.verdicts({ W: 80, d: 105 })).toEqual([RIGHT, WRONG]);
  });

  it("follows from one misread given", () => {
    // With k = 1.8: W = 111.6 kN, d = 118.1 mm, taken as 120 mm, and A = 25920 mm².
    expect(pin.verdicts({ W: 111.6, d: 120, A: 25920 })).toEqual([WRONG, FOLLOWS, FOLLOWS]);
  });

  it("is never taken for a slip, even where it is not accepted", () => {
    const slipped = PIN.replace("{ standard: 5 mm }", "{ slips: [{ id: near, is: 1.022 * d, say: Why? }] }");
    const { marks } = problem(slipped, { F: "62", k: "1.5", p: "8" });
    expect(marks({ d: 110 }).parts.d).toMatchObject({ verdict: WRONG, slip: null });
    expect(marks({ d: 110.2 }).parts.d.slip).toBe("near");
  });
});
