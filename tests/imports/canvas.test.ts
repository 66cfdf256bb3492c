import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { importQuestions } from "@/lib/imports/import";
import { ringPng } from "../support/pictures";
import { assessment, first, item, material, rule } from "./exports";

function formulaItem(formulas, stored, { margin = "0", format = 'decimal_places="1"' } = {}) {
  const rest = `<itemproc_extension><calculated><answer_tolerance>${margin}</answer_tolerance>
    <formulas ${format}>${formulas.map((it) => `<formula>${it}</formula>`).join("")}</formulas>
    <var_sets><var_set><var name="x">100</var><var name="y">3</var><answer>${stored}</answer></var_set></var_sets></calculated></itemproc_extension>`;
  return assessment(item("calculated_question", "Take [x] and [y], not [z].", { rest }));
}

const options = (id, ...texts) =>
  `<response_lid ident="response_${id}">${material(id)}<render_choice>${texts.map((text) => `<response_label ident="${text}">${material(text)}</response_label>`).join("")}</render_choice></response_lid>`;
const is = (text, id = "r") => `<varequal respident="response_${id}">${text}</varequal>`;

test.each([
  [["log(x)"], 2],
  [["2^y^2"], 64],
  [["-y^2"], 9],
  [["x=x/y", "x*2"], 66.7],
  [["ln(e^2) + e(1)"], 4.7],
])("the formula %j stays a formula, and gives %f", (formulas, stored) => {
  const { template, credits, view } = first(formulaItem(formulas, stored));
  expect(template.tables.get("rows").columns.map(({ name }) => name)).toEqual(["row", "x", "y"]);
  expect(credits(stored, stored + 0.001)).toEqual([1, 0]);
  expect(view.statementHtml).toContain("Take 100 and 3, not [z].");
});

test("the margin is measured from the rounded key", () => {
  expect(first(formulaItem(["x/y"], 33.3, { margin: "10%" })).credits(29.97, 36.63, 36.66)).toEqual([1, 1, 0]);
  const format = 'decimal_places="0" scientific_notation="true"';
  expect(first(formulaItem(["y+11"], "1*10^1", { format })).credits(10, 14)).toEqual([1, 0]);
});

test.each([["x+y"], ["median(x,y)"]])("the stored key wins over %s", (formula) => {
  const { credits, notes } = first(formulaItem([formula], 7));
  expect(credits(7, 103)).toEqual([1, 0]);
  expect(notes).toContain("stored answers");
});

test("any listed number, range or precision is right", () => {
  const rules = [
    rule("<or><varequal>5</varequal><and><vargte>4.9</vargte><varlte>5.1</varlte></and></or>"),
    rule("<vargte>10</vargte><varlte>20</varlte>"),
    rule("<or><varequal>42</varequal><and><vargt>41.5</vargt><varlte>42.5</varlte></and></or>"),
  ].join("");
  const { credits, template } = first(assessment(item("numerical_question", "How long?", { rules })));
  expect(credits(4.9, 5.1, 5.11, 10, 20, 20.01, 41.5, 41.51, 42.5)).toEqual([1, 1, 0, 1, 1, 0, 0, 1, 1]);
  expect(template.parts[0].points).toBe(3);
});

test("in multiple answers a wrong option costs what a right one earns, and a broken key is refused", () => {
  const choose = (tests) =>
    assessment(
      item("multiple_answers_question", "Which?", {
        responses: options("r", "p", "q", "s"),
        rules: rule(`<and>${tests}</and>`),
      }),
    );
  expect(first(choose(`${is("p")}${is("q")}<not>${is("s")}</not>`)).credits("AB", "A", "ABC", "AC")).toEqual([
    1, 0.5, 0.5, 0,
  ]);
  expect(() => first(choose(`${is("p")}<not>${is("p")}</not>`))).toThrow("demands and forbids");
});

test("a typed answer has no wild cards, and each blank takes all its spellings", () => {
  expect(
    first(assessment(item("short_answer_question", "Name it.", { rules: rule(is("F*r") + is("torque")) }))).credits(
      "f*R",
      "Torque",
      "For",
    ),
  ).toEqual([1, 1, 0]);
  const blanks = {
    responses: options("a", "disc", "disk") + options("b", "drum"),
    rules: rule(is("disc", "a"), 50) + rule(is("drum", "b"), 50),
  };
  expect(
    first(assessment(item("fill_in_multiple_blanks_question", "[a] or [b]", blanks))).credits({ blank1: "Disk" }),
  ).toEqual([0.5]);
});

test("a course export gives each quiz once, with its images", () => {
  const picture = ringPng(20, 20);
  const text = '<img alt="A ring" src="$IMS-CC-FILEBASE$/Uploaded%20Media/r%C3%ADng.png?canvas_download=1">';
  const quiz = (words) => Buffer.from(assessment(item("essay_question", words)));
  const zip = zipSync({
    "imsmanifest.xml": Buffer.from("<manifest/>"),
    "g1/assessment_qti.xml": quiz("The poorer form"),
    "non_cc_assessments/g1.xml.qti": quiz(text),
    "non_cc_assessments/g2.xml.qti": quiz("Cut short").subarray(0, 200),
    "web_resources/Uploaded Media/ríng.png": picture,
  });
  const { questions, templates } = importQuestions(zip);
  expect(questions.map(({ file }) => file !== null)).toEqual([true, false]);
  expect(Buffer.from(templates[0].images[0].bytes)).toEqual(picture);
});
