import { eq, sql } from "drizzle-orm";
import { beforeAll, describe, expect, test } from "vitest";
import { db } from "@/db/connection";
import { submissions } from "@/db/schema/work";
import { loadOwnAssignments } from "@/lib/course/assignments/student";
import { updateCourse } from "@/lib/course/courses/courses";
import { saveDraft } from "@/lib/course/submissions/draft";
import { openProblem } from "@/lib/course/submissions/open";
import { submitAnswers } from "@/lib/course/submissions/submit";
import {
  AFTER_DUE,
  annularPad,
  BEFORE_DUE,
  changeAssignment,
  DUE,
  enrol,
  givensOf,
  lastMomentOf,
  type MadeUpCourse,
  makeAssignment,
  makeCourse,
  sit,
  typed,
} from "../support/made-up";

let made: MadeUpCourse;
beforeAll(async () => {
  made = await makeCourse();
});

async function start(settings = {}, where = made) {
  const { assignment, problemId } = await makeAssignment(where, settings);
  const sitting = await sit(where.student, where.course, problemId);
  const stored = () => db().$count(submissions, eq(submissions.variantId, sitting.variantId));
  const grade = async () =>
    (await loadOwnAssignments(where.student, where.course.id, BEFORE_DUE)).find(({ id }) => id === assignment.id)
      ?.earned;
  return { ...sitting, assignment, problemId, stored, grade };
}

describe("a variant", () => {
  test("is drawn once however many tabs open it, and differs from a classmate's", async () => {
    const { problemId } = await makeAssignment(made);
    const tabs = await Promise.all(
      Array.from({ length: 8 }, () => openProblem(made.student, made.course.id, problemId, BEFORE_DUE)),
    );
    expect(new Set(tabs.map(({ variantId, problem }) => variantId + problem.statementHtml)).size).toBe(1);
    const classmate = await sit(await enrol(made.course, "Bo Example"), made.course, problemId);
    expect(classmate.givens).not.toEqual(await givensOf(tabs[0].variantId));
  });

  test("cannot be answered by a classmate or by staff", async () => {
    const { variantId, right, stored } = await start();
    for (const other of [await enrol(made.course, "Bo Example"), made.ta, made.instructor]) {
      const request = { variantId, key: "made-up-key", answers: right, receivedAt: BEFORE_DUE };
      await expect(submitAnswers(other, request)).rejects.toMatchObject({ code: "not-found" });
      await expect(saveDraft(other, variantId, right, BEFORE_DUE)).rejects.toMatchObject({ code: "not-found" });
    }
    expect(await stored()).toBe(0);
  });
});

describe("attempts", () => {
  test("a request sent many times at once is one attempt, and gets its receipt even after the close", async () => {
    const { submit, right, stored } = await start();
    const key = crypto.randomUUID();
    const receipts = [
      ...(await Promise.all(Array.from({ length: 10 }, () => submit(right, BEFORE_DUE, key)))),
      await submit(right, AFTER_DUE, key),
    ];
    for (const receipt of receipts) expect(receipt).toMatchObject({ outcome: "recorded", attempt: 1 });
    await expect(submit({ Rf: "1" }, BEFORE_DUE, key)).rejects.toThrow("used for other answers");
    expect(await stored()).toBe(1);
  });

  test("twenty parallel submissions cannot exceed the limit", async () => {
    const { submit, stored } = await start({ attempts: 3 });
    const results = await Promise.allSettled(Array.from({ length: 20 }, (_, index) => submit({ Rf: `${index + 1}` })));
    const attempts = results.flatMap((result) => (result.status === "fulfilled" ? [result.value.attempt] : []));
    expect(attempts.sort()).toEqual([1, 2, 3]);
    for (const result of results.filter(({ status }) => status === "rejected"))
      expect(result.reason.message).toMatch(/used all your attempts/);
    expect(await stored()).toBe(3);
  });

  test("unreadable, empty and repeated answers cost none, and are kept as the draft", async () => {
    const { submit, stored, problemId } = await start();
    expect(await submit({ Rf: "120", P: "5 kg" })).toMatchObject({
      outcome: "unreadable",
      reasons: { P: expect.stringContaining("kgf") },
    });
    expect((await openProblem(made.student, made.course.id, problemId, BEFORE_DUE)).draft?.answers).toEqual({
      Rf: "120",
      P: "5 kg",
    });
    expect(await submit({ Rf: " " })).toMatchObject({ outcome: "empty" });
    await submit({ P: "1500" });
    await submit({ P: "1600" });
    expect(await submit({ Rf: "", P: "1.5 kN" })).toMatchObject({
      outcome: "repeated",
      attempt: 1,
      progress: { attemptsLeft: 1 },
    });
    expect(await stored()).toBe(2);
  });

  test("a submission cannot be changed or deleted, even in SQL", async () => {
    const { submit, right } = await start();
    await submit(right);
    for (const change of [sql`update submissions set attempt = 9`, sql`delete from submissions`]) {
      await expect(db().execute(change)).rejects.toMatchObject({
        cause: { message: expect.stringContaining("append-only") },
      });
    }
  });
});

