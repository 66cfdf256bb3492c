import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { addBookSteps } from "@/lib/editor/book-steps";
import { applyBookText, proposeGivens } from "@/lib/editor/book-text";
import { DraftDocument, edited } from "@/lib/editor/draft-document";
import { rename } from "@/lib/editor/names";
import { readPastedTable, UnclearComma, writeTable } from "@/lib/editor/pasted-table";
import { compileTemplate } from "@/lib/templates/compile";
import { markdownHtml } from "@/lib/templates/html";
import { doubtsOf, faultsOf, oneStep, repaired, shown } from "../templates/book";

const BLANK = 'format: 1\ntitle: A belt\n\nstatement: ""\n';
const propose = (text: string) => proposeGivens(text, new DraftDocument(BLANK), "point");
const fromText = (text: string) => edited(BLANK, (draft) => applyBookText(draft, text, propose(text)));

describe("pasted text", () => {
  test.each([
    [
      "Example 13.1 A pulley 325 mm in diameter turns at 1040 r.p.m. and drives one of diameter 0.65 m.",
      ["d 325 mm", "N 1040 rpm", "D 0.65 m"],
    ],
    [
      "The shafts are 3 m apart, at 20° to each other. The coefficient of friction is 0,35.",
      ["C 3 m", "alpha 20 deg", "mu 0.35"],
    ],
    [
      "Take μ = 0.3, σ₁ = 2.5 N/mm² and g = 9.81 m/s². Find: (1) the width; (2) the length.",
      ["mu 0.3", "sigma1 2.5 N/mm^2"],
    ],
    [
      "A 10-kW motor runs 2 shafts for 12 000 h with 1.5 kN-m, on a 21 teeth pinion.",
      ["P 10 kW", "t 12000 h", "T 1.5 kN*m", "z 21 teeth"],
    ],
    ["An M12 bolt (Fig. 3) of 2.1 × 10^5 MPa modulus carries 1,500 N in tension.", ["E 210000 MPa", "T1 1500 N"]],
  ])("%s", (text, givens) => {
    expect(
      propose(text)
        .filter(({ isUsed }) => isUsed)
        .map(({ name, value }) => `${name} ${value}`),
    ).toEqual(givens);
  });

  test("each range holds the book's value on its grid", () => {
    const ranges = propose("325 mm, 1040 rpm, 0.3, 12.7 mm and 21 teeth").map(({ from, to, step }) =>
      [from, to, step].join(" "),
    );
    expect(ranges).toEqual(["260 390 5", "840 1240 20", "0.24 0.36 0.01", "10.2 15.2 0.1", "17 25 1"]);
  });

  test("stars, signs and line breaks survive", () => {
    const { statement } = compileTemplate(
      `${fromText("Use a*b and c*d, $x or y$ <b>\r\n- first_one_\n\n# Then")}steps: { y: 1 }\nask: { y: {} }`,
    );
    expect(markdownHtml(statement)).toBe(
      "<p>Use a*b and c*d, $x or y$ &lt;b&gt;<br>\n- first_one_</p>\n<p># Then</p>\n",
    );
  });
});

test("a flat belt goes from the book's text and formulas to the book's answers", () => {
  const text = `A pulley 325 mm in diameter turns at 1040 rpm, and drives one 650 mm in diameter. Their centres are 3 m apart.
The tension in the tight side is 1200 N, and the coefficient of friction is 0.3.`;
  const working = "Belt speed: v = πdN/60\nθ = 180 − 2 sin⁻¹((D − d)/2C)\nT₁/T₂ = e^(μθ)\nP = (T₁ − T₂)v/1000";
  let source = edited(fromText(text), (draft) => addBookSteps(draft, working));
  expect(doubtsOf(source).map(({ path }) => path[1])).toEqual(["v", "theta", "P"]);
  for (let count = 0; count < 3; count++) source = repaired(source, doubtsOf(source)[0].repairs[0]);

  expect([doubtsOf(source), faultsOf(source)]).toEqual([[], []]);
  const { set } = parse(source).examples[0];
  expect(["v", "theta", "T2", "P"].map((name) => Number(shown(source, name, set).toPrecision(4)))).toEqual([
    17.7, 173.8, 483, 12.69,
  ]);
});

