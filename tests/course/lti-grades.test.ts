import { eq } from "drizzle-orm";
import { beforeEach, describe, expect, test } from "vitest";
import { db } from "@/db/connection";
import { variants } from "@/db/schema/work";
import { grantExtension } from "@/lib/course/assignments/extensions";
import { startExam } from "@/lib/course/exams/sittings";
import { sendScores } from "@/lib/course/lms/passback";
import { compareNow, resendScores, setSendsZeros } from "@/lib/course/lms/sending";
import { assignmentsSentTo, retryScores } from "@/lib/course/lms/status";
import { setExcused } from "@/lib/course/marks/overrides";
import { launchAs } from "../support/lms";
import { forgetPlatforms, gradedIn, later } from "../support/lms-grading";
import { AFTER_DUE, BEFORE_DUE, DUE, lastMomentOf, makeAssignment } from "../support/made-up";

const [MINUTE, HOUR] = [60_000, 3_600_000];

beforeEach(forgetPlatforms);

describe("grades are read back", () => {
  test("a cell that an import froze in Moodle is listed, and not counted as sent, until it is released", async () => {
    const { column, user, sent, submitRight, status, instructor, courseId } = await gradedIn("moodle");
    await sent();
    column.enter(user.sub);
    await submitRight();
    await sent();
    expect(await sent(later(5 * MINUTE))).toBeNull();
    expect(await status()).toMatchObject({
      columns: [{ sent: 0, different: 1 }],
      differences: [{ student: "Bo Example", sent: { points: 10, worth: 10 }, held: null, why: "kept" }],
    });
    column.overrides.clear();
    await compareNow(instructor, { courseId }, later(6 * MINUTE));
    expect(await sent(later(6 * MINUTE))).toBe("10/10");
    expect(await status()).toMatchObject({ columns: [{ sent: 1, different: 0 }], differences: [] });
  });

  test("a grade changed or entered in Canvas is listed, and replaced only by Send all again", async () => {
    const { lms, column, user, sent, override, status, instructor, courseId } = await gradedIn("canvas");
    const [cy, di] = [lms.addUser("Cy Example", "student"), lms.addUser("Di Example", "student")];
    await launchAs(lms, cy);
    await override(10 / 3, (await launchAs(lms, di)).actor.id);
    await override(8);
    await sent();
    expect((await status()).differences, "scaling and rounding are no difference").toEqual([]);
    column.enter(user.sub, 8);
    column.enter(cy.sub, 50);
    column.enter(di.sub);
    await sent(later(6 * HOUR));
    expect(await sent(later(6 * HOUR))).toBe("8/100");
    expect((await status()).differences).toMatchObject([
      { student: "Bo Example", sent: { points: 8, worth: 10 }, held: { points: 8, worth: 100 }, why: "changed" },
      { student: "Cy Example", sent: null, held: { points: 50, worth: 100 }, why: "own" },
      { student: "Di Example", held: null, why: "changed" },
    ]);
    await resendScores(instructor, { courseId }, later(7 * HOUR));
    expect(await sent(later(7 * HOUR))).toBe("8/10");
    expect(lms.gradeOf(cy)).toBe("50/100");
    expect((await status()).differences).toMatchObject([{ student: "Cy Example" }]);
  });

  test("an LMS that never lists a grade is sent it twice, not for ever", async () => {
    const { lms, sent, submitRight, status } = await gradedIn("moodle");
    lms.meddle = async ({ pathname }, proceed) => (pathname.endsWith("/results") ? { body: [] } : proceed());
    await submitRight();
    for (const hour of [0, 1, 7, 13, 19]) await sent(later(hour * HOUR));
    expect(lms.posts).toHaveLength(2);
    expect((await status()).differences).toMatchObject([{ why: "kept" }]);
  });

  test("the instructor is told for as long as the LMS does not allow it", async () => {
    const { lms, sent, submitRight, status, sync } = await gradedIn("canvas");
    lms.deniedScopes.push("result.readonly");
    await submitRight();
    expect(await sent()).toBe("10/10");
    expect(await status()).toMatchObject({
      comparedAt: null,
      compareProblems: [expect.stringMatching(/invalid_scope/)],
    });
    lms.deniedScopes.pop();
    await sync();
    await sent();
    expect(await status()).toMatchObject({ comparedAt: BEFORE_DUE, compareProblems: [] });
  });
});

