// Plays random terms against Postgres and a model of the manual. TERMS=300 plays more, and FIRST_TERM=17 starts at another seed.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compare } from "./compare";
import { STAFF_STEPS } from "./staff-steps";
import { STUDENT_STEPS } from "./student-steps";
import { makeTerm } from "./term";

const STEPS = { ...STUDENT_STEPS, ...STAFF_STEPS };
const OFTEN = {
  submit: 8,
  draft: 4,
  start: 6,
  wait: 4,
  typeOffline: 2,
  reconnect: 2,
  regrade: 2,
  extend: 2,
  withdraw: 3,
  changePoints: 2,
  publish: 2,
};
const DECK = Object.keys(STEPS).flatMap((name) => Array(OFTEN[name] ?? 1).fill(name));
const STEPS_A_TERM = 80;

const seeds = Array.from(
  { length: Number(process.env.TERMS ?? 3) },
  (_, index) => Number(process.env.FIRST_TERM ?? 1) + index,
);

test("the model shares no code with the product", () => {
  for (const file of ["model-problem.ts", "model-assignment.ts"])
    expect(readFileSync(join(import.meta.dirname, file), "utf8")).not.toMatch(/from "(?!\.\/model-)/);
});

test.for(seeds)("term %i", { timeout: 300_000 }, async (seed) => {
  const term = await makeTerm(`term ${seed}`);
  try {
    await compare(term);
    for (let taken = 0; taken < STEPS_A_TERM; ) {
      const name = term.dice.pick(DECK);
      const logged = term.log.push(`${new Date(term.now).toISOString().slice(11)} ${name}`) - 1;
      if ((await STEPS[name](term)) === false) term.log.length = logged;
      else {
        taken++;
        await compare(term);
      }
    }
  } catch (error) {
    const settings = term.assignments.map(({ model }) => JSON.stringify(model.settings));
    error.message += `\n${[...settings, ...term.log.slice(-Number(process.env.STEPS_SHOWN ?? 30))].join("\n")}`;
    throw error;
  }
});
