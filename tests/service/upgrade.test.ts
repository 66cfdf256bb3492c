import { randomUUID } from "node:crypto";
import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { db } from "@/db/connection";
import { readMigrations } from "@/db/migrate";
import { loadProblems } from "@/db/queries/assignments";
import { users } from "@/db/schema/accounts";
import { assignments } from "@/db/schema/assignments";
import { variants } from "@/db/schema/work";
import { actorColumns } from "@/lib/auth/actor";
import { sha256 } from "@/lib/auth/secrets";
import { withdrawExtension } from "@/lib/course/assignments/extensions";
import { assignmentForm } from "@/lib/course/assignments/staff";
import { readGradebook } from "@/lib/course/gradebook/gradebook";
import { rescorePending } from "@/lib/course/jobs/rescore";
import { readHistory } from "@/lib/course/marks/history";
import { applyRegrade } from "@/lib/course/regrade/apply";
import { saveDraft } from "@/lib/course/submissions/draft";
import { openProblem } from "@/lib/course/submissions/open";
import { submitAnswers } from "@/lib/course/submissions/submit";
import { FIRST_RELEASE_FORMULAS } from "@/lib/course/versions/content";
import { loadTemplate } from "@/lib/course/versions/versions";
import { solve } from "@/lib/templates/solve";
import { restoreVariant } from "@/lib/variants/stored";
import { AFTER_DUE, BEFORE_DUE, confirmed } from "../support/made-up";
import { restoreFixture } from "./restore-fixture";

/** The first release wrote this backup, with one assignment for each case, and gave these marks. Never make it again. */
const AS_RELEASED = {
  "Moved earlier": 10,
  Draft: 0,
  Exam: 2.5,
  Extended: 10,
  "Last minute": 4,
  Quiz: 10,
  Withdrawn: 10,
};

async function releasedTerm() {
  await restoreFixture("first-release-marks.backup");
  const person = async (name: string) => (await db().select(actorColumns).from(users).where(eq(users.name, name)))[0];
  const [instructor, student] = [await person("Ida Example"), await person("Asha Example")];
  const all = await db().select().from(assignments);
  const { courseId } = all[0];
  const idsOf = (title: string) => ({ courseId, assignmentId: all.find((it) => it.title === title).id });
  const problemOf = async (title: string) => (await loadProblems(db(), [idsOf(title).assignmentId]))[0];
  return {
    instructor,
    student,
    courseId,
    idsOf,
    problemOf,
    open: async (title: string) => openProblem(student, courseId, (await problemOf(title)).id, BEFORE_DUE),
    async marks() {
      const { columns, rows } = await readGradebook(instructor, courseId, AFTER_DUE);
      return Object.fromEntries(columns.map(({ title }, index) => [title, rows[0].cells[index].points]));
    },
  };
}

test("what the first release shipped is unchanged", () => {
  expect(
    readMigrations()
      .slice(0, 2)
      .map(({ folderMillis, hash }) => [folderMillis, hash]),
  ).toEqual([
    [1797831210965, "82d2382b8188af7c9c4db81a7548b0438a65ed28a123b6f2f5cf25eaf6344a74"],
    [1797831217915, "f7703cab1c8dd81c5cb77849a594c5930d165d596dce0366484019c2631d987f"],
  ]);
  expect(sha256(JSON.stringify(FIRST_RELEASE_FORMULAS))).toBe(
    "5b3e264fa6cb47b2af1a3eec7386db99cc7999d73cf2ed96432b1e9fcf208ca5",
  );
});

test("every variant that it stored still solves to its stored answers", async () => {
  await restoreFixture("demo-course.backup");
  const stored = await db().select().from(variants);
  expect(stored.length).toBeGreaterThan(40);
  for (const { versionId, drawn } of stored) {
    const template = await loadTemplate(db(), versionId);
    const { values } = restoreVariant(template, drawn);
    const close = values.map((value) => (typeof value === "number" ? expect.closeTo(value, 6) : value));
    expect(solve(template, values.slice(0, values.length - template.steps.length))).toEqual(close);
  }
});

test("only wrong marks change, once however many instances start, and each is in the history", async () => {
  const { marks, instructor, courseId } = await releasedTerm();
  expect(await marks()).toEqual(AS_RELEASED);
  await Promise.all([rescorePending(), rescorePending()]);
  expect(await marks()).toEqual({ ...AS_RELEASED, Exam: 10, "Last minute": 10 });
  const { entries } = await readHistory(instructor, courseId, {});
  expect(entries.map(({ by, details }) => [by, details.title, details.before, details.after]).sort()).toEqual([
    [null, "Exam", 2.5, 10],
    [null, "Last minute", 4, 10],
  ]);
});

test("an extension from before can be withdrawn, and makes late only what it kept on time", async () => {
  const { marks, instructor, student, idsOf } = await releasedTerm();
  for (const title of ["Extended", "Moved earlier"])
    await confirmed(withdrawExtension, instructor, { ...idsOf(title), userId: student.id }, AFTER_DUE);
  expect(await marks()).toMatchObject({ Extended: 4, "Moved earlier": 10 });
});

test("an assignment keeps its rule for options, and a regrade its pairing of them", async () => {
  const { instructor, student, courseId, idsOf, problemOf, open } = await releasedTerm();
  expect((await assignmentForm(instructor, courseId, idsOf("Quiz").assignmentId, BEFORE_DUE)).oneChoiceCounts).toBe(
    false,
  );
  const { variantId } = await open("Quiz");
  await saveDraft(student, variantId, { q: "C" }, BEFORE_DUE);
  const undo = { courseId, problemId: (await problemOf("Quiz")).id, regradesSeen: 1, reason: "A test" };
  await applyRegrade(instructor, { ...undo, request: { kind: "undo" } }, BEFORE_DUE);
  expect(await open("Quiz")).toMatchObject({ draft: { answers: { q: "C" } }, progress: { earned: 10 } });
});

test("a page that was left open goes on from its draft, and submits", async () => {
  const { student, open } = await releasedTerm();
  const { variantId, versionId } = await open("Draft");
  const page = { versionId, timesRegraded: 0 };
  await saveDraft(student, variantId, { Rf: "125", P: "34", A: "", theta: "" }, BEFORE_DUE, page);
  const answers = { Rf: "125", P: "", A: "", theta: "" };
  const receipt = await submitAnswers(student, {
    variantId,
    key: randomUUID(),
    answers,
    receivedAt: BEFORE_DUE,
    ...page,
  });
  const { draft } = await open("Draft");
  expect([receipt.outcome, draft.answers, draft.alternatives]).toEqual(["recorded", answers, {}]);
});