test.each(["a sync", "the results"])("a grade that Moodle dropped with its student comes back, by %s", async (by) => {
  const { lms, user, sent, submitRight, sync, status } = await gradedIn("moodle");
  if (by === "a sync") lms.deniedScopes.push("result.readonly");
  await submitRight();
  await sent();
  const enrolAgain = lms.unenrol(user);
  if (by === "a sync") await sync();
  enrolAgain();
  expect(lms.gradeOf(user)).toBeNull();
  if (by === "a sync") await sync();
  await sent(later(6 * HOUR));
  expect(await sent(later(6 * HOUR))).toBe("10/10");
  expect((await status()).differences).toEqual([]);
});

describe("zeros for missing work", () => {
  test("are sent when asked for, once a student can no longer submit, and never for the excused", async () => {
    const closesAt = new Date(DUE.getTime() + HOUR);
    const graded = await gradedIn("moodle", { closesAt: closesAt.toISOString().slice(0, 16) });
    const { lms, sent, instructor, courseId, whose, override, sync } = graded;
    const [excused, marked] = [lms.addUser("Cy Example", "student"), lms.addUser("Di Example", "student")];
    await setExcused(instructor, { ...whose, userId: (await launchAs(lms, excused)).actor.id, excused: true });
    await override(4, (await launchAs(lms, marked)).actor.id);
    const absent = lms.addUser("Never Came", "student");
    await sync();
    await setSendsZeros(instructor, { courseId, sendsZeros: true });
    await sent();
    expect(await sent(lastMomentOf(closesAt)), "late work is still taken").toBeNull();
    const closed = new Date(closesAt.getTime() + MINUTE);
    expect(await sent(closed)).toBe("0/10");
    expect([excused, marked, absent].map((user) => lms.gradeOf(user))).toEqual([null, "4/10", "0/10"]);
    await setSendsZeros(instructor, { courseId, sendsZeros: false });
    expect(await sent(closed)).toBeNull();
    expect(lms.gradeOf(marked)).toBe("4/10");
  });

  test.each(["at-once", "after-close"] as const)(
    "are taken back by an extension, with marks %s",
    async (marksRelease) => {
      const { sent, instructor, courseId, whose } = await gradedIn("canvas", { marksRelease });
      await setSendsZeros(instructor, { courseId, sendsZeros: true });
      expect(await sent(AFTER_DUE)).toBe("0/10");
      await grantExtension(instructor, { ...whose, userIds: [whose.userId], dueAt: "2099-12-01T12:00" }, BEFORE_DUE);
      expect(await sent(AFTER_DUE)).toBeNull();
      expect(await sent(new Date("2099-12-03"))).toBe("0/10");
    },
  );

  test("wait while marks are held, and for an exam that is not yet handed in", async () => {
    const { sent, change, instructor, actor, courseId, whose } = await gradedIn("canvas", { marksRelease: "held" });
    await setSendsZeros(instructor, { courseId, sendsZeros: true });
    expect(await sent(AFTER_DUE)).toBeNull();
    await change({ marksRelease: "at-once", timeLimitMinutes: 30 });
    await startExam(actor, whose, BEFORE_DUE);
    expect(await sent(AFTER_DUE)).toBeNull();
  });
});

