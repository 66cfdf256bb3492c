import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { wholeBank } from "@/lib/bank/bank";
import { blankDraft, titleOf } from "@/lib/course/authoring/draft-text";
import { analyse, formulaHtml } from "@/lib/editor/analysis";
import { combine } from "@/lib/editor/combine";
import { DraftDocument, edited } from "@/lib/editor/draft-document";
import { splitList } from "@/lib/editor/lists";
import { declaredNames, rename } from "@/lib/editor/names";
import { optionsAdvice, toggleRight } from "@/lib/editor/options";
import { compileTemplate } from "@/lib/templates/compile";
import { checkInSteps, checkTemplate } from "@/lib/variants/check";
import { drawVariant } from "@/lib/variants/draw";

const SOURCE = `# From the 2019 exam
format: 1
title: A lever   # short
given:
  m: {unit: kg, from: 1, to: 9, step: 0.50}
  # the arm
  L: &arm { unit: m, value: 2 }
  L2: *arm
  n: 3 # levers
steps:
  T: { is: n * m * g * (L + 2 m), unit: N*m }
later: [a key, that the form does not know]
statement: >-
  A mass {{m}}
  hangs at {{L}}.
ask:
  T:
`;

describe("a change through the form", () => {
  test("leaves every other line as it was written", () => {
    expect(edited(SOURCE, (draft) => draft.set(["steps", "T", "unit"], "kN*m"))).toBe(SOURCE.replace("N*m", "kN*m"));
  });

  test("keeps the comment and the zeros on the line that it changes", () => {
    expect(edited(SOURCE, (draft) => draft.set(["title"], "Two levers"))).toContain("title: Two levers # short");
    expect(edited(SOURCE, (draft) => draft.set(["given", "m", "to"], "8.10"))).toContain("to: 8.10, step: 0.50");
  });

  test("writes out a short form, and changes an alias apart from its anchor", () => {
    const text = edited(SOURCE, (draft) => {
      draft.set(["given", "n", "label"], "Levers");
      draft.set(["given", "L2", "value"], "5");
      draft.set(["ask", "T", "points"], "2");
    });
    expect(parse(text)).toMatchObject({
      given: { n: { label: "Levers", value: 3 }, L: { value: 2 }, L2: { unit: "m", value: 5 } },
      ask: { T: { points: 2 } },
    });
    expect(text).toContain("# levers");
  });

  test.each([
    "min(a, b)",
    "2 [N*m]",
    "{{x}} first",
    "$\\tau$: it's #1",
    'a == "b"',
    "*",
    "%",
    "true",
    "null",
    "007",
    "1e3",
    "1.",
    "- a",
    "one\n  two\n",
    "",
    "0.0000001",
  ])("reads back %j just as typed, inside braces or not", (typed) => {
    for (const path of [["steps", "T", "why"], ["statement"]]) {
      const text = edited(SOURCE.replace(/later.*\n/, ""), (draft) => draft.set(path, typed));
      expect(new DraftDocument(text).text(path)).toBe(typed);
      expect(analyse(text).faults.filter((fault) => fault.path.length === 0)).toEqual([]);
    }
  });

  test("keeps a part whose last setting is emptied, and drops a list whose last item goes", () => {
    const slipped = edited(SOURCE, (draft) => draft.append(["ask", "T", "slips"], { is: "1", say: "No" }));
    expect(parse(edited(slipped, (draft) => draft.remove(["ask", "T", "slips", 0]))).ask).toEqual({ T: {} });
  });

  test("renames a name, but not the unit spelt the same", () => {
    const { steps, statement, given } = parse(edited(SOURCE, (draft) => rename(draft, ["given", "m"], "mass")));
    expect([steps.T.is, statement, given.L.unit]).toEqual([
      "n * mass * g * (L + 2 m)",
      "A mass {{mass}} hangs at {{L}}.",
      "m",
    ]);
  });
});

// Renaming is slow, so this takes every fourth template.
test.each(wholeBank().filter(({ id }, index) => !id.startsWith("concept-") && index % 4 === 0))(
  "$id gives the same values with every name changed, and a new title changes one line",
  ({ source, template }) => {
    const renamed = edited(source, (draft) => {
      for (const { name, section } of declaredNames(draft))
        if (section !== "tables" && name !== "g") rename(draft, [section, name], `${name}_new`);
    });
    expect(drawVariant(compileTemplate(renamed), "1").values).toEqual(drawVariant(template, "1").values);
    expect(edited(source, (draft) => draft.set(["title"], "New"))).toBe(source.replace(/^title: .*/m, "title: New"));
    expect(titleOf(source)).toBe(template.title);
  },
);

