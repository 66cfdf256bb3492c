import { describe, expect, test } from "vitest";
import { compileTemplate } from "@/lib/templates/compile";
import { checkTemplate } from "@/lib/variants/check";
import { drawVariant } from "@/lib/variants/draw";
import { answer, datasets, first, importText, question, quiz, tolerance } from "./exports";

const calculated = (answers, columns, text = "Find it from {a} and {b}.") =>
  quiz(question("calculated", "Shaft", text, answers + datasets(columns)));
const numerical = (text, answers) => quiz(question("numerical", "Bolt", text, answers));

describe("a calculated question", () => {
  test.each([
    ["log({a})", Math.LN10 * 2],
    ["log({a}, 10)", 2],
    ["2 ** {b} ** 2", 512],
    ["-{b} ** 2", -9],
    ["pow(-{b}, 2)", 9],
    ["{a} / {b} / 2", 50 / 3],
    ["{a} - ({b} - 1)", 98],
    ["-{a} % {b}", -1],
    ["7.9 % 3.9", 1],
    ["fmod(7.5, {b})", 1.5],
    ["round(-{b} / 2) + round(1.955, 2)", -0.04],
    ["{a} > {b} && {b} != 2 ? 5 : 6", 5],
    ["({a} < {b}) + 4", 4],
    ["sin(deg2rad(30)) * PI()", Math.PI / 2],
    ["decbin({b}) + 1", 12],
  ])("works %s as PHP does", (formula, value) => {
    const { credits } = first(calculated(answer(100, formula, tolerance(1e-9)), { a: [100], b: [3] }));
    expect(credits(value.toFixed(11), (value + 1e-6).toFixed(11))).toEqual([1, 0]);
  });

  test.each([
    [1, 0.1, 200, [180, 220]],
    [2, 0.5, 200, [199.5, 200.5]],
    [3, 0.25, 200, [160, 250]],
    [3, 0.25, -200, [-250, -160]],
    [1, 0.01, 0, [0, 0]],
    [1, 0.000001, 1234.567, [1234.565765433, 1234.568234567]],
    [2, 0, 123456789012, [123456789012, 123456789012]],
  ])("keeps tolerance type %i of %f about %f", (type, size, value, [low, high]) => {
    const xml = calculated(answer(100, "{a} * {b}", tolerance(size, type)), { a: [value, 7], b: [1, 1] });
    const step = Math.max(1e-9, Math.abs(value) * 1e-12);
    expect(first(xml, { row: "1" }).credits(low, high, low - step, high + step)).toEqual([1, 1, 0, 0]);
    expect(checkTemplate(importText(xml).templates[0].source, 20).faults).toEqual([]);
  });

  test("draws only the rows that Moodle uses, and that have an answer", () => {
    const columns = datasets({ "the load": [10, 500, 30, 40], pi: [2, 4, 0, 8] }, 3);
    const xml = quiz(
      question("calculated", "Shaft", "{the load} on {pi}", answer(100, "{the load}/{pi}", tolerance(0)) + columns),
    );
    const { template, notes } = first(xml);
    const drawn = Array.from({ length: 30 }, (_, seed) => drawVariant(template, String(seed)).values.at(-1));
    expect(new Set(drawn)).toEqual(new Set([5, 125]));
    expect(notes).toMatch(/only the first 3.*no value in 1 of its 3 rows/);
  });

  test("prints values and results, and leaves TeX's braces", () => {
    const text = String.raw`{a} kN, {={a}/8} each, \(\frac{{a}}{x}\)`;
    const { view } = first(calculated(answer(100, "{a}"), { a: [12.345] }, text));
    expect(view.statementHtml).toContain("1.543125 each");
    expect(view.statementHtml).toContain(String.raw`\frac{{12.345}}{x}`);
  });

  test("rounds the options of a multiple choice as each says", () => {
    const shown = (format, length) =>
      `<correctanswerformat>${format}</correctanswerformat><correctanswerlength>${length}</correctanswerlength>`;
    const options = answer(100, "{={a}/3} mm", shown(1, 1)) + answer(0, "{={a}/7} mm", shown(2, 2));
    const { credits, letter } = first(
      quiz(question("calculatedmulti", "Pin", "{a}", options + datasets({ a: [1000] }))),
    );
    expect(credits(letter("333.3\u00a0mm"), letter("140\u00a0mm"))).toEqual([1, 0]);
  });

  test.each([
    ["{a}^2", "not a power in Moodle"],
    ["system({a})", "calls system"],
    ["{c} + 1", "uses {c}"],
    ["{a} / 0", "no value in any row"],
  ])("is left out for %s", (formula, reason) => {
    expect(() => first(calculated(answer(100, formula), { a: [1], b: [2] }))).toThrow(reason);
  });
});