test("work that awaits marking is sent as pending, and never as a zero or a grade", async () => {
  const { lms, sent, submitRight, override, actor, instructor, courseId } = await gradedIn("canvas");
  await submitRight();
  await sent();
  await db()
    .update(variants)
    .set({ awaitingParts: ["theta"] })
    .where(eq(variants.userId, actor.id));
  await setSendsZeros(instructor, { courseId, sendsZeros: true });
  expect(await sent(AFTER_DUE)).toBeNull();
  await retryScores(instructor, { courseId });
  await sent(AFTER_DUE);
  await override(6);
  expect(await sent(AFTER_DUE)).toBe("6/10");
  expect(lms.posts.map(({ gradingProgress, scoreGiven }) => [gradingProgress, scoreGiven])).toEqual([
    ["FullyGraded", 10],
    ["PendingManual", undefined],
    ["FullyGraded", 6],
  ]);
});

describe("a link for which another assignment is chosen", () => {
  test("in Canvas keeps that assignment's marks after a sync", async () => {
    const graded = await gradedIn("canvas");
    const { lms, column, user, sent, submitRight, sync, status } = graded;
    await submitRight();
    await sent();
    column.chooseAgain((await makeAssignment(graded, { title: "Second" })).assignment.id);
    await launchAs(lms, user, "0");
    expect((await sync()).problems).toEqual([]);
    expect(await sent()).toBeNull();
    expect((await status()).columns).toMatchObject([{ title: "Second" }]);
  });

  test("in Moodle is pointed out by a sync, or followed if no launch has bound it", async () => {
    const graded = await gradedIn("moodle");
    const { lms, whose, sync, status } = graded;
    lms.addActivity(whose.assignmentId);
    await sync();
    const { assignment } = await makeAssignment(graded, { title: "Second" });
    for (const activity of lms.activities) activity.chooseAgain(assignment.id);
    expect((await sync()).problems).toEqual([expect.stringMatching(/"Made-up assignment". Open that link/)]);
    expect((await status()).columns.map(({ title }) => title)).toEqual(["Made-up assignment", "Second"]);
  });
});

test.each([401, 503, "no answer"])("one course's %s does not hold up another's scores", async (fault) => {
  const first = await gradedIn("canvas");
  const { lms } = first;
  const second = await gradedIn("canvas", {}, lms);
  lms.meddle = async ({ pathname }, proceed) =>
    pathname.startsWith("/items/0") ? (typeof fault === "number" ? { status: fault } : null) : proceed();
  await first.submitRight();
  await sendScores(BEFORE_DUE);
  await second.submitRight();
  // The failing score is due again, and first in the queue.
  await second.sent(later(11_000));
  expect(await second.sent(later(fault === "no answer" ? 16_000 : 11_000))).toBe("10/10");
  expect((await second.status()).troubles).toEqual([]);
  expect((await first.status()).troubles).toHaveLength(1);
});

describe("an error goes away", () => {
  test.each(["a launch", "time"])("after the assignment is published, by %s", async (by) => {
    const { lms, column, user, sent, submitRight, status } = await gradedIn("canvas");
    column.published = false;
    await submitRight();
    await sent();
    column.published = true;
    if (by === "a launch") await launchAs(lms, user, "0");
    else await sent(later(6 * HOUR));
    expect(await sent(later(by === "time" ? 6 * HOUR : 1000))).toBe("10/10");
    expect((await status()).troubles).toEqual([]);
  });

  test("with its column, or with a student who turns out to be staff", async () => {
    const { lms, column, user, sent, submitRight, status, sync } = await gradedIn("moodle");
    user.role = "ta";
    await submitRight();
    await sent();
    expect((await status()).troubles).toMatchObject([{ problem: expect.stringMatching(/not be enrolled/) }]);
    await launchAs(lms, user);
    expect(await status()).toMatchObject({ troubles: [], columns: [{ refused: 0 }] });
    column.deleted = true;
    await sync();
    expect(await status()).toMatchObject({ columns: [], withoutColumn: ["Made-up assignment"] });
  });
});

test("the export knows which columns the link fills", async () => {
  const graded = await gradedIn("moodle");
  const { ta, courseId, whose } = graded;
  await makeAssignment(graded);
  expect(await assignmentsSentTo(ta, courseId, "moodle")).toEqual([whose.assignmentId]);
  expect(await assignmentsSentTo(ta, courseId, "canvas")).toEqual([]);
});
