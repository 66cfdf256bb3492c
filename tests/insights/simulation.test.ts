import { expect, test } from "vitest";
import { wholeBank } from "@/lib/bank/bank";
import { isSearchable } from "@/lib/insights/shared/search";
import { simulate, total } from "./simulate";

/** Set to seeds, such as "a,b", to try every calculation in the bank and print the figures. */
const SURVEY = process.env.SURVEY_SEEDS?.split(",");

const assignments = SURVEY
  ? wholeBank().flatMap(({ id, template }) => (isSearchable(template) && !/^(design|derive)-/.test(id) ? [[id]] : []))
  : [["disc-annular-pad"], ["band-differential"], ["crane-hook"]];
assignments.push(["energy-hoist", "clutch-plate", "block-long-shoe"]);

test.for(assignments.map((ids) => ({ ids, name: ids.join(" + ") })))(
  "$name: finds 90 % of those who copy, and flags under 1 % of the rest",
  { timeout: 600_000 },
  async ({ ids, name }) => {
    const runs = [];
    for (const seed of SURVEY ?? ["one", "two"]) runs.push(await simulate(ids, seed));
    const { copiers, found, others, flagged } = total(runs);
    if (SURVEY) {
      const any = [];
      for (const seed of SURVEY) any.push(await simulate(ids, seed, true));
      process.stdout.write(`| ${name} | ${found} | ${flagged} | ${total(any).found} |\n`);
    }
    expect(found / copiers).toBeGreaterThanOrEqual(0.9);
    expect(flagged / others).toBeLessThan(0.01);
  },
);
