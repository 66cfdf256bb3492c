import { sql } from "drizzle-orm";
import { beforeEach, describe, expect, test } from "vitest";
import { db } from "@/db/connection";
import { ltiOutbox } from "@/db/schema/lti";
import { sendScores } from "@/lib/course/lms/passback";
import { CLAIM_LASTS_MS } from "@/lib/course/lms/score-queue";
import { retryScores } from "@/lib/course/lms/status";
import { syncCourse } from "@/lib/course/lms/sync";
import { setExcused } from "@/lib/course/marks/overrides";
import { launchAs } from "../support/lms";
import { forgetPlatforms, gradedIn, later } from "../support/lms-grading";
import { AFTER_DUE, BEFORE_DUE, DUE, lastMomentOf, makeAssignment, makeCourse, sit } from "../support/made-up";

beforeEach(forgetPlatforms);

describe.each(["canvas", "moodle", "blackboard"] as const)("with %s", (kind) => {
  test("every change of a grade is sent once, within the same second too, and nothing else is", async () => {
    const { lms, sent, submitRight, override, change, status, instructor, whose, problemId } = await gradedIn(kind);
    expect(await sent()).toBeNull();
    await submitRight();
    expect((await status()).isCatchingUp).toBe(true);
    expect(await sent()).toBe("10/10");
    await change({ title: "Renamed" });
    await sent();
    expect(lms.posts).toHaveLength(1);

    await override(3);
    await override(7.5);
    expect(await sent()).toBe("7.5/10");
    expect(lms.posts).toHaveLength(2);
    await change({ problems: [{ problemId, title: "", points: 20 }] });
    lms.tokens.clear();
    expect(await sent()).toBe("15/20");
    await override(null);
    expect(await sent()).toBe("20/20");
    await change({ problems: [{ problemId, title: "", points: 8 }] });
    expect(await sent()).toBe("8/8");
    await setExcused(instructor, { ...whose, excused: true });
    expect(await sent()).toBeNull();
    await setExcused(instructor, { ...whose, excused: false });
    expect(await sent()).toBe("8/8");
    expect(await status()).toMatchObject({ columns: [{ sent: 1, pending: 0, refused: 0 }], troubles: [] });
    expect(lms.submissions).toBe(0);
  });

  test("a score whose answer was lost is put right, though the grade went back to the last one known", async () => {
    const { lms, sent, override } = await gradedIn(kind);
    await override(5);
    await sent();
    await override(8);
    lms.meddle = (_, proceed) => proceed().then(() => null);
    expect(await sent()).toBe("8/10");
    lms.meddle = undefined;
    await override(5);
    expect(await sent()).toBe("5/10");
  });

  test("a slow sender cannot undo its successor, and holds no transaction open", async () => {
    const { lms, sent, override, status } = await gradedIn(kind);
    await override(4);
    const seen: unknown[] = [];
    lms.meddle = async ({ pathname }, proceed) => {
      if (!pathname.endsWith("/scores")) return proceed();
      lms.meddle = undefined;
      const open = sql`select from pg_stat_activity where datname = current_database() and state like 'idle in%'`;
      seen.push((await db().execute(open)).length);
      await override(9);
      seen.push(await sent(), await sent(later(CLAIM_LASTS_MS)));
      return proceed();
    };
    expect(await sent()).toBe("9/10");
    expect(seen).toEqual([0, null, "9/10"]);
    expect((await status()).troubles).toEqual([]);
  });

  test("a grade with a later time in the LMS is waited out", async () => {
    const { lms, sent, override, user, status } = await gradedIn(kind);
    lms.activities[0].grades.set(user.sub, { given: 1, maximum: 10, at: later(5000).getTime() });
    await override(6);
    expect(await sent()).toBe("1/10");
    expect((await status()).troubles).toMatchObject([{ problem: expect.stringContaining("later time") }]);
    expect(await sent(later(10_000))).toBe("6/10");
  });
});

