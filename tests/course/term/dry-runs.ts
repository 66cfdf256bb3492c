// Each dry run must predict exactly what the model then does.
import { eq } from "drizzle-orm";
import { expect } from "vitest";
import { db } from "@/db/connection";
import { regrades } from "@/db/schema/regrades";
import { applyRegrade } from "@/lib/course/regrade/apply";
import { dryRun } from "@/lib/course/regrade/dry-run";
import { dryRunOf } from "../../support/made-up";
import { exactly, modelTotal, rounded } from "./compare";
import type { Term } from "./term";

export const reason = "Made up";
export const NO_CHOICES = { renames: {}, optionPairs: {}, fills: {}, optionalFills: {}, leaveBehind: false };

function grades(term: Term, model) {
  return term.students.map((_, student) => {
    const cell = model?.settings.published ? model.cell(student, term.now) : undefined;
    const counts = cell?.state === "marked" || cell?.state === "missing";
    const shown =
      cell && cell.points !== null ? [cell.points.toFixed(4), model.worth, counts] : cell?.state === "excused";
    return { cell, outOf: model?.worth, total: modelTotal(term, student), shown: JSON.stringify(shown) };
  });
}

/** `changeModel` is called once the product has been seen to save nothing unconfirmed. */
export async function edit(term: Term, model, save, input, changeModel: () => unknown) {
  const { instructor, now } = term;
  const before = grades(term, model);
  const dry = await dryRunOf(save(instructor, input, new Date(now)));
  if (dry) {
    await term.compare(term);
    await save(instructor, { ...input, confirm: dry.confirm }, new Date(now));
  }
  await changeModel();
  const state = ({ cell, outOf, total }) => ({
    mark: cell ? { state: cell.state, points: exactly(cell.points), outOf } : null,
    total: rounded(total),
  });
  grades(term, model).forEach((after, student) => {
    const row = dry?.students.find(({ userId }) => userId === term.students[student].actor.id);
    const old = before[student];
    if (row)
      expect(row).toMatchObject({
        before: state(old),
        after: state(after),
        reasons: expect.arrayContaining([expect.any(String)]),
      });
    // Totals are compared as they are shown, to two decimals.
    const totalMoves = Math.abs((after.total ?? -1) - (old.total ?? -1));
    if (after.shown !== old.shown || totalMoves > 0.0101) expect(row).toBeDefined();
    if (after.shown === old.shown && totalMoves < 1e-9) expect(row).toBeUndefined();
  });
}

export async function regrade(term: Term, model, problem, request, changeModel: () => void) {
  const regradesSeen = await db().$count(regrades, eq(regrades.problemId, problem.id));
  const input = { courseId: term.courseId, problemId: problem.id, regradesSeen, request, reason };
  const marks = () => [...problem.work.keys()].sort().map((student) => model.points(student, problem));
  const before = marks();
  const { students } = await dryRun(term.instructor, input);
  await applyRegrade(term.instructor, input, new Date(term.now));
  changeModel();
  expect(students).toMatchObject(
    marks().map((after, index) => ({ before: exactly(before[index]), after: exactly(after) })),
  );
}
