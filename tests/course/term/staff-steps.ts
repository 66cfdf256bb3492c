// What staff do, in the product and in the model.
import { expect } from "vitest";
import { grantExtension, withdrawExtension } from "@/lib/course/assignments/extensions";
import { saveAssignment } from "@/lib/course/assignments/save";
import { assignmentForm } from "@/lib/course/assignments/staff";
import { saveScheme, schemeForm } from "@/lib/course/gradebook/scheme";
import { overrideMark, setExcused } from "@/lib/course/marks/overrides";
import { giveExtraAttempt, giveFreshVariant } from "@/lib/course/regrade/second-chance";
import { addVersion } from "../../support/regrading";
import { edit, NO_CHOICES, reason, regrade } from "./dry-runs";
import { MINUTE } from "./model-assignment";
import { beforePenalties, giveAnotherAttempt, giveBackAttempts, PARTS } from "./model-problem";
import { open, pickStudent } from "./student-steps";
import { formFields, formTime, sourceFor, type Term } from "./term";

/** `points` are the new points of some problems, and `problems` the new list. */
async function editAssignment(
  term: Term,
  { model, ids },
  { settings = {}, points = new Map(), problems = model.problems },
) {
  const next = { ...model.settings, ...settings };
  const form = await assignmentForm(term.instructor, ids.courseId, ids.assignmentId, new Date(term.now));
  const rows = term
    .formRows(problems)
    .map((row, index) => ({ ...row, points: points.get(problems[index]) ?? row.points }));
  term.log.push(`  ${JSON.stringify([settings, rows.map((row) => `${row.pool}${row.points}`)])}`);
  await edit(term, model, saveAssignment, { ...form, ...formFields(next), problems: rows }, async () => {
    await term.learnIds(ids.assignmentId, problems);
    model.edit(term.now, () => {
      Object.assign(model, { settings: { ...next, close: next.close > next.due ? next.close : 0 }, problems });
      for (const [problem, value] of points) model.setPoints(problem, value);
      model.retime(term.now);
    });
    model.takeBackDropped();
  });
}

/** A problem that the student can see. Staff would find its variant on the student's page. */
async function pickWork(term: Term) {
  const picked = pickStudent(term);
  const problem = picked.model.seesProblems(picked.student) && term.dice.pick(picked.model.problemsOf(picked.student));
  return problem ? { ...picked, ...(await open(term, problem, picked.student)), problem } : undefined;
}

const wholeMinute = (time: number) => Math.floor(time / MINUTE) * MINUTE;

