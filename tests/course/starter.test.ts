import { beforeAll, expect, test } from "vitest";
import { db } from "@/db/connection";
import { loadProblems } from "@/db/queries/assignments";
import { loadScheme } from "@/db/queries/grading-scheme";
import { bankOutlines } from "@/lib/bank/outline";
import { MODULES } from "@/lib/bank/syllabus";
import { saveAssignment } from "@/lib/course/assignments/save";
import { assignmentForm, listAssignments } from "@/lib/course/assignments/staff";
import { makeCourse } from "../support/made-up";

const DAY_MS = 86_400_000;

async function makeTerm() {
  const { course, instructor } = await makeCourse({ starter: true, timeZone: "Asia/Kolkata" });
  const listed = (await listAssignments(instructor, course.id, new Date())).map(({ assignment }) => assignment);
  const versions = await db().execute(`select id, bank_id from template_versions where course_id = '${course.id}'`);
  const rows = await loadProblems(
    db(),
    listed.map(({ id }) => id),
  );
  const outlineOf = ({ versionId }) =>
    bankOutlines().find(({ id }) => id === versions.find((it) => it.id === versionId)?.bank_id);
  const all = listed
    .map((it) => ({ ...it, problems: rows.filter(({ assignmentId }) => assignmentId === it.id).map(outlineOf) }))
    .sort((a, b) => Number(a.dueAt) - Number(b.dueAt));
  const weekly = all.filter(({ timeLimitMinutes }) => timeLimitMinutes === null);
  return { course, instructor, all, weekly, papers: all.filter((it) => !weekly.includes(it)) };
}

let term: Awaited<ReturnType<typeof makeTerm>>;
beforeAll(async () => {
  term = await makeTerm();
}, 60_000);

test("the ready term is drafts, a week apart, that set every tutorial problem but the concept questions", () => {
  const { all, weekly } = term;
  expect(all.filter(({ published }) => published)).toEqual([]);
  expect(weekly.map(({ dueAt }) => (Number(dueAt) - Number(weekly[0].dueAt)) / DAY_MS / 7)).toEqual([...weekly.keys()]);
  const set = weekly.flatMap(({ problems }) => problems);
  const wanted = bankOutlines().filter(({ kind, level }) => kind !== "Concept" && level === "Tutorial");
  expect(wanted.filter((it) => !set.includes(it)).map(({ id }) => id)).toEqual([]);
  const modules = set.map(({ module }) => MODULES.indexOf(module));
  expect(modules).toEqual(modules.toSorted());
});

test("each paper asks only what has been taught, at exam level too, and repeats no concept question", () => {
  expect(term.papers).toHaveLength(2);
  for (const paper of term.papers) {
    const before = term.all.filter(({ dueAt }) => dueAt < paper.opensAt).flatMap(({ problems }) => problems);
    expect(paper.problems.filter(({ topic }) => !before.some((it) => it.topic === topic))).toEqual([]);
    expect(paper.problems.some(({ level }) => level === "Exam")).toBe(true);
    expect(paper.problems.filter((it) => it.kind === "Concept" && before.includes(it))).toEqual([]);
  }
  expect(term.all.at(-1)).toBe(term.papers[1]);
});

test("each paper counts in its own category, and can be published as it stands", async () => {
  const { course, instructor, papers, weekly } = term;
  for (const paper of papers) {
    const form = await assignmentForm(instructor, course.id, paper.id, new Date());
    expect(form.opensAt).toMatch(/T09:00$/);
    const saved = await saveAssignment(instructor, { ...form, published: true });
    expect(saved).toMatchObject({ published: true, marksRelease: "after-close", counted: "last" });
    expect(Number(saved.dueAt) - Number(saved.opensAt)).toBeGreaterThanOrEqual(saved.timeLimitMinutes * 60_000);
  }
  const { categoryKeyOf } = await loadScheme(db(), course.id);
  expect([weekly[0], ...papers].map(({ id }) => categoryKeyOf(id))).toEqual([
    "assignments",
    "mid-semester",
    "end-semester",
  ]);
});