describe("a numerical question", () => {
  test("tries its answers in order", () => {
    const answers =
      answer(0, "9", tolerance(0), "Count again.") +
      answer(100, "10", tolerance(2)) +
      answer(50, "10", tolerance(5), "Close.") +
      answer(10, "*");
    const { credits, marks } = first(numerical("How many?", answers));
    expect(credits(9, 8, 12, 15, 15.1)).toEqual([0, 1, 1, 0.5, 0.1]);
    expect(marks(9).parts.answer).toMatchObject({ verdict: "incorrect", feedback: "Count again." });
    expect(marks(14).parts.answer).toMatchObject({ verdict: "partly-correct", feedback: "Close." });
    expect(marks("5+5").parts.answer.verdict).toBe("unreadable");
  });

  test("divides by a unit's multiplier", () => {
    const unit = (name, multiplier) =>
      `<unit><multiplier>${multiplier}</multiplier><unit_name>${name}</unit_name></unit>`;
    const { credits } = first(
      numerical("Voltage?", `${answer(100, "2")}<units>${unit("V", 1)}${unit("mV", 1000)}</units>`),
    );
    expect(credits("2", "2 V", "2000mV", "2 mV")).toEqual([1, 1, 1, 0]);
  });

  test.each([
    ["A load of 3000 N is shared by two bolts. Find the force on each, in kN.", ["1.5", "1.5 kN", "1500 N"], ["1.5 N"]],
    ["A 3 kN load is shared by two bolts. What does each carry?", ["1.5 kN", "1.5kilonewtons"], ["1500 kN"]],
    [String.raw`What is the torque, in \(\mathrm{N\cdot m}\)?`, ["1.5 Nm"], ["1.5 kNm"]],
    ["Find the force [N] if the mass is in kg.", ["1.5 N"], ["1500 g"]],
    ["What is the efficiency (%)?", ["1.5%", "1.5"], ["0.015"]],
    ["Give the drop in volts.", ["1.5 V", "1.5 Volts"], ["1500 V"]],
    ["By how much does it warm, in °C?", ["1.5 °C"], []],
  ])("takes the unit that its text names: %s", (text, right, wrong) => {
    const { credits } = first(numerical(text, answer(100, "1.5")));
    expect(credits(...right, ...wrong)).toEqual([...right.map(() => 1), ...wrong.map(() => 0)]);
  });
});

describe("options", () => {
  const choice = (rest) => first(quiz(question("multichoice", "Keys", "Which?", rest)));

  test("keep their weights when one is chosen", () => {
    const { credits, letter } = choice(answer(100, "p") + answer(100, "q") + answer(25, "r") + answer(-50, "s"));
    expect(credits(..."pqrs".split("").map((text) => letter(text)))).toEqual([1, 1, 0.25, 0]);
  });

  test("add up, between nothing and all, when several are", () => {
    const third = 33.33333;
    const { credits } = choice(
      `<single>false</single>${answer(third, "p")}${answer(third, "q")}${answer(third, "r")}${answer(-50, "s")}${answer(0, "t")}`,
    );
    expect(credits("ABC", "ABCE", "A", "ABCD", "AD")).toEqual([1, 1, 0.3333333, 0.4999999, 0]);
  });

  test("of a matching question share its points", () => {
    const pair = (stem, text) => `<subquestion><text>${stem}</text><answer><text>${text}</text></answer></subquestion>`;
    const { credits, letter, template } = first(
      quiz(
        question(
          "matching",
          "Loads",
          "Match.",
          `<defaultgrade>4</defaultgrade>${pair("Key", "shear")}${pair("Bolt", "tension")}${pair("", "creep")}`,
        ),
      ),
    );
    expect(template.parts.map(({ points }) => points)).toEqual([2, 2]);
    expect(credits({ match1: letter("shear"), match2: letter("creep", 1) })).toEqual([0.5]);
  });

  test("say true or false", () => {
    expect(
      first(quiz(question("truefalse", "T", "Steel creeps.", answer(0, "true") + answer(100, "false")))).credits(
        "True",
        "False",
      ),
    ).toEqual([0, 1]);
  });
});

