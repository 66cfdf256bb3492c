// What invigilators, typists and markers do, in the product and in the model.
import { expect } from "vitest";
import { giveExtraTime } from "@/lib/course/assignments/extra-time";
import { letIn, readRoom, renewRoomCode } from "@/lib/course/exams/room";
import { openWork } from "@/lib/course/marking/desk";
import { giveMark } from "@/lib/course/marking/give-mark";
import { overrideMark } from "@/lib/course/marks/overrides";
import { enterScript } from "@/lib/course/scripts/enter";
import { openScript } from "@/lib/course/scripts/open";
import { edit, reason } from "../dry-runs";
import { MINUTE } from "../model-assignment";
import { queueAt } from "./compare";
import { giveMark as giveInModel, isUnmarked, rubricAt, unreplaced, WRITTEN } from "./model-work";
import { pickNumbers, pickWork } from "./pick";
import type { Term } from "./term";

async function pickScript(term: Term) {
  const picked = pickWork(term);
  const { ids, actor, model, student } = picked;
  const who = { ...ids, userId: actor.id, code: model.students[student].paperCode };
  const script = await openScript(term.ta, who);
  const save = (absent: boolean, problems) =>
    enterScript(term.ta, { ...who, seen: script.state, absent, problems }, new Date(term.now));
  return { ...picked, script, save };
}

async function markAt(term: Term, { model, problem, part, student, attempt }, { variantId, revision, rubric }) {
  const points = Object.values(rubricAt(problem, part));
  expect(rubric.map((item) => item.points)).toEqual(points);
  const shares = points.map(() => term.dice.pick([0, 0.5, 1, 1]));
  term.log.push(`  student ${student}, ${part} of attempt ${attempt}: ${shares}`);
  const place = { courseId: term.courseId, problemId: problem.id, part, variantId };
  await giveMark(term.ta, { ...place, attempt, revision, shares, comment: "" }, new Date(term.now));
  const work = model.problems[0].work.get(student);
  giveInModel(problem, work, work.submissions[attempt - 1], part, shares);
}

function pickPart(term: Term) {
  const { model, title } = term.dice.pick(term.assignments);
  const [problem] = model.problems;
  const part = term.dice.pick(WRITTEN);
  term.log.push(`  ${title}`);
  const open = (more = {}) =>
    openWork(term.ta, { courseId: term.courseId, problemId: problem.id, part, ...more }, new Date(term.now));
  return { model, problem, part, open };
}

export const STAFF_STEPS = {
  async letIn(term: Term) {
    const { model, ids, student, actor } = pickWork(term, term.assignments[1]);
    if (term.now > model.close(student)) return false;
    await letIn(term.ta, { ...ids, userId: actor.id }, new Date(term.now));
    model.seats[student].letIn(term.now);
  },

  async newCode({ ta, now, assignments: [, exam] }: Term) {
    if (!exam.model.settings.needsCode) return false;
    await renewRoomCode(ta, exam.ids);
    Object.assign(exam, { oldCode: exam.roomCode, roomCode: (await readRoom(ta, exam.ids, new Date(now))).roomCode });
  },

  async extraTime(term: Term) {
    const { model, ids, student, actor } = pickWork(term, term.assignments[1]);
    const minutes = term.dice.pick([5, 30]);
    term.log.push(`  ${minutes} minutes`);
    const input = { ...ids, userId: actor.id, minutes };
    if (term.now > model.lastClose() + 60 * MINUTE)
      return expect(giveExtraTime(term.ta, input, new Date(term.now))).rejects.toThrow("is over");
    const byTa = (_, confirmed, now) => giveExtraTime(term.ta, confirmed, now);
    await edit(term, model, byTa, input, () => {
      const state = model.students[student];
      state.extension = { minutes: (state.extension?.minutes ?? 0) + minutes };
      model.retime(term.now, new Map([[student, minutes]]));
    });
  },

  /** Enters a script or corrects it. */
  async script(term: Term) {
    const { model, student, script, save } = await pickScript(term);
    const entries = model.problems.map((problem, place) => {
      const work = problem.work.get(student);
      const { answers, doubt } = script.problems[place];
      const isOnline = unreplaced(work).some(({ entry }) => !entry);
      const isReworded = problem.wasReworded && problem.undo.length > 0;
      const asPrinted = isReworded && !problem.parts.includes("sketch") ? ["override"] : [];
      const choices = isOnline || isReworded ? ["submit", ...asPrinted, "skip"] : [];
      expect(doubt?.treatments ?? []).toEqual(choices);
      return {
        problemId: problem.id,
        answers: { a: "", b: "", ...(term.dice.chance(0.3) ? answers : pickNumbers(term, problem, work)) },
        treatment: choices.length > 0 ? term.dice.pick(["submit", ...choices]) : undefined,
      };
    });
    term.log.push(`  ${JSON.stringify(entries.map(({ answers, treatment }) => [answers, treatment]))}`);
    if (model.isSitting(student, term.now)) return expect(save(false, entries)).rejects.toThrow("is sitting");
    await save(false, entries);
    model.endOnPaper(student, term.now);
    for (const [place, entry] of entries.entries()) model.enterScript(student, model.problems[place], entry, term.now);
  },

  async absent(term: Term) {
    const { model, student, save } = await pickScript(term);
    await save(true, []);
    model.noteAbsence(student, term.now);
  },

  /** The marker is handed the latest submission that needs a mark. */
  async markNext(term: Term) {
    const picked = pickPart(term);
    const { model, problem, part, open } = picked;
    const queue = queueAt(model, problem, part);
    if (queue.length === 0) return false;
    const { work: handed, left } = await open();
    const student = queue.find((it) => problem.work.get(it).variantId === handed.variantId);
    const latest = model.toMark(student, problem).findLast((it) => isUnmarked(problem, it, part));
    const attempt = problem.work.get(student).submissions.indexOf(latest) + 1;
    expect([left, handed.attempt]).toEqual([queue.length, attempt]);
    await markAt(term, { ...picked, student, attempt }, handed);
  },

  /** Any attempt, marked or not. */
  async markAgain(term: Term) {
    const picked = pickPart(term);
    const { problem, part, open } = picked;
    const student = term.dice.pick([...term.students.keys()]);
    const work = problem.work.get(student);
    const chosen = term.dice.pick(unreplaced(work).filter((it) => it.texts[part]));
    if (!chosen || problem.options[part]) return false;
    const attempt = work.submissions.indexOf(chosen) + 1;
    await markAt(term, { ...picked, student, attempt }, (await open({ variantId: work.variantId, attempt })).work);
  },

  async override(term: Term) {
    const { ids, actor, problem, work } = pickWork(term);
    if (work.override === null && term.dice.chance(0.5)) return false;
    work.override = work.override === null ? problem.points * term.dice.pick([0, 0.5]) : null;
    const points = work.override;
    term.log.push(`  ${points}`);
    await overrideMark(term.ta, { ...ids, userId: actor.id, problemId: problem.id, points, reason, comment: "" });
  },
};