test.each([
  ["v", /no equals sign/],
  ["y = 2 * a", /in use already/],
  ["a/z = 2 ? 3", /no meaning/],
])("the line %s adds nothing", (line, message) => {
  expect(() => edited(oneStep({ a: "1" }, { is: "a" }), (draft) => addBookSteps(draft, line))).toThrow(message);
});

test.each([
  ["πdN/60000", "d", "m", 17.6976],
  ["πdN/60000", "N", "speed", 17.6976],
  ["1000/2d + N", "d", "big", 1041.5385],
])("renaming in %s (%s to %s) keeps the value, the book's units and the example", (is, from, to, value) => {
  const examples = [{ set: { d: "325 mm", N: "1040 rpm" }, expect: { y: value } }];
  const source = oneStep(
    { d: "325 mm", N: "1040 rpm" },
    { is: is.replace("1000/2d", "(d + 675)/2d"), in: { d: "mm", N: "rpm" }, unit: "m/s" },
    { examples },
  );
  const renamed = edited(source, (draft) => rename(draft, ["given", from], to));
  expect([shown(renamed), faultsOf(renamed)]).toEqual([expect.closeTo(value, 3), []]);
});

test("parts can be put in another order", () => {
  const source = "ask:\n  a: {}\n  b: { points: 2 } # hard\n  c: {}\n";
  expect(edited(source, (draft) => draft.move(["ask", "b"], -1))).toBe(
    "ask:\n  b: { points: 2 } # hard\n  a: {}\n  c: {}\n",
  );
});

describe("a pasted table", () => {
  const stored = (text: string, style?) =>
    parse(edited(BLANK, (draft) => writeTable(draft, ["tables", "t"], readPastedTable(text, style)))).tables.t;

  test.each([
    "Bearing\tC (kN)\n6205\t14\n6206\t19.5",
    "Series 62\t\r\n\r\nBearing\tC [kN]\t\r\n6205\t14\t\r\n6206\t19,5\t\r\n",
    "Bearing\tC\n6205\t14 kN\n6206\t19.5 kN",
    "```\nBearing\tC （kN）\n6205\t14\n6206\t19.5\n```",
    "Bearing;C, kN\n6205;14,0\n6206;19,5",
    'Bearing,"C, kN"\n6205,14\n6206,19.5',
    "Bearing\tC\n\tkN\n6205\t14\n6206\t19.5",
    "| Bearing | C in kN |\n|---|--:|\n| 6205 | 14 |\n| 6206 | 19.5 |",
    "Bearing C (kN)\n6205 14\n6206 19.5",
  ])("%j", (text) => {
    const columns = { Bearing: { label: "Bearing" }, C: { label: "C", unit: "kN" } };
    expect(stored(text)).toEqual({
      columns,
      rows: [
        ["6205", 14],
        ["6206", 19.5],
      ],
    });
  });

  test("with numbers for headings is two-way", () => {
    expect(stored("N (rpm)\t100\t200\n500\t1\t3")).toMatchObject({
      across: { values: [100, 200] },
      rows: [[500, 1, 3]],
    });
  });

  test("asks what the comma in 14,000 is, and refuses a gap", () => {
    const text = "d (mm)\tC (N)\n25\t14,000";
    expect(() => stored(text)).toThrow(UnclearComma);
    expect([stored(text, "point").rows, stored(text, "comma").rows]).toEqual([[[25, 14000]], [[25, 14]]]);
    expect(() => stored("d\tC\n25\t1\n30\t")).toThrow(/Row 2 \(30\) has an empty cell/);
  });
});