describe("a short answer", () => {
  const short = (rest) => first(quiz(question("shortanswer", "Name", "Which?", rest)));

  test("has wild cards, partial credit and optional case", () => {
    const answers = answer(100, "von*Mises") + answer(50, "*energy*") + answer(100, String.raw`a\*b`);
    expect(short(answers).credits("VON mises", "vonMises", "Mises", "the energy one", "a*b", "axb")).toEqual([
      1, 1, 0, 0.5, 1, 0,
    ]);
    expect(short(`<usecase>1</usecase>${answers}`).credits("von Mises", "von mises")).toEqual([1, 0]);
  });

  test.each([
    [["2.5", "2,5"], "2.50", 1],
    [["1500", "1,500"], "1.5e3", 1],
    [["20 mm", "20mm"], "20.0", 1],
    [["0110"], "110", 0],
    [["101100111000101"], "101100111000100", 0],
    [["2m"], "2", 0],
    [["1,500"], "1.5", 0],
  ])("that is %j gives %s the credit %i", (spellings, typed, credit) => {
    expect(short(spellings.map((text) => answer(100, text)).join("")).credits(typed, spellings[0])).toEqual([
      credit,
      1,
    ]);
  });
});

test("a Cloze question has a part for each blank, with its weight", () => {
  const text = String.raw`F = {2:NM:=4,5:0,1#Yes~%50%4.5:1} kN, in {1:SAC:=Sh\}ear~%50%s*} by {1:MC:a &#38; b~=c} and {4:MR:=p~=q~r}`;
  const { credits, view } = first(quiz(question("cloze", "Pin", text)));
  expect(view.statementHtml.match(/data-blank="\d"/g)).toHaveLength(4);
  expect(view.statementHtml).not.toContain("ear");
  expect(
    credits(
      { blank1: "4600 N" },
      { blank1: "5" },
      { blank2: "Sh}ear" },
      { blank2: "shear" },
      { blank3: "B" },
      { blank4: "ABC" },
    ),
  ).toEqual([2 / 8, 1 / 8, 1 / 8, 0.5 / 8, 1 / 8, 2 / 8]);
});

test("hints, feedback and an essay come along", () => {
  const rest = `<generalfeedback><text>See p. 4.</text></generalfeedback><hint><text>Think of heat.</text></hint>`;
  const { template, marks } = first(quiz(question("essay", "Fade", "Why do brakes fade?", rest)));
  expect(template).toMatchObject({ notes: "See p. 4.", parts: [{ hints: ["Think of heat."] }] });
  expect(marks("They get hot.").parts.answer.verdict).toBe("awaiting");
});

describe("copies of one question", () => {
  const copy = (name, load) =>
    question(
      "cloze",
      name,
      `M8 bolts share ${load} kN: {1:NM:=${load / 2}:${load / 100}} kN, {1:NM:=${load * 3}} and {1:MC:${load > 15 ? "safe~=unsafe" : "=safe~unsafe"}}`,
    );

  test("are one template, in which each row keeps its key and tolerance", () => {
    const xml = quiz(copy("Bolt_1", 10), copy("Bolt_2", 20), copy("Bolt_3", 30));
    expect(importText(xml).templates.map(({ title }) => title)).toEqual(["Bolt"]);
    const { credits, view, letter } = first(xml, { row: "2" });
    expect(view.statementHtml).toContain("M8 bolts share 20");
    expect(
      credits({ blank1: "10.2" }, { blank1: "10.21" }, { blank3: letter("unsafe", 2) }, { blank3: letter("safe", 2) }),
    ).toEqual([1 / 3, 0, 1 / 3, 0]);
    // Another row's answers earn nothing.
    expect(credits({ blank1: "15", blank2: "90" })).toEqual([0]);
  });

  test("are not two questions that a teacher numbered", () => {
    expect(importText(quiz(copy("Q1", 10), copy("Q2", 12))).templates).toHaveLength(2);
  });

  test("may have more values than one table has columns", () => {
    const wide = (from) =>
      question(
        "numerical",
        `Sum ${from}`,
        Array.from({ length: 25 }, (_, at) => from + at).join(" and "),
        answer(100, from * 25 + 300),
      );
    const xml = quiz(wide(1), wide(2), wide(3));
    expect(compileTemplate(importText(xml).templates[0].source).tables.size).toBe(2);
    expect(first(xml, { row: "3" }).credits(375, 350)).toEqual([1, 0]);
  });
});