describe("the server's clock", () => {
  test("takes work to the end of the minute shown and not a millisecond after", async () => {
    const { submit, right } = await start();
    await expect(submit(right, new Date(DUE.getTime() + 60_000))).rejects.toThrow("closed on");
    expect((await submit(right, lastMomentOf(DUE))).progress).toMatchObject({
      earned: 10,
      submissions: [{ late: false }],
    });
  });

  test("never makes work late that was on time when it was received", async () => {
    const { submit, right, assignment, grade } = await start({ latePercent: 40 });
    await submit(right);
    await changeAssignment(made, assignment.id, { dueAt: "2099-04-01T12:00" });
    expect(await grade()).toBe(10);
  });

  test("gives late work its share, and follows a due date that moves", async () => {
    const { submit, right, assignment, grade } = await start({ closesAt: "2099-06-02T12:00", latePercent: 40 });
    expect((await submit(right, new Date(DUE.getTime() + 60_000))).progress).toMatchObject({
      earned: 4,
      submissions: [{ late: true }],
    });
    await changeAssignment(made, assignment.id, { dueAt: "2099-06-01T13:00" });
    expect(await grade()).toBe(10);
  });
});

describe("the score", () => {
  test("is that of the best whole submission, not the best of each part", async () => {
    const { submit, right, grade } = await start();
    await submit({ Rf: right.Rf, P: right.P });
    await submit({ theta: right.theta });
    expect(await grade()).toBe(5);
  });

  test("can be that of the last, less the penalty for further attempts", async () => {
    const { submit, right, grade } = await start({ counted: "last", penaltyPercent: 10 });
    await submit(right);
    await submit({ Rf: right.Rf });
    expect(await grade()).toBe(2.25);
    await submit(right);
    expect(await grade()).toBe(8);
  });

  test("is worked again when follow-through changes, in the number style in which it was typed", async () => {
    const own = await makeCourse({ numberStyle: "comma" });
    const { submit, givens, assignment, grade } = await start({}, own);
    const carried = Object.entries(typed(annularPad(givens, 0.200123))).map(([name, text]) => [
      name,
      text.replace(".", ","),
    ]);
    await submit(Object.fromEntries(carried));
    expect(await grade()).toBe(7.5);
    await updateCourse(own.instructor, {
      courseId: own.course.id,
      title: "Same",
      timeZone: "UTC",
      numberStyle: "point",
      practiceAllowed: true,
    });
    await changeAssignment(own, assignment.id, { followThroughPercent: 50 });
    expect(await grade()).toBe(3.75);
  });
});

test("a problem that has been answered cannot be taken out of its assignment", async () => {
  const { submit, right, assignment } = await start();
  await submit(right);
  const others = { problems: [{ bankId: "band-simple", title: "", points: 1 }] };
  await expect(changeAssignment(made, assignment.id, others)).rejects.toThrow("Students have answered");
});
