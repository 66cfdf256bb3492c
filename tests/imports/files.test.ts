import { pbkdf2Sync } from "node:crypto";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { zipSync } from "fflate";
import { describe, expect, onTestFinished, test } from "vitest";
import { importQuestions } from "@/lib/imports/import";
import { runCommand } from "../support/launcher";
import { ringPng } from "../support/pictures";
import { answer, first, importText, question, quiz } from "./exports";

const sound = (name, text = `Why ${name}?`) => question("shortanswer", name, text, answer(100, "yes"));
const shown = (html) => first(quiz(sound("Text", html))).view.statementHtml.trim();

describe("a question's text", () => {
  test.each([
    ["<p>a <b>bold </b>word<br>and <i>more</i></p>", "<p>a <strong>bold</strong> word<br>\nand <em>more</em></p>"],
    ["2*3*4 costs $5 or $6, _x_ [a](b) &amp;lt;", "<p>2*3*4 costs $5 or $6, _x_ [a](b) &amp;lt;</p>"],
    ["<p># 1</p><p>2. no list</p><p>- 3</p>", "<p># 1</p>\n<p>2. no list</p>\n<p>- 3</p>"],
    ["m<sup>2</sup> of CO<sub>2</sub>", "<p>m² of CO₂</p>"],
    ["<ul><li>a</li><li>b</li></ul>", "<ul>\n<li>a</li>\n<li>b</li>\n</ul>"],
    ["<pre>if (a &lt; b)\n  x = {{1}};</pre>", "<pre><code>if (a &lt; b)\n  x = {\u2060{1}};\n</code></pre>"],
    [
      'a<span style="display:none">yes</span><script>alert(1)</script><a href="javascript:x()" onclick="x()">b</a>',
      "<p>ab</p>",
    ],
    ['<img src="https://example.org/a.png" alt="Drum">', "<p>[Missing image: Drum]</p>"],
  ])("%s", (html, expected) => {
    expect(shown(html)).toBe(expected);
  });

  test.each([
    [String.raw`so \( a<b \) holds`, "a&lt;b"],
    [String.raw`$$\sigma_{x}$$2`, String.raw`\sigma_{x}`],
    ["<math><mfrac><mi>F</mi><msup><mi>d</mi><mn>2</mn></msup></mfrac></math>", String.raw`\frac{F}{d^{2}}`],
    [String.raw`<img class="equation_image" src="/equation_images/x" data-equation-content="\tau">`, String.raw`\tau`],
  ])("typesets %s", (html, tex) => {
    expect(shown(html)).toContain(`application/x-tex">${tex}<`);
  });

  test("keeps a table's columns", () => {
    const html = shown("<table><tr><td rowspan=2>d</td><td>a|b</td></tr><tr><td>7</td></tr></table>");
    expect(html.match(/<t[hd]>.*?</g)).toEqual(["<th>d<", "<th>a|b<", "<td><", "<td>7<"]);
  });

  test("and its options keep their own pictures, even under one name", () => {
    const file = (size) =>
      `<file name="a b.png" path="/" encoding="base64">${ringPng(size, size).toString("base64")}</file>`;
    const image = '<img src="@@PLUGINFILE@@/a%20b.png" alt="Ring">';
    const xml = quiz(
      question("multichoice", "Rings", image, answer(100, image, file(20)) + answer(0, image, file(30)), file(10)),
    );
    const { view } = first(xml);
    const { images } = importText(xml).templates[0];
    const bytesShown = JSON.stringify(view)
      .match(/image-\w+\.png/g)
      .map((name) => Buffer.from(images.find(({ file: own }) => own === name).bytes));
    expect(bytesShown).toEqual([10, 20, 30].map((size) => ringPng(size, size)));
  });
});

describe("a file", () => {
  const xml = quiz(sound("Größe", "Größe\nin € or °C?"));
  const declared = (encoding) => xml.replace("UTF-8", encoding);

  test.each([
    ["a byte-order mark", Buffer.from(`\ufeff${xml}`)],
    ["Windows line ends", Buffer.from(xml.replaceAll("\n", "\r\n"))],
    ["UTF-16", Buffer.from(`\ufeff${xml}`, "utf16le")],
    ["big-endian UTF-16", Buffer.from(declared("UTF-16"), "utf16le").swap16()],
    ["Windows-1252", Buffer.from(declared("windows-1252").replace("€", "\x80"), "latin1")],
    ["a zip around it", zipSync({ "export.xml": Buffer.from(xml) })],
  ])("reads the same with %s", (_, bytes) => {
    expect(importQuestions(bytes)).toEqual(importText(xml));
  });

  test.each([
    ["a stray sign", sound("B").replace("<answer", "R & D < 3 <answer")],
    ["a tag that is not closed", sound("B").replace("</questiontext>", "")],
    ["a question that is not closed", sound("B").replace("</question>", "")],
    ["an unknown type", question("stack", "B", "x")],
    ["deep HTML", sound("B", "<div>".repeat(5000))],
    ["a broken blank", question("cloze", "B", "{1:NM:=1} and {1:NM:=2")],
  ])("loses only the question with %s", (_, broken) => {
    const { questions } = importText(quiz(sound("A"), broken, sound("C")));
    expect(questions.map(({ name, file }) => [name, file !== null])).toEqual([
      ["A", true],
      ["B", false],
      ["C", true],
    ]);
  });

  const bomb = Buffer.from(zipSync({ "a.xml": pbkdf2Sync("seed", "", 1, 300_000, "sha512") }));
  bomb.writeUInt32LE(2 ** 28, bomb.lastIndexOf("PK\x01\x02") + 24);

  test.each([
    ["entities", `<!DOCTYPE quiz [<!ENTITY a "b">]><quiz>&a;</quiz>`, "DTD or entities"],
    ["deep XML", `<quiz>${"<a>".repeat(5000)}`, "nests more than 100"],
    ["half of an export", xml.slice(0, -30), "cut short"],
    ["another kind of XML", "<html></html>", "not a Moodle XML export"],
    ["GIFT", "::Q1:: Is it? {T}", "not a Moodle XML export"],
    ["no question", quiz(), "no question"],
    ["an undeclared code page", Buffer.from(xml, "latin1"), "not valid text"],
    ["256 MB in a zip", bomb, "at most 200 MB"],
    ["half of a zip", bomb.subarray(0, 100), "damaged"],
  ])("is refused for %s", (_, content, message) => {
    expect(() => importText(content)).toThrow(message);
  });
});

test("the command writes templates, and a second run adds nothing and keeps an edit", async () => {
  const folder = mkdtempSync(join(tmpdir(), "import-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [file, out] = [join(folder, "quiz.xml"), join(folder, "out")];
  writeFileSync(file, quiz(sound("../Shaft"), question("stack", "Proof", "x")));
  const run = async () => JSON.parse((await runCommand(["import", file, "--out", out, "--json"], {})).stdout);
  const { questions } = await run();
  expect(questions).toEqual([
    { name: "../Shaft", type: "shortanswer", file: expect.stringMatching(/^shaft-\w{8}\.yaml$/), notes: [] },
    { name: "Proof", type: "stack", file: null, notes: ["Questions of the type “stack” cannot be imported."] },
  ]);
  writeFileSync(join(out, questions[0].file), "edited");
  expect(await run()).toEqual({ questions });
  expect(readdirSync(out).map((name) => readFileSync(join(out, name), "utf8"))).toEqual(["edited"]);
}, 60_000);
