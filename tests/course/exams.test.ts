import { randomUUID } from "node:crypto";
import { and, eq } from "drizzle-orm";
import { expect, test, vi } from "vitest";
import { db } from "@/db/connection";
import { users } from "@/db/schema/accounts";
import { enrolments } from "@/db/schema/courses";
import { sittings } from "@/db/schema/exams";
import { variants } from "@/db/schema/work";
import { markEndedExams } from "@/lib/course/exams/mark-ended";
import { ensurePapers } from "@/lib/course/exams/papers";
import { examClock, startExam } from "@/lib/course/exams/sittings";
import { startJobs } from "@/lib/course/jobs/jobs";
import { listPractice } from "@/lib/course/practice/practice";
import { saveDraft } from "@/lib/course/submissions/draft";
import { submitAnswers } from "@/lib/course/submissions/submit";
import { makeScene, minute, scoreOf } from "../support/exams";
import { AFTER_DUE, BEFORE_DUE, changeAssignment, DUE, enrol, lastMomentOf, makePerson } from "../support/made-up";

const makeExam = (settings = {}) => makeScene({ timeLimitMinutes: 60, ...settings });
const missing = { code: "not-found" };

test("nothing of the problems shows before the start, even once papers are printed or the exam has closed", async () => {
  const exam = await makeExam();
  const { variantId } = (await ensurePapers(exam.ta, exam.ids)).papers[0].problems[0];
  for (const now of [BEFORE_DUE, AFTER_DUE]) {
    expect(await exam.own(now)).toMatchObject({ problems: [], points: 10 });
    await expect(exam.open(now)).rejects.toMatchObject(missing);
    await expect(saveDraft(exam.student, variantId, {}, now)).rejects.toMatchObject(missing);
    const request = { variantId, key: randomUUID(), answers: { Rf: "1" }, receivedAt: now };
    await expect(submitAnswers(exam.student, request)).rejects.toMatchObject(missing);
  }
  const heldBack = async () =>
    (await listPractice(exam.student, exam.course.id, "", minute(1))).entries.filter((it) => it.heldBack);
  expect((await heldBack()).length).toBeGreaterThan(20);
  await exam.start();
  expect((await heldBack()).map(({ id }) => id)).toEqual(["disc-annular-pad"]);
});

test("only a student of the course starts it, within its window, and only once", async () => {
  const exam = await makeExam({ opensAt: "2099-05-01T12:00" });
  await expect(startExam(exam.ta, exam.ids, minute(0))).rejects.toMatchObject({ code: "forbidden" });
  await expect(startExam(await makePerson("Out Example"), exam.ids, minute(0))).rejects.toMatchObject(missing);
  await expect(startExam(exam.student, exam.ids, minute(-1))).rejects.toThrow("not open yet");
  await expect(startExam(exam.student, exam.ids, AFTER_DUE)).rejects.toThrow("closed on");
  const startAt = (minutes: number) => startExam(exam.student, exam.ids, minute(minutes));
  const started = { courseId: exam.course.id, firstProblemId: exam.problemId };
  expect(await Promise.all([startAt(0), startAt(0)])).toEqual([started, started]);
  expect(await startAt(30)).toEqual(started);
  expect((await exam.own(minute(30))).schedule.closesAt).toEqual(minute(60));
  expect((await examClock(exam.student, exam.assignment.id, minute(45))).remainingMs).toBeCloseTo(900_000, -1);
});

test("a late start ends with the window, and no change of rules shortens a running clock", async () => {
  const exam = await makeExam({ dueAt: "2099-05-01T12:20" });
  await exam.start();
  const endsAt = async () => (await exam.own(minute(1))).schedule.closesAt;
  expect(await endsAt()).toEqual(lastMomentOf(minute(20)));
  await changeAssignment(exam, exam.assignment.id, { dueAt: "2099-05-01T15:00" });
  expect(await endsAt()).toEqual(minute(60));
  await changeAssignment(exam, exam.assignment.id, { timeLimitMinutes: 5 });
  expect(await endsAt()).toEqual(minute(60));
  await expect(changeAssignment(exam, exam.assignment.id, { timeLimitMinutes: null })).rejects.toThrow("have begun");
});

test("drafts are marked once by racing sweeps, and readable parts earn beside an unreadable one", async () => {
  const exam = await makeExam({ latePercent: 0 });
  const { variantId, right, draft, submit } = await exam.start();
  await draft({ ...right, theta: "no idea" }, minute(60));
  await expect(draft(right, minute(60.001))).rejects.toThrow("Your time ended");
  await expect(submit(right, minute(60.001))).rejects.toThrow("Your time ended");
  await markEndedExams(minute(60));
  expect((await scoreOf(variantId)).score).toBeNull();
  await Promise.all([1, 2, 3].map(() => markEndedExams(minute(61))));
  expect(await markEndedExams(minute(62))).toBe(0);
  expect(await scoreOf(variantId)).toEqual({ score: 0.75, late: false, attemptsUsed: 1 });
});

test.each([
  ["was submitted already", (right) => right],
  ["is blank", () => ({ Rf: " " })],
  ["has nothing readable", () => ({ Rf: "oops", P: "oops", A: "oops", theta: "oops" })],
])("a draft that %s does not displace the last submission", async (_, draftFrom) => {
  const { variantId, right, draft, submit } = await (await makeExam({ counted: "last" })).start();
  await submit(right);
  await draft(draftFrom(right));
  await markEndedExams(minute(61));
  expect(await scoreOf(variantId)).toMatchObject({ score: 1, attemptsUsed: 1 });
});

