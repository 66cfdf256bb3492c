// Each of these fails if one condition of the marking code is changed.
import { describe, expect, it } from "vitest";
import { mark } from "@/lib/marking/mark";
import { checkTemplate } from "@/lib/variants/check";
import { drawVariant } from "@/lib/variants/draw";
import { onePart, problem, yaml } from "../templates/fixtures";

const [RIGHT, FOLLOWS, WRONG] = ["correct", "follow-through", "incorrect"];
const K = "given: { k: { from: 1, to: 9, step: 0.5 }, c: { value: 2 } }";
const chain = (body: string) => problem(yaml(`${K}\n${body}`), { k: "4" });

describe("follow-through", () => {
  it("is refused from a carried zero, though the result is not zero", () => {
    const { verdicts } = chain("steps: { a: 2 * k, b: a + k }\nask: { a, b }");
    expect([verdicts({ a: 0, b: 4 }), verdicts({ a: 1, b: 5 })]).toEqual([
      [WRONG, WRONG],
      [WRONG, FOLLOWS],
    ]);
  });

  it("is given where the zero or the negative length is the reference's too", () => {
    const zero = chain("steps: { none: k - k, a: 2 * k, b: a + k + none }\nask: { a, b }");
    expect(zero.verdicts({ a: 1, b: 5 })).toEqual([WRONG, FOLLOWS]);
    const lengths = (a: string) =>
      chain(`steps: { a: { is: ${a}, unit: m }, b: { is: a + k * 9 m, unit: m } }\nask: { a: 0.01, b: {} }`);
    for (const a of ["-k * 1 m", "(k - k) * 1 m"])
      expect(lengths(a).verdicts({ a: -9, b: 27 })).toEqual([WRONG, FOLLOWS]);
  });

  it("is refused from a value that the problem calls impossible, against a given or a step that it reads", () => {
    for (const limit of ["a < 5 * k", "a < 20.5", "a < top"]) {
      const { verdicts } = chain(
        `steps: { a: 2 * k, top: 5 * k, b: ${limit.endsWith("top") ? "a + top" : "a + 20"} }\npossible: [${limit}]\nask: { top, a, b }`,
      );
      expect(verdicts({ top: 20, a: 19, b: 39 })).toEqual([RIGHT, WRONG, FOLLOWS]);
      expect(verdicts({ top: 20, a: 21, b: 41 })).toEqual([RIGHT, WRONG, WRONG]);
    }
  });

  it("is given from a right answer as it was typed, or as it was kept in the calculator", () => {
    const { verdicts } = chain("steps: { a: 25 * k, b: 24 * k, d: a - b }\nask: { a, b, d }");
    expect([10.9, 10, 10.5].map((d) => verdicts({ a: 100.9, b: 90, d })[2])).toEqual([FOLLOWS, FOLLOWS, WRONG]);
  });

  it("needs a number as the sign of own work, and a slip on one's own givens is one", () => {
    const { verdicts } = chain("steps: { a: 2 * k, b: 3 * a, big: k > 2 }\nask: { a, b, big }");
    expect(verdicts({ a: 11, b: 33, big: "yes" })).toEqual([WRONG, WRONG, RIGHT]);
    expect(verdicts({ a: 80, b: 240 })).toEqual([WRONG, FOLLOWS]);
  });

  it("needs no such sign where everyone has the same givens", () => {
    const { verdicts } = problem(yaml("given: { k: { value: 4 } }\nsteps: { a: 2 * k, b: 3 * a }\nask: { a, b }"));
    expect(verdicts({ a: 11, b: 33 })).toEqual([WRONG, FOLLOWS]);
  });

  describe("among three answers that fit nothing", () => {
    const steps = "a: 3 * k, b: 5 * k, d: 7 * k, e: 2 * a, y: { is: a * (92.04 + k), also: { is: a * (96.04 + k) } }";
    const { verdicts } = problem(yaml(`${K}\nsteps: { ${steps} }\nask: { a, b, d, e, y }`), { k: "4" });
    const strange = { a: 10.04, b: 17.3, d: 24.1 };

    // By the second method y is 1004.4, which is 1000 to three figures.
    it.each([
      [1006, FOLLOWS],
      [1000, FOLLOWS],
      [1008, WRONG],
    ])("y = %s is %s", (y, verdict) => expect(verdicts({ ...strange, y })[3]).toBe(verdict));

    it("a slip is no sign of own work, and is not counted among the three", () => {
      expect(verdicts({ ...strange, y: 12_000.5, e: 20.08 })[4]).toBe(WRONG);
      expect(verdicts({ ...strange, y: 11_525, e: 20.08 })[4]).toBe(WRONG);
      expect(verdicts({ ...strange, d: 280, y: 1008 })[3]).toBe(FOLLOWS);
    });
  });
});

describe("words", () => {
  const truth = (limit: number) => chain(`steps: { big: k > ${limit} }\nask: { big }`).verdicts;

  it.each([
    [["yes", "Y", "true", " Yes. ", "(yes)", '"yes".'], RIGHT, WRONG],
    [["no", "n", "FALSE"], WRONG, RIGHT],
    [["y.es", "y(es", "maybe"], "unreadable", "unreadable"],
  ])("%j is read as a yes or no", (spellings, ifTrue, ifFalse) => {
    for (const big of spellings) expect([...truth(2)({ big }), ...truth(7)({ big })]).toEqual([ifTrue, ifFalse]);
  });

  it("that differ only in case are told apart, and true is no yes among them", () => {
    const { verdicts } = chain(`steps: { fit: 'if(k > 2, "h7", "H7")' }\nask: { fit: { options: [H7, h7, "yes"] } }`);
    expect(["h7", " h7 ", "H7", "true"].flatMap((fit) => verdicts({ fit }))).toEqual([
      RIGHT,
      RIGHT,
      WRONG,
      "unreadable",
    ]);
  });
});