test("the form names what it cannot edit, and editing all that it can loses none of it", () => {
  const source = `format: 1
title: All of it
tables: { steels: { columns: { allowed: { unit: MPa } }, rows: [[Mild, 100]] } }
given: { F: { unit: N, value: 5 } }
choose: { d: { unit: mm, sample: 5 mm } }
steps:
  y: { is: 2 * F, also: { is: 2.1 * F, why: Roughly. } }
  z: { solve: z^2 == 2, between: [0, 2] }
statement: Find it.
ask: { y: { slips: [{ id: half, is: F, say: Half? }] } }
checks: { thick: d > 1 mm }
plots: [{ title: Force, x: { name: t, label: t, from: 0, to: 1 }, y: { label: y }, curves: [{ label: y, is: t * y }] }]
`;
  const expected = parse(source);
  expected.steps.y.is = "3 * F";
  expected.steps.z.solve = "z^2 == 3";
  expected.ask.y.slips[0].say = "A third?";
  expected.given = { F: { value: 5 }, G: { value: 1 } };
  const changed = edited(source, (draft) => {
    draft.set(["steps", "y", "is"], "3 * F");
    draft.set(["steps", "z", "solve"], "z^2 == 3");
    draft.set(["ask", "y", "slips", 0, "say"], "A third?");
    draft.remove(["given", "F", "unit"]);
    draft.set(["given", "G", "value"], "1");
  });
  expect(parse(changed)).toEqual(expected);
});

test("the tick of a multiple-choice question moves, unless several may be right", () => {
  const question = ["ask", "q"];
  const source = "ask:\n  q:\n    options:\n      - { text: Up, right: true }\n      - Down\n";
  const ticks = (text: string) => parse(text).ask.q.options.map(({ right = false }) => right);
  const tick = (text: string, option: number) => edited(text, (draft) => toggleRight(draft, question, option));
  const advice = (text: string) => optionsAdvice(new DraftDocument(text), question);
  expect(ticks(tick(source, 1))).toEqual([false, true]);
  const both = tick(`${source}    multiple: true\n`, 1);
  expect(ticks(both)).toEqual([true, true]);
  expect(advice(both)).toBeUndefined();
  expect(advice(both.replace("multiple: true", ""))).toContain("Leave one option right");
  expect(advice(tick(source, 0))).toContain("This is right");
  expect(advice(source.replace("Down", "''"))).toContain("Fill in");
});

test("a formula is typeset, or not, at every stage of being typed", () => {
  const formula =
    "if(a < b, sqrt(a) + abs(b) + exp(1) + roundUp(a, 1 mm), disc.frictionRadius(a, b) + upTo(a, t.x, t.y))";
  for (let length = 0; length < formula.length; length++)
    expect(() => formulaHtml(`${formula.slice(0, length)})`, [])).not.toThrow();
  expect(formulaHtml("mu * P / 2", [], "F")).toMatch(/F = \\d?frac\{\\mu/);
});

test("two people's changes combine only if they are to different lines", () => {
  expect(combine("a\nb\nc\nd", "A\nb\nc\nd", "a\nb\nd\ne")).toEqual({ text: "A\nb\nd\ne", clean: true });
  expect(combine("a\nb", "a\nB", "a\nB")).toEqual({ text: "a\nB", clean: true });
  expect(combine("a\nb", "a\nB", "a\nβ").clean).toBe(false);
  expect(combine("a\nb\nc", "a\nc", "a\nB\nc").clean).toBe(false);
});

test("a typed list never splits a decimal comma in two", () => {
  expect(splitList("0.25,0.3, 0.35,")).toEqual(["0.25", "0.3", "0.35"]);
  expect(splitList("0,25; 0,3")).toEqual(["0.25", "0.3"]);
  expect(splitList("0,25, 0,3")).toEqual(["0.25", "0.3"]);
  expect(splitList("up,down")).toEqual(["up", "down"]);
});

test("a blank draft keeps any title", () => {
  expect(titleOf(blankDraft("Q1: {brakes} #2"))).toBe("Q1: {brakes} #2");
});

test("the check counts answers into bins, and tells its progress", () => {
  const source =
    "format: 1\ntitle: T\ngiven: { x: { pick: [1, 1, 1, 3] } }\nsteps: { y: 2 * x }\nstatement: '{{x}}'\nask: { y: }";
  const { histogram } = checkTemplate(source).survey.answers[0];
  expect(histogram[0] + histogram[19]).toBe(1000);
  expect(histogram[0] / 1000).toBeCloseTo(0.75, 1);
  expect([...checkInSteps(source, 4)]).toEqual([0.25, 0.5, 0.75, 1]);
  expect(analyse(`${source}\nimage: { file: a.png, description: ' ' }`).faults[0].message).toContain("cannot see it");
});
