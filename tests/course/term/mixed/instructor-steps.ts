// What an instructor changes, each after its dry run.
import { saveAssignment } from "@/lib/course/assignments/save";
import { assignmentForm } from "@/lib/course/assignments/staff";
import { changeRubric } from "@/lib/course/marking/change-rubric";
import { addVersion } from "../../../support/regrading";
import { edit, NO_CHOICES, regrade } from "../dry-runs";
import { STAFF_STEPS as FIRST_STEPS } from "../staff-steps";
import { beforePenalties, credits, giveBackAttempts, rubricAt, samePoints, scoreMark } from "./model-work";
import { pickWork } from "./pick";
import { sourceFor, type Term } from "./term";

const marksOf = ({ work }) =>
  [...work.values()].flatMap(({ submissions }) => submissions.flatMap(({ marks }) => marks.sketch ?? []));

function scoreMarks(problem) {
  for (const mark of marksOf(problem)) scoreMark(problem, "sketch", mark);
}

async function editAssignment(term: Term, { model, ids, title }, settings, points = model.problems[0].points) {
  term.log.push(`  ${title} ${JSON.stringify([settings, points])}`);
  const form = await assignmentForm(term.instructor, ids.courseId, ids.assignmentId, new Date(term.now));
  const problems = form.problems.with(0, { ...form.problems[0], points });
  await edit(term, model, saveAssignment, { ...form, ...settings, problems }, () => {
    model.edit(term.now, () => Object.assign(model.settings, settings));
    model.setPoints(model.problems[0], points);
    model.retime(term.now);
  });
}

export const INSTRUCTOR_STEPS = {
  excuse: FIRST_STEPS.excuse,

  changeRule(term: Term) {
    const assignment = term.dice.pick(term.assignments);
    const { counted, penaltyPercent, latePercent, attempts, marksRelease } = term.dice.rules();
    const own = assignment.model.isExam
      ? { timeLimitMinutes: term.dice.pick([20, 60]) }
      : { ...term.dice.help(), marksRelease };
    const change = term.dice.pick([{ counted }, { penaltyPercent }, { latePercent }, { attempts }, own, own]);
    return editAssignment(term, assignment, change);
  },

  changePoints(term: Term) {
    const assignment = term.dice.pick(term.assignments);
    return editAssignment(term, assignment, {}, term.dice.pick([0, 5, 10, 20]));
  },

  async changeRubric(term: Term) {
    const { model, title } = term.dice.pick(term.assignments);
    const [problem] = model.problems;
    const rubric = rubricAt(problem, "sketch");
    const changed = { ...rubric, [term.dice.pick(Object.keys(rubric))]: term.dice.pick([-1, 0.5, 2, 4]) };
    if (samePoints(rubric, changed)) return false;
    term.log.push(`  ${title} ${JSON.stringify(changed)}`);
    const place = { courseId: term.courseId, problemId: problem.id, part: "sketch" };
    const input = { ...place, seen: Object.values(rubric), points: Object.values(changed) };
    await edit(term, model, changeRubric, input, () =>
      scoreMarks(Object.assign(problem, { changed: { from: problem.key.rubric, to: changed } })),
    );
  },

  async regrade(term: Term) {
    const { dice } = term;
    const { model, problem } = pickWork(term);
    const key = dice.key();
    const options = dice.chance(0.3) ? { [dice.pick(problem.parts)]: dice.pick(["granted", "dropped"]) } : {};
    const neverLower = dice.chance(0.2);
    term.log.push(`  ${JSON.stringify([key, options, neverLower])}`);
    const { versionId } = await addVersion(term, sourceFor({ ...problem, key }), problem.templateId);
    const request = { kind: "regrade", version: versionId, parts: options, neverLower, ...NO_CHOICES };
    await regrade(term, model, problem, request, () => {
      const works = [...problem.work.values()];
      problem.undo.push({
        marking: { key: problem.key, options: problem.options },
        saved: works.map(({ floors, givenBack, submissions }) => [floors, [...givenBack], submissions.length]),
      });
      const before = works.map((work) => credits(problem, work));
      problem.wasReworded ||= key.wording !== problem.key.wording;
      if (neverLower) for (const work of works) work.floors = beforePenalties(problem, work);
      scoreMarks(Object.assign(problem, { key, options }));
      for (const [index, work] of works.entries()) giveBackAttempts(work, before[index], problem, 0);
    });
  },

  async undo(term: Term) {
    const { model, problem } = pickWork(term);
    if (problem.undo.length === 0) return false;
    await regrade(term, model, problem, { kind: "undo" }, () => {
      const works = [...problem.work.values()];
      const before = works.map((work) => credits(problem, work));
      const { marking, saved } = problem.undo.pop();
      scoreMarks(Object.assign(problem, marking));
      for (const [index, work] of works.entries()) {
        const [floors, givenBack, submitted] = saved[index];
        giveBackAttempts(Object.assign(work, { floors, givenBack }), before[index], problem, submitted);
      }
    });
  },
};