test("a change made during a delivery follows it", async () => {
  const { lms, sent, override } = await gradedIn("moodle");
  await override(4);
  lms.meddle = async ({ pathname }, proceed) => {
    if (!pathname.endsWith("/scores")) return proceed();
    lms.meddle = undefined;
    await override(9);
    await sent();
    return proceed();
  };
  expect(await sent()).toBe("9/10");
  expect(lms.posts.map(({ scoreGiven }) => scoreGiven)).toEqual([4, 9]);
});

test("withheld marks wait for their release, by hand or by the clock", async () => {
  const { lms, sent, submitRight, change, status } = await gradedIn("canvas", { marksRelease: "held" });
  await submitRight();
  expect(await sent(AFTER_DUE)).toBeNull();
  expect((await status()).columns).toMatchObject([{ sent: 0, withheld: 1 }]);
  await change({ marksRelease: "after-close" });
  await sent();
  await sent(lastMomentOf(DUE));
  expect(lms.posts).toEqual([]);
  expect(await sent(new Date(DUE.getTime() + 60_000))).toBe("10/10");
});

test("an outage is tried again after ever longer pauses, and a refusal when asked", async () => {
  const { lms, sent, submitRight, status, instructor, courseId } = await gradedIn("canvas");
  await submitRight();
  lms.meddle = async () => ({ status: 503 });
  const tried = [];
  for (const second of [0, 9, 10, 29, 30, 69]) {
    const before = lms.paths.length;
    await sent(later(second * 1000));
    if (lms.paths.length > before) tried.push(second);
  }
  expect(tried).toEqual([0, 10, 30]);
  expect((await status()).troubles).toMatchObject([
    { student: "Bo Example", problem: expect.stringContaining("503"), nextTry: later(70_000) },
  ]);

  lms.meddle = undefined;
  lms.activities[0].published = false;
  await sent(later(70_000));
  lms.activities[0].published = true;
  expect(await sent(AFTER_DUE)).toBeNull();
  expect(await status()).toMatchObject({
    columns: [{ refused: 1 }],
    troubles: [{ problem: "The LMS refused it (422: This assignment is still unpublished).", nextTry: null }],
  });
  await retryScores(instructor, { courseId });
  expect(await sent(AFTER_DUE)).toBe("10/10");
});

test("several instances send each score once, to a column that a sync found, and none for the test student", async () => {
  const { lms, override, instructor, courseId, whose } = await gradedIn("canvas");
  lms.addActivity(whose.assignmentId);
  const people = Array.from({ length: 8 }, (_, n) => lms.addUser("Example", n === 0 ? "test" : "student"));
  for (const [n, person] of people.entries()) await override(n, (await launchAs(lms, person)).actor.id);
  await syncCourse(instructor, { courseId }, new Date());
  await Promise.all(
    [0, 3, 6, 9].map((ms) => new Promise((go) => setTimeout(go, ms)).then(() => sendScores(BEFORE_DUE))),
  );
  expect(lms.paths.filter((path) => path.endsWith("/scores"))).toHaveLength(14);
  expect(people.map((person) => lms.gradeOf(person, 1))).toEqual([
    null,
    ...[1, 2, 3, 4, 5, 6, 7].map((n) => `${n}/10`),
  ]);
});

test("a mark and its outbox row are stored together or not at all, and an unlinked course writes none", async () => {
  const plain = await makeCourse();
  const { submit, right } = await sit(plain.student, plain.course, (await makeAssignment(plain)).problemId);
  await submit(right);
  expect(await db().$count(ltiOutbox)).toBe(0);

  const { submitRight, sent, instructor, courseId } = await gradedIn("canvas");
  await db().execute(sql`alter table lti_outbox add constraint broken check (false) not valid`);
  await expect(submitRight()).rejects.toThrow();
  await db().execute(sql`alter table lti_outbox drop constraint broken`);
  await retryScores(instructor, { courseId });
  expect(await sent()).toBeNull();
});
