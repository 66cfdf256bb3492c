import { expect, test } from "vitest";
import { assignmentCell, paperCell, totalsOf, WITHHELD } from "@/lib/rules/totals";

const done = { earned: 4, attempted: 10, late: false, overridden: false };
const cell = (state: string, points: number | null = null) => ({ state, points, late: false, overridden: false });

test("a cell with no work is pending, missing, excused or withheld, and never late or overridden", () => {
  const of = (work, rest) => assignmentCell(work, { worth: 10, pastDue: false, excused: false, ...rest });
  expect([of(undefined, {}), of(undefined, { pastDue: true }), of(done, { excused: true }), WITHHELD]).toEqual([
    cell("pending"),
    cell("missing", 0),
    cell("excused"),
    cell("withheld"),
  ]);
  expect([null, "absent", "excused", 3].map(paperCell)).toEqual([
    cell("pending"),
    cell("missing", 0),
    cell("excused"),
    cell("marked", 3),
  ]);
});

test("a column that is worth nothing does not use up a dropped mark", () => {
  const columns = [0, 10].map((worth) => ({ categoryKey: "all", worth }));
  const totals = totalsOf([{ key: "all", weight: 100, dropLowest: 1 }], columns, [
    cell("marked", 0),
    cell("marked", 4),
  ]);
  expect(totals).toEqual({ percents: [40], total: 40, dropped: [] });
});
