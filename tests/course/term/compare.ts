// What each person can see of the product, against the model.
import Papa from "papaparse";
import { expect } from "vitest";
import { ownAssignment } from "@/lib/course/assignments/student";
import { exportGradebook } from "@/lib/course/gradebook/export";
import { readGradebook } from "@/lib/course/gradebook/gradebook";
import { sendScores } from "@/lib/course/lms/passback";
import { openProblem } from "@/lib/course/submissions/open";
import { totalOf } from "./model-assignment";
import { attemptsLeft, PARTS } from "./model-problem";
import type { Term } from "./term";

const IN_WORDS = { excused: "EX", awaiting: "Awaiting marking" };

export const exactly = (points: number | null) => (points === null ? null : expect.closeTo(points, 4));
/** Half a hundredth, and a little for the model's floats. */
export const rounded = (points: number | null) =>
  points === null
    ? null
    : expect.toSatisfy((shown) => shown !== null && Math.abs(shown - points) < 0.00501, `${points} to two decimals`);

export const modelTotal = ({ assignments, weights, now }: Term, student: number) =>
  totalOf(
    assignments.map(({ model }) => model),
    weights,
    student,
    now,
  );

/** The model cannot know which problems a pool gives, only how many and from which. */
async function compareAssignmentPage(term: Term, { model, ids }, student: number) {
  const own = await ownAssignment(term.students[student].actor, ids.courseId, ids.assignmentId, new Date(term.now));
  expect(own.points).toEqual(exactly(model.worth));
  if (!model.seesProblems(student)) return expect(own.problems).toEqual([]);
  const { count, from } = model.toDraw(student);
  const drawn = own.problems.filter(({ id }) => from.includes(id));
  expect(drawn).toHaveLength(count);
  for (const { id } of drawn) model.students[student].drawn.add(id);
  const shown = (points: number | null) => (model.marksAreOut(student, term.now) ? exactly(points) : null);
  expect(own).toMatchObject({
    earned: shown(model.mark(student).earned),
    problems: model
      .problemsOf(student)
      .map((it) => ({ id: it.id, points: it.points, earned: shown(model.points(student, it)) })),
  });

  for (const problem of model.problemsOf(student).filter(({ work }) => work.has(student))) {
    const work = problem.work.get(student);
    const { progress, draft } = await openProblem(
      term.students[student].actor,
      ids.courseId,
      problem.id,
      new Date(term.now),
    );
    expect(progress).toMatchObject({
      earned: shown(model.points(student, problem)),
      attemptsLeft: attemptsLeft(model.settings, work),
    });
    expect(progress.submissions.map(({ parts }) => parts.map(({ typed }) => typed))).toEqual(
      work.submissions.map(({ texts }) => PARTS.map((part) => texts[part])),
    );
    const stored = (part: string) => [draft?.answers[part] ?? "", ...(draft?.alternatives[part] ?? [])].filter(Boolean);
    expect(PARTS.map(stored)).toEqual(PARTS.map((part) => work.draft[part]));
  }
}

export async function compareGradebook(term: Term) {
  const { instructor, courseId, now } = term;
  const published = term.assignments.filter(({ model }) => model.settings.published);
  const { columns, rows } = await readGradebook(instructor, courseId, new Date(now));
  const { bytes } = await exportGradebook(instructor, { courseId, format: "csv" }, new Date(now));
  const { data: exported } = Papa.parse(new TextDecoder().decode(bytes), { header: true, dynamicTyping: true });
  expect(columns.map(({ title }) => title).sort()).toEqual(published.map(({ title }) => title));
  term.students.forEach(({ actor }, student) => {
    const row = rows.find((it) => it.student.id === actor.id);
    const line = exported.find(({ Name }) => Name === actor.name);
    for (const { model, title } of published) {
      const { state, points } = model.cell(student, now);
      expect(row.cells[columns.findIndex((it) => it.title === title)]).toMatchObject({
        state,
        points: exactly(points),
      });
      expect(line[`${title} (out of ${model.worth})`]).toEqual(IN_WORDS[state] ?? rounded(points));
    }
    const total = rounded(modelTotal(term, student));
    expect([row.total, line["Total (%)"]]).toEqual([total, total]);
  });
}

/** The LMS holds each mark that its student can see, and hears nothing of one that they cannot. */
export async function compareLms(term: Term) {
  const held = ({ activity }, student: number) => term.lms.gradeOf(term.students[student].inLms, Number(activity));
  const before = term.assignments.map((it) => term.students.map((_, student) => held(it, student)));
  await sendScores(new Date(term.now));
  term.assignments.forEach((assignment, index) => {
    const { model } = assignment;
    for (const student of term.students.keys()) {
      const grade = held(assignment, student);
      const { earned, excused } = model.mark(student);
      const expected = earned === null || excused || model.worth === 0 ? undefined : [rounded(earned), model.worth];
      // An exam that a change releases early is noticed within five minutes.
      const mayLag = model.isExam && grade === before[index][student] && term.now < assignment.withheldAt + 5 * 60_000;
      if (!model.settings.published || !model.marksAreOut(student, term.now))
        expect(grade).toBe(before[index][student]);
      else if (!mayLag) expect(grade?.split("/").map(Number)).toEqual(expected);
    }
    if (!model.marksAreOut(0, term.now)) assignment.withheldAt = term.now;
  });
}

export async function compare(term: Term) {
  for (const assignment of term.assignments.filter(({ model }) => model.settings.published))
    for (const student of term.students.keys()) await compareAssignmentPage(term, assignment, student);
  await compareGradebook(term);
  await compareLms(term);
}