export const STAFF_STEPS = {
  changeRule(term: Term) {
    const [name, value] = term.dice.pick(Object.entries(term.dice.rules()));
    return editAssignment(term, term.dice.pick(term.assignments), { settings: { [name]: value } });
  },

  moveDates(term: Term) {
    const { dice } = term;
    const assignment = dice.pick(term.assignments);
    const due = wholeMinute(term.now) + dice.pick([-30, -1, 0, 30, 60]) * MINUTE;
    const settings = assignment.model.isExam
      ? dice.pick([{ due }, { timeLimitMinutes: dice.pick([20, 60]) }])
      : { due, close: due + dice.pick([0, 45]) * MINUTE };
    return editAssignment(term, assignment, { settings });
  },

  publish(term: Term) {
    const assignment = term.assignments.find(({ model }) => !model.settings.published);
    if (!assignment && term.dice.chance(0.7)) return false;
    return editAssignment(term, assignment ?? term.dice.pick(term.assignments), {
      settings: { published: assignment !== undefined },
    });
  },

  /** Drops a problem, restores one, or changes points. */
  changePoints(term: Term) {
    const assignment = term.dice.pick(term.assignments);
    const { model } = assignment;
    const problem = term.dice.pick(model.problems);
    const value = term.dice.pick([3, 7.5, 20]);
    const isLastOfPool = problem.inPool && model.livePool.length === 1;
    const points = new Map();
    if (problem.points === 0) points.set(problem, problem.inPool ? model.poolPoints : value);
    else if (!isLastOfPool && term.dice.chance(0.6)) points.set(problem, 0);
    else for (const each of problem.inPool ? model.livePool : [problem]) points.set(each, value);
    return editAssignment(term, assignment, { points });
  },

  async changeProblems(term: Term) {
    const assignment = term.dice.pick(term.assignments);
    const { problems, settings, poolPoints, livePool } = assignment.model;
    const way = term.dice.pick(["add", "add to the pool", "draw more", "remove"]);
    if (way === "draw more")
      return (
        settings.draw < livePool.length && editAssignment(term, assignment, { settings: { draw: settings.draw + 1 } })
      );
    if (way !== "remove") {
      const added = await term.newProblem(way === "add" ? 5 : poolPoints, way !== "add");
      return editAssignment(term, assignment, { problems: [...problems, added] });
    }
    const unanswered = problems.filter(({ work }) =>
      [...work.values()].every((it) => it.submissions.length === 0 && it.override === null),
    );
    const removed = term.dice.pick(unanswered.filter(({ inPool }) => !inPool || livePool.length > settings.draw));
    return (
      removed !== undefined && editAssignment(term, assignment, { problems: problems.filter((it) => it !== removed) })
    );
  },

  async changeWeights(term: Term) {
    const weights = term.dice.pick([
      [20, 30],
      [50, 10],
      [0, 40],
    ]);
    const form = await schemeForm(term.instructor, term.courseId);
    const categories = form.categories.map((it, index) => ({
      ...it,
      weight: weights[index] ?? 100 - weights[0] - weights[1],
    }));
    await edit(term, undefined, saveScheme, { ...form, categories }, () => Object.assign(term, { weights }));
  },

  extend(term: Term) {
    const { model, ids, student, actor } = pickStudent(term);
    const time = wholeMinute(term.now) + term.dice.pick([-5, 10, 50]) * MINUTE;
    const [terms, fields] = term.dice.pick([
      [{ due: time }, { dueAt: formTime(time) }],
      model.isExam ? [{ minutes: 15 }, { extraMinutes: 15 }] : [{ close: time }, { closesAt: formTime(time) }],
    ]);
    term.log.push(`  ${JSON.stringify(fields)}`);
    const old = model.students[student].extension ?? { due: 0, close: 0, minutes: 0 };
    const { due = 0, close = 0, minutes = 0 } = terms;
    return edit(term, model, grantExtension, { ...ids, userIds: [actor.id], ...fields }, () =>
      model.edit(term.now, () => {
        model.students[student].extension = {
          due: Math.max(old.due, due),
          close: Math.max(old.close, close),
          minutes: old.minutes + minutes,
        };
        model.retime(term.now, new Map([[student, minutes]]));
      }),
    );
  },

  withdraw(term: Term) {
    const { model, ids, student, actor } = pickStudent(term);
    const state = model.students[student];
    if (!state.extension) return false;
    return edit(term, model, withdrawExtension, { ...ids, userId: actor.id }, () => {
      model.edit(term.now, () => Object.assign(state, { extension: undefined }));
      const opened = model.problems.filter(({ work }) => work.has(student)).map(({ id }) => id);
      if (state.frozen && term.now > model.close(student))
        state.frozen = { ids: [...state.frozen.ids, ...opened], lifted: false };
    });
  },

  async regrade(term: Term) {
    const { dice } = term;
    const { model } = dice.pick(term.assignments);
    const problem = dice.pick(model.problems.filter(({ work }) => work.size > 0));
    if (!problem) return false;
    const next = {
      key: dice.key(),
      options: dice.chance(0.4) ? { [dice.pick(PARTS)]: dice.pick(["granted", "dropped"]) } : {},
    };
    const neverLower = dice.chance(0.3);
    term.log.push(`  problem ${model.problems.indexOf(problem)} ${JSON.stringify([next, neverLower])}`);
    const { versionId } = await addVersion(term, sourceFor(next.key), term.loadTemplate.get(problem));
    const request = { kind: "regrade", version: versionId, parts: next.options, neverLower, ...NO_CHOICES };
    await regrade(term, model, problem, request, () => {
      const saved = [...problem.work].map(([student, { floors, givenBack, submissions }]) => [
        student,
        { floors, givenBack: [...givenBack], submitted: submissions.length },
      ]);
      problem.undo.push({ key: problem.key, options: problem.options, work: new Map(saved) });
      for (const work of problem.work.values()) {
        if (neverLower) work.floors = beforePenalties(model.settings, problem, work);
        giveBackAttempts(work, problem, next, 0);
      }
      Object.assign(problem, next);
    });
  },

  async undo(term: Term) {
    const { model } = term.dice.pick(term.assignments);
    const problem = term.dice.pick(model.problems.filter(({ undo }) => undo.length > 0));
    if (!problem) return false;
    term.log.push(`  problem ${model.problems.indexOf(problem)}`);
    await regrade(term, model, problem, { kind: "undo" }, () => {
      const { work: saved, ...earlier } = problem.undo.pop();
      for (const [student, work] of problem.work) {
        const { submitted = 0, ...restored } = saved.get(student) ?? {};
        Object.assign(work, restored);
        giveBackAttempts(work, problem, earlier, submitted);
      }
      Object.assign(problem, earlier);
    });
  },

  async override(term: Term) {
    const picked = await pickWork(term);
    if (!picked) return false;
    const { ids, actor, problem, work } = picked;
    work.override = work.override === null ? problem.points * term.dice.pick([0, 0.5, 1]) : null;
    await overrideMark(term.ta, {
      ...ids,
      userId: actor.id,
      problemId: problem.id,
      points: work.override,
      reason,
      comment: "",
    });
  },

  async excuse(term: Term) {
    const { model, ids, student, actor } = pickStudent(term);
    const state = model.students[student];
    state.excused = !state.excused && term.dice.chance(0.5);
    await setExcused(term.ta, { ...ids, userId: actor.id, excused: state.excused, reason });
  },

  async secondChance(term: Term) {
    const picked = await pickWork(term);
    if (!picked) return false;
    const { model, student, problem, work, variantId } = picked;
    const give = (chance) => chance(term.ta, { courseId: term.courseId, variantId, reason }, new Date(term.now));
    if (term.now > model.close(student)) return expect(give(giveFreshVariant)).rejects.toThrow("no longer submit");
    if (model.settings.attempts !== null && term.dice.chance(0.5)) {
      await give(giveExtraAttempt);
      return giveAnotherAttempt(model.settings, work);
    }
    await give(giveFreshVariant);
    problem.work.delete(student);
    for (const { work: saved } of problem.undo) saved.delete(student);
    (await open(term, problem, student)).work.override = work.override;
  },
};
