// Plays random terms against Postgres and a model of the manual. TERMS=300 plays more, and FIRST_TERM=17 starts at another seed.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";

const STEPS_A_TERM = 80;

/** `often` says how many times as likely a step is. A step that cannot be taken just now gives false. */
export function playTerms({ folder, makeTerm, steps, often, terms, stepsInCi = STEPS_A_TERM }) {
  const deck = Object.keys(steps).flatMap((name) => Array(often[name] ?? 1).fill(name));
  const length = process.env.TERMS ? STEPS_A_TERM : stepsInCi;
  const seeds = Array.from(
    { length: Number(process.env.TERMS ?? terms) },
    (_, index) => Number(process.env.FIRST_TERM ?? 1) + index,
  );

  test("the model shares no code with the product", () => {
    const files = readdirSync(folder).filter((file) => file.startsWith("model-"));
    expect(files).not.toEqual([]);
    for (const file of files) expect(readFileSync(join(folder, file), "utf8")).not.toMatch(/from "(?!\.\.?\/model-)/);
  });

  test.for(seeds)("term %i", { timeout: 300_000 }, async (seed) => {
    const term = await makeTerm(`term ${seed}`);
    try {
      await term.compare(term);
      for (let taken = 0; taken < length; ) {
        const name = term.dice.pick(deck);
        const logged = term.log.push(`${new Date(term.now).toISOString().slice(11)} ${name}`) - 1;
        if ((await steps[name](term)) === false) term.log.length = logged;
        else {
          taken++;
          await term.compare(term);
        }
      }
    } catch (error) {
      const settings = term.assignments.map(({ model }) => JSON.stringify(model.settings));
      error.message += `\n${[...settings, ...term.log.slice(-Number(process.env.STEPS_SHOWN ?? 30))].join("\n")}`;
      throw error;
    }
  });
}
