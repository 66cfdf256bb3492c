import { expect, test } from "vitest";
import { compileTemplate } from "@/lib/templates/compile";
import { workedSteps } from "@/lib/templates/solution";
import { drawVariant } from "@/lib/variants/draw";
import { problemView } from "@/lib/views/problem";
import { faultsOf, shown } from "./book";
import { yaml } from "./fixtures";

const withTables = (is: string, unit = "") =>
  yaml(`
tables:
  oil:
    label: Oil
    columns: { mu: { unit: cP }, T: { unit: degC } }
    rows: [[100, 30], [50, 50], [20, 80]]
  belts:
    across: { label: Pulley, unit: mm, values: [100, 200] }
    columns: { N: { unit: rpm }, a: { unit: kW }, b: { unit: kW } }
    rows: [[500, 1, 3], [1000, 2, 6]]
  bearings:
    columns: { name: Bearing, C: { label: Capacity, unit: kN }, share: Share }
    rows: [["6205", 14, 0.5], ["6305", 22.5, 0.3], ["6206", 19.5, 0.2]]
steps:
  y: { is: '${is}'${unit && `, unit: ${unit}`} }
ask: { y: {} }`);

test.each([
  [
    "interpolate(35 cP, oil.mu, oil.T)",
    "degC",
    65,
    'The table "Oil" gives 80 °C at 20 cP; 50 °C at 50 cP. Interpolate between them.',
  ],
  ["upTo(60 cP, oil.mu, oil.T)", "degC", 30, 'The table "Oil" gives 30 °C for values up to 100 cP.'],
  ["lookUp(1000 rpm, 100 mm, belts)", "W", 2000, 'The table "belts" gives 2 kW at 1000 rpm and 100 mm.'],
  ["upTo(600 rpm, 101 mm, belts)", "kW", 6, "6 kW at 1000 rpm and 200 mm"],
  ["interpolate(750 rpm, 125 mm, belts)", "kW", 2.25, "1 kW at 500 rpm and 100 mm; 3 kW at 500 rpm and 200 mm; 2 kW"],
  ["nextSize(15 kN, bearings.C)", "kN", 19.5, "is 19.5 kN."],
  ["nextSize(14 kN, bearings.C)", "kN", 14, "is 14 kN."],
  ["firstRow(bearings, bearings.C >= 15 kN)", "", "6305", "the first row that passes is 6305; Capacity 22.5 kN"],
  ["sum(bearings, bearings.share * bearings.C)", "kN", 17.65, "the 3 rows"],
])("%s", (is, unit, value, note) => {
  const source = withTables(is, unit);
  const template = compileTemplate(source);
  expect(shown(source)).toEqual(typeof value === "number" ? expect.closeTo(value, 9) : value);
  expect(workedSteps(template, drawVariant(template, "1").values, "point")[0].workings[0].why).toContain(note);
});

test.each([
  ["interpolate(750 rpm, 250 mm, belts)", "kW", /outside the table/],
  ["nextSize(30 kN, bearings.C)", "kN", /outside the table/],
  ["firstRow(bearings, bearings.C > 30 kN)", "", /no row of the table passes/],
  ["interpolate(15 kN, bearings.C, bearings.share)", "", /rising numbers, or of falling/],
  ["lookUp(1, 2, oil)", "", /not two-way/],
  ["interpolate(750 rpm, 5 kg, belts)", "kW", /looks for a mass/],
])("%s is refused", (is, unit, message) => {
  expect(faultsOf(withTables(is, unit))[0].message).toMatch(message);
});

test("text before a part, and its label, hold TeX and values, and a user's HTML stays text", () => {
  const template = compileTemplate(
    yaml(`given: { F: { value: 5, unit: kN } }
steps: { y: { is: F, unit: N } }
ask: { y: { label: 'Force <i> $F_1$ at {{F}}', before: "Now **double** {{F}}." } }`),
  );
  const [field] = problemView(template, drawVariant(template, "1"), "point").fields;
  expect(field.label).toBe("Force <i> F_1 at F");
  expect(field.labelHtml).toMatch(/^Force &lt;i&gt; <span class="katex">.* at 5\u00a0kN$/s);
  expect(field.beforeHtml).toBe("<p>Now <strong>double</strong> 5\u00a0kN.</p>\n");
});
