import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { answer, datasets, question, quiz, tolerance } from "../../imports/exports";
import { BRAKEPOINT } from "../../support/launcher";
import { duration, figure, type Line, median, repeat, timed } from "../figures";

const REPORT_MEMORY = "data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))";

/** The word in each makes it unlike the others, so that none is taken for a copy. */
function madeUpQuestion(index: number) {
  const word = [...String(index)].map((digit) => "abcdefghij"[Number(digit)]).join("");
  const text = String.raw`<p>The shaft <b>${word}</b> carries {T} N·m and is {d} mm across. Find \(\tau_{${word}}\) in MPa.</p>`;
  const rows = (from: number) => Array.from({ length: 20 }, (_, row) => from + row + (index % 7));
  return [
    question(
      "calculated",
      word,
      text,
      answer(100, "16000*{T}/(pi()*pow({d},3))", tolerance(0.01, 1)) + datasets({ T: rows(200), d: rows(20) }),
    ),
    question("multichoice", word, text, answer(100, "Shear") + answer(50, "Torsion") + answer(0, "Creep")),
    question("shortanswer", word, text, answer(100, "shear*")),
    question("numerical", word, text, answer(100, index, tolerance(0.5))),
    question("cloze", word, `${text} {1:NM:=${index}:1} MPa, in {1:MC:=shear~tension}`),
  ][index % 5];
}

async function measure(count: number) {
  const folder = await mkdtemp(join(tmpdir(), "brakepoint-import-"));
  try {
    const file = join(folder, "export.xml");
    await writeFile(file, quiz(...Array.from({ length: count }, (_, index) => madeUpQuestion(index))));
    const runs = await repeat(3, async (run) => {
      let megabytes = 0;
      const ms = await timed(async () => {
        const args = [
          "--import",
          REPORT_MEMORY,
          BRAKEPOINT,
          "import",
          file,
          "--out",
          join(folder, String(run)),
          "--json",
        ];
        const { stdout, stderr } = await promisify(execFile)(process.execPath, args, { maxBuffer: 2 ** 26 });
        const files = JSON.parse(stdout).questions.flatMap(({ file: written }) => written ?? []);
        assert.equal(new Set(files).size, count);
        megabytes = Number(stderr.trim().split("\n").at(-1)) / 1024;
      });
      return { ms, megabytes };
    });
    return { ms: median(runs.map(({ ms }) => ms)), megabytes: median(runs.map(({ megabytes }) => megabytes)) };
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

export async function importRow(): Promise<Line[]> {
  const [small, large] = [await measure(500), await measure(5000)];
  const line = (what: string, key: "ms" | "megabytes", print: (value: number) => string, most: number): Line => ({
    work: `\`brakepoint import\` of 5,000 Moodle questions against 500: ${what}`,
    measured: `${figure(large[key] / small[key])} times (${print(large[key])} against ${print(small[key])})`,
    target: `${most} times`,
    met: large[key] <= most * small[key],
  });
  return [line("time", "ms", duration, 12), line("peak memory", "megabytes", (size) => `${figure(size)} MB`, 10)];
}