test("a draft gets no attempt beyond the limit", async () => {
  const { variantId, right, draft, submit } = await (await makeExam({ attempts: 1 })).start();
  await submit({ Rf: right.Rf });
  await draft(right);
  await markEndedExams(minute(61));
  expect(await scoreOf(variantId)).toMatchObject({ score: 0.25, attemptsUsed: 1 });
});

test("a draft that came in time but was stored after the sweep still counts", async () => {
  const { variantId, right, draft } = await (await makeExam({ attempts: 1 })).start();
  await draft({ Rf: right.Rf });
  await markEndedExams(minute(61));
  await draft(right, minute(59.99));
  expect((await scoreOf(variantId)).score).toBe(1);
});

test("a sweep passes over a sitting that is locked, and one that cannot be marked", async () => {
  await markEndedExams(AFTER_DUE);
  const exam = await makeExam();
  const [locked, broken, sound] = [
    await exam.start(),
    await exam.start(await enrol(exam.course, "Bo Example")),
    await exam.start(await enrol(exam.course, "Cy Example")),
  ];
  for (const { draft, right } of [locked, broken, sound]) await draft(right);
  const [{ drawn }] = await db().select().from(variants).where(eq(variants.id, broken.variantId));
  await db().update(variants).set({ drawn: {} }).where(eq(variants.id, broken.variantId));
  await db().transaction(async (tx) => {
    await tx.select().from(sittings).where(eq(sittings.userId, exam.student.id)).for("update");
    expect(await markEndedExams(minute(61))).toBe(1);
  });
  await db().update(variants).set({ drawn }).where(eq(variants.id, broken.variantId));
  expect(await markEndedExams(minute(61))).toBe(2);
});

test("marks and solutions wait for the last student who can sit it", async () => {
  const exam = await makeExam({ marksRelease: "at-once" });
  const { right, submit } = await exam.start();
  expect((await submit(right)).progress.earned).toBeNull();
  await exam.grant({ userIds: [(await enrol(exam.course, "Bo Example")).id], dueAt: "2099-06-10T12:00" });
  for (const now of [minute(61), DUE, new Date("2099-06-10T12:00Z")]) {
    expect(await exam.open(now)).toMatchObject({ solution: null, progress: { phase: "ended", earned: null } });
    expect((await exam.own(now)).earned).toBeNull();
  }
  expect(await exam.open(AFTER_DUE)).toMatchObject({ solution: { isDesign: false }, progress: { earned: 10 } });

  await changeAssignment(exam, exam.assignment.id, { releaseEarly: true });
  expect(await exam.open(minute(59))).toMatchObject({ solution: null, progress: { earned: 10 } });
  expect((await exam.open(minute(61))).solution).not.toBeNull();
});

test("extra time adds up, and lengthens the window too", async () => {
  const exam = await makeExam({ dueAt: "2099-05-01T13:00" });
  await exam.grant({ extraMinutes: 20 });
  await exam.start();
  await exam.grant({ extraMinutes: 10 }, minute(5));
  expect((await exam.own(minute(5))).schedule).toMatchObject({ closesAt: minute(90), exam: { minutes: 90 } });
});

test("extra time reopens an ended exam from that moment, at no cost in attempts", async () => {
  const exam = await makeExam({ attempts: 1, penaltyPercent: 50 });
  const { variantId, right, draft } = await exam.start();
  await draft({ Rf: right.Rf });
  await markEndedExams(minute(61));
  expect(await exam.grant({ extraMinutes: 15 }, minute(200))).toMatchObject({ outcome: "granted", extended: 1 });
  expect(await exam.open(minute(201))).toMatchObject({
    schedule: { closesAt: minute(215) },
    progress: { phase: "open", attemptsLeft: 1 },
  });
  await draft(right, minute(214));
  await markEndedExams(minute(216));
  expect(await scoreOf(variantId)).toEqual({ score: 1, late: false, attemptsUsed: 2 });
});

test("400 students start at once, and each is swept once", async () => {
  await markEndedExams(AFTER_DUE);
  const exam = await makeExam();
  const people = await db()
    .insert(users)
    .values(Array.from({ length: 400 }, (_, n) => ({ name: `Student ${n}` })))
    .returning();
  await db()
    .insert(enrolments)
    .values(people.map(({ id }) => ({ courseId: exam.course.id, userId: id, role: "student" })));
  await Promise.all(people.map((person) => startExam(person, exam.ids, BEFORE_DUE)));
  expect(
    await db().$count(sittings, and(eq(sittings.assignmentId, exam.assignment.id), eq(sittings.endsAt, minute(60)))),
  ).toBe(400);
  const [one, other] = await Promise.all([markEndedExams(minute(61)), markEndedExams(minute(61))]);
  expect(one + other).toBe(400);
}, 120_000);

test("a job that fails is run again, on timers that do not hold the process", async () => {
  const timers = vi.spyOn(globalThis, "setTimeout");
  const run = vi.fn().mockRejectedValue(new Error("A made-up outage"));
  const stop = startJobs([{ name: "A made-up job", everyMs: 1, run }]);
  expect(timers.mock.results.at(-1).value.hasRef()).toBe(false);
  timers.mockRestore();
  await vi.waitUntil(() => run.mock.calls.length >= 3, 20_000);
  stop();
});
