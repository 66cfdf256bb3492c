import assert from "node:assert/strict";
import { bankFiles } from "@/lib/bank/files";
import { mark } from "@/lib/marking/mark";
import { drawVariant } from "@/lib/variants/draw";
import { bank, rightAnswers } from "../../insights/made-up-class";
import { runCommand } from "../../support/launcher";
import { repeat, timed, timeLine } from "../figures";

const VARIANTS = 5000;

/** Each variant has its own seed and its own answers, so nothing is remembered from one to the next. */
async function drawAndMark(factors: number[], verdict: string) {
  const template = bank("clutch-plate");
  const units = Object.entries({ P_new: "N", T_new: "N·m", power_new: "kW" });
  return repeat(7, async (run) => {
    const cases = Array.from({ length: VARIANTS }, (_, index) => {
      const seed = `${run}/${index}`;
      const right = rightAnswers(template, drawVariant(template, seed), 6);
      const typed = units.map(([name, unit], at) => [
        name,
        `${(Number(right[name]) * factors[at]).toFixed(3)} ${unit}`,
      ]);
      return { seed, answers: Object.fromEntries(typed) };
    });
    let expected = 0;
    const ms = await timed(() => {
      for (const { seed, answers } of cases) {
        const { parts } = mark(template, drawVariant(template, seed), answers);
        if (units.every(([name]) => parts[name].verdict === verdict)) expected++;
      }
    });
    assert.equal(expected, VARIANTS);
    return ms / VARIANTS;
  });
}

export async function markRow() {
  const work = "Draw `clutch-plate` and mark three answers";
  return [
    timeLine(`${work}, all right`, await drawAndMark([1, 1, 1], "correct"), 0.1),
    timeLine(`${work}, all wrong`, await drawAndMark([1.37, 0.61, 1.83], "incorrect"), 1),
  ];
}

function timeCommand(args: string[], says: string) {
  return timed(async () => {
    const { status, stdout } = await runCommand(args, {});
    assert.equal(status, 0);
    assert(stdout.includes(says), stdout);
  });
}

export async function checkRow() {
  const { size } = bankFiles();
  const check = () => timeCommand(["check", "--variants", "1000"], `${size} of ${size} templates pass`);
  const times = [await check(), await check(), await check()];
  return [timeLine(`\`brakepoint check\`: ${size} templates, 1,000 variants each`, times, 20_000)];
}

export async function solveRow() {
  const times = await repeat(31, (run) =>
    timeCommand(["solve", "clutch-plate", "--seed", `${run}`], "Power when worn"),
  );
  return [timeLine("`brakepoint solve`, whole process", times, 400)];
}