describe("options", () => {
  const quiz = (options: string, keys = "") =>
    yaml(`${K}\nask: { q: { shuffle: false, ${keys} options: [${options}] } }`);

  it("a single letter is a letter, even if an option has it for its text; longer text is an option first", () => {
    const { verdicts } = problem(quiz("{ text: B, right: true }, x, Cab"));
    expect(["A", "B", "x", "Cab"].flatMap((q) => verdicts({ q }))).toEqual([RIGHT, WRONG, WRONG, WRONG]);
    expect(problem(quiz("{ text: x, right: true }, y")).verdicts({ q: "x" })).toEqual([RIGHT]);
    expect(problem(quiz("{ text: Ab, right: true }, y")).verdicts({ q: "ab" })).toEqual([RIGHT]);
  });

  it("several are read in any order, once each", () => {
    const { marks, verdicts } = problem(
      quiz("{ text: x, right: true }, y, { text: z, right: true }", "multiple: true,"),
    );
    expect(marks({ q: "options c & a" }).parts.q).toMatchObject({ verdict: RIGHT, readAs: "A, C" });
    expect(["A, A, C", "A, option C", ","].flatMap((q) => verdicts({ q }))).toEqual(Array(3).fill("unreadable"));
  });

  it("are in the template's order for a variant that has none of its own", () => {
    const { template, variant } = problem(quiz("x, { text: y, right: true }"));
    expect(mark(template, { ...variant, order: {} }, { q: "B" }).score).toBe(1);
  });

  const TWINS = `steps: { twice: 2 * k, square: k^2 }\n${quiz("{ text: '{{twice}}', right: true }, '{{square}}', None")}`;

  it("that print the same cause a redraw", () => {
    const { template } = problem(TWINS);
    const drawn = Array.from(
      { length: 200 },
      (_, seed) => drawVariant(template, String(seed)).values[template.byName.get("k").slot],
    );
    expect([drawn.includes(2), drawn.includes(2.5)]).toEqual([false, true]);
  });

  it("that print the same in a stored variant are both right", () => {
    const { verdicts } = problem(TWINS, { k: "2" });
    expect([..."ABC"].flatMap((q) => verdicts({ q }))).toEqual([RIGHT, RIGHT, WRONG]);
  });

  it("that always print the same still give a variant, and the check warns", () => {
    const { faults, warnings } = checkTemplate(quiz("{ text: x y, right: true }, z, ' x  y'"), 20);
    expect([faults, warnings.map(({ message }) => message)]).toEqual([
      [],
      expect.arrayContaining([expect.stringContaining("options 1 and 3 of q read the same")]),
    ]);
  });
});

it("an answer may have 200 characters, and must keep the part's own rules", () => {
  const padded = (length: number) => ({ x: "1500.".padEnd(length, "0") });
  expect([200, 201].flatMap((length) => onePart("1500 N").verdicts(padded(length)))).toEqual([RIGHT, "unreadable"]);
  const { verdicts } = chain("steps: { big: k > 2 }\nask: { big }");
  expect([200, 201].flatMap((length) => verdicts({ big: "yes".padEnd(length, ".") }))).toEqual([RIGHT, "unreadable"]);
  expect(onePart("1500 N", "requireUnit: true").verdicts({ x: 1500 })).toEqual(["unreadable"]);
  expect(onePart("1500 N").marks({}).parts.x.verdict).toBe("blank");
});

describe("a design's check that needs another", () => {
  const design = (first: string, more = "") =>
    problem(
      yaml(
        `choose: { a: { sample: 100 }, b: { sample: 100 }, d: { sample: 1 } }\n${more}\nchecks: { first: '${first}', second: { that: d < 5, needs: [first] } }`,
      ),
    );
  const earns = (first: string, answers: object) =>
    design(first).marks({ b: 100, d: 1, ...answers }).parts.second.credit === 1;

  it.each([
    ["a <= 100", [115], [115.1]],
    ["a < 101", [101, 116], [116.2]],
    ["a >= 100", [85], [84.9]],
    ["a == 100", [85, 115], [84.9, 115.1]],
    ["50 <= a <= 100", [45, 110], [40, 120]],
  ])("earns when %s is missed by 15 %% at most", (first, near, far) => {
    expect([...near, ...far].map((a) => earns(first, { a }))).toEqual([
      ...near.map(() => true),
      ...far.map(() => false),
    ]);
  });

  it("earns nothing if the other is unanswered, or fails for a reason that has no size", () => {
    expect(earns("a >= 100 and b >= 100", { a: 90, b: "" })).toBe(false);
    expect(earns("a >= 50 and whole(b)", { a: 100, b: 0.5 })).toBe(false);
  });

  it("is not called impossible for a size that is left blank", () => {
    const { marks } = design("a >= 1", "possible: [a <= b]");
    expect(marks({ a: 500, d: 1 }).score).toBe(1);
    expect(marks({ a: 500, b: 100, d: 1 })).toMatchObject({
      score: 0,
      parts: { first: { verdict: WRONG }, a: { verdict: WRONG } },
    });
  });

  it("fails where the design cannot be worked out, and its sizes stand or fall with it", () => {
    const { marks } = design("root >= 5", "steps: { root: sqrt(a - 50) }");
    expect(marks({ a: 10, b: 1, d: 1 })).toMatchObject({
      score: 0,
      parts: { first: { verdict: WRONG }, b: { verdict: WRONG } },
    });
    expect(marks({ a: 100, b: 1, d: 1 }).parts.b.verdict).toBe(RIGHT);
    expect(marks({ a: 100, b: 1, d: 9 }).parts.b.verdict).toBe(WRONG);
  });
});
