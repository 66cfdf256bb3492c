import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { bankFiles } from "@/lib/bank/files";
import { bankOutlines } from "@/lib/bank/outline";
import { withoutExamples } from "@/lib/course/versions/content";
import { compileTemplate } from "@/lib/templates/compile";
import { hasExample } from "@/lib/variants/examples";
import { doubtsOf, faultsOf, kindsOf, repaired } from "../templates/book";
import { bankSource, problem, yaml } from "../templates/fixtures";

const shaft = ({ statement = "A shaft is {{d}} across.", ask = "A: {}", more = "" } = {}) =>
  yaml(`
given:
  d: { unit: mm, from: 100, to: 400, step: 1 }
steps:
  r: { is: d / 2, unit: mm }
  A: { is: pi * r^2, unit: mm^2 }
  gap: { is: d - 250.5 mm, unit: mm }
  links: "roundUp(d / 2 mm, 1)"
  phi: { is: "atan2(-d, 1 m)", unit: deg }
statement: "${statement}"
ask: { ${ask} }
${more}`);
const firstRepair = (source: string) => repaired(source, doubtsOf(source)[0].repairs[0]);

describe("examples", () => {
  const example = (expected: string, set = "d: 0.2 m") =>
    shaft({ more: `examples: [{ source: Example 1, set: { ${set} }, expect: { ${expected} } }]` });

  // The area is 31416 mm².
  test.each([
    ["A: 31416", true],
    ["A: 31200 mm^2", true],
    ["A: 31000 mm^2", false],
    ["A: 0.03 m^2", true],
    ["A: 0.02 m^2", false],
    ["A: 0.030 m^2", false],
    ["A: 3.1e4 mm^2", true],
    ["A: 3.3e4 mm^2", false],
  ])("%s passes: %s", (expected, passes) => {
    expect(faultsOf(example(expected)).length === 0).toBe(passes);
  });

  test("the first step that differs is named, whatever the order in the example", () => {
    expect(faultsOf(example("A: 125664, r: 200 mm"))).toMatchObject([
      {
        path: ["examples", 0, "expect", "r"],
        message: expect.stringMatching(/^Example 1 has r = 200 mm, but the template gives 100 mm/),
      },
    ]);
  });

  test.each([
    ["A: 1", "", /Give the book's value of d/],
    ["B: 1", "d: 200", /B is not a step/],
    ["A: 1 kg", "d: 200", /kg is a mass/],
  ])("%s with {%s} is refused", (expected, set, message) => {
    expect(faultsOf(example(expected, set))[0].message).toMatch(message);
  });

  test("a version of a bank problem leaves out its examples, and nothing that marks", () => {
    for (const id of bankFiles().keys()) {
      const { examples: _, confirmed: __, ...marked } = parse(bankSource(id));
      expect(parse(withoutExamples(bankSource(id)))).toEqual(marked);
    }
  });

  test("every calculation of the bank has one", () => {
    const calculations = bankOutlines().filter(({ kind }) => kind === "Calculation");
    expect(calculations.length).toBeGreaterThan(0);
    expect(calculations.map(({ id }) => id).filter((id) => !hasExample(compileTemplate(bankSource(id))))).toEqual([]);
  });
});

test.each([
  ["A shaft is 200 mm across.", "not shown"],
  ["A shaft is {d} across.", "braces"],
  ["A shaft is {{d}} mm across.", "unit twice"],
  ["A shaft is {{d}} millimetres across.", "unit twice"],
])("the statement %s is doubted and repaired", (statement, kind) => {
  const source = shaft({ statement });
  expect(kindsOf(source)).toEqual([kind]);
  expect(compileTemplate(firstRepair(source)).statement).toBe("A shaft is {{d}} across.");
});

test("the book's number that is left in a second place is doubted, and other numbers and words are not", () => {
  const more = "examples: [{ set: { d: 200 mm } }]";
  expect(kindsOf(shaft({ statement: "It is {{d}} across. Find the area of the 200 mm shaft.", more }))).toEqual([
    "fixed number",
  ]);
  expect(kindsOf(shaft({ statement: "It is {{d}} in diameter and 900 mm long, with $x_{d}$.", more }))).toEqual([]);
});

test("a bare tolerance is asked about", () => {
  const source = shaft({ ask: "r: { tolerance: 2 }" });
  const tolerances = doubtsOf(source)[0].repairs.map(
    (repair) => compileTemplate(repaired(source, repair)).parts[0].tolerance,
  );
  expect(tolerances).toEqual([
    { kind: "relative", size: 0.02 },
    { kind: "absolute", size: 2 },
  ]);
});

test("an answer whose sign changes is doubted until the author settles it, either way", () => {
  const source = shaft({ ask: "gap: { tolerance: 0.1 mm }" });
  expect(kindsOf(source)).toEqual(["sign"]);
  expect(doubtsOf(source)[0].repairs.map((repair) => kindsOf(repaired(source, repair)))).toEqual([[], []]);
});

test("a count is offered exact marking, and then 131 does not pass for 132", () => {
  const source = shaft({ ask: "links: {}" });
  const verdicts = (text: string) =>
    [131, 132, 132.4].map((links) => problem(text, { d: "264" }).marks({ links }).parts.links.verdict);
  expect(verdicts(source)).toEqual(["correct", "correct", "correct"]);
  expect(verdicts(firstRepair(source))).toEqual(["incorrect", "correct", "incorrect"]);
  expect(faultsOf(shaft({ ask: "A: { whole: true }" }))[0].message).toMatch(/A is not a whole number/);
});

test("a direction is offered marking that wraps", () => {
  const { marks } = problem(firstRepair(shaft({ ask: "phi: {}" })), { d: "176.327" });
  expect([-10, 350, 710.5, "6.109 rad", 10, 170].map((phi) => marks({ phi }).parts.phi.verdict === "correct")).toEqual([
    true,
    true,
    true,
    true,
    false,
    false,
  ]);
});
