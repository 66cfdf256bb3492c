import { randomUUID } from "node:crypto";
import { describe, expect, test } from "vitest";
import { isOnNetworks, readNetworks } from "@/lib/course/access/networks";
import { giveExtraTime } from "@/lib/course/assignments/extra-time";
import { saveAssignment } from "@/lib/course/assignments/save";
import { assignmentForm } from "@/lib/course/assignments/staff";
import { markEndedExams } from "@/lib/course/exams/mark-ended";
import { letIn, readRoom, renewRoomCode } from "@/lib/course/exams/room";
import { examClock, startExam } from "@/lib/course/exams/sittings";
import { openPractice } from "@/lib/course/practice/practice";
import { readDraft, saveDraft } from "@/lib/course/submissions/draft";
import { giveHelp } from "@/lib/course/submissions/help";
import { openProblem } from "@/lib/course/submissions/open";
import { submitAnswers } from "@/lib/course/submissions/submit";
import { makeScene, minute, scoreOf } from "../support/exams";
import { dryRunOf, makeAssignment, sit } from "../support/made-up";

const [IN_ROOM, AT_HOME] = ["192.0.2.7", "198.51.100.9"];

async function supervised(settings = {}) {
  const scene = await makeScene({ timeLimitMinutes: 30, needsCode: true, networks: "192.0.2.0/24", ...settings });
  const on = (device: string, address = IN_ROOM) => ({
    ...scene.student,
    origin: { device, address, userAgent: "Android Firefox/130" },
  });
  const enter = (who, code = scene.assignment.roomCode ?? undefined, now = minute(0)) =>
    startExam(who, { ...scene.ids, code }, now);
  const seat = async (now = minute(1)) => (await readRoom(scene.ta, scene.ids, now)).seats[0];
  return { ...scene, on, enter, seat };
}

describe("networks", () => {
  const networks = readNetworks("192.0.2.0/24; 203.0.113.10 – 203.0.113.20\n2001:DB8:1::/48, 198.51.100.1 fe80::/10");
  test.each(["192.0.2.255", "203.0.113.20", "2001:db8:1:ffff::1", "198.51.100.1", "::ffff:192.0.2.1", "fe80::1%eth0"])(
    "hold %s",
    (address) => expect(isOnNetworks(address, networks)).toBe(true),
  );
  test.each(["192.0.3.0", "203.0.113.21", "2001:db8:2::1", "198.51.100.2", "unknown", ""])(
    "do not hold %j",
    (address) => expect(isOnNetworks(address, networks)).toBe(false),
  );
  test.each(["192.0.2.*", "192.0.2.0/33", "192.0.2.0/", "192.0.2.9-192.0.2.1", "192.0.2.1-::1", "lab"])(
    "are not written %s",
    (text) => expect(() => readNetworks(text)).toThrow("is not a network"),
  );
});

test("the code and the network hold for every read and write, and a wrong code starts no clock", async () => {
  const { on, enter, own, assignment, course, problemId, seat } = await supervised();
  await expect(enter(on("desk"), "WRONG1")).rejects.toThrow("not the room's code");
  await expect(enter(on("desk", AT_HOME))).rejects.toThrow(AT_HOME);
  expect(await seat()).toMatchObject({ remainingMs: null, refused: { barrier: "network", wrongCodes: 1 } });
  expect(JSON.stringify(await own(minute(0), on("desk")))).not.toContain(assignment.roomCode);

  await enter(on("desk"), ` ${assignment.roomCode.toLowerCase().replace(/.../, "$&-")} `);
  const { variantId, right } = await sit(on("desk"), course, problemId);
  const doors = (who, now = minute(1)) => [
    () => openProblem(who, course.id, problemId, now),
    () => readDraft(who, variantId, {}, now),
    () => saveDraft(who, variantId, right, now),
    () => submitAnswers(who, { variantId, key: randomUUID(), answers: right, receivedAt: now }),
    () => examClock(who, assignment.id, now),
  ];
  for (const who of [on("friend"), on("desk", AT_HOME), on("")]) {
    for (const door of doors(who)) await expect(door()).rejects.toMatchObject({ code: "not-admitted" });
    expect((await own(minute(1), who)).problems).toEqual([]);
  }
  for (const door of doors(on("desk"))) await door();

  // The paper stays in the room while others can sit it.
  await expect(doors(on("desk", AT_HOME), minute(40))[0]()).rejects.toMatchObject({ code: "not-admitted" });
  expect(
    (await openProblem(on("home", AT_HOME), course.id, problemId, new Date("2099-07-01"))).solution,
  ).not.toBeNull();
});

test("guessing the code is slowed, also with guesses sent together", async () => {
  const { on, enter } = await supervised();
  const replies = await Promise.all(
    Array.from({ length: 9 }, (_, n) => enter(on(`d${n}`), `GUESS${n}`).catch(({ code }) => code)),
  );
  expect(replies.filter((code) => code === "invalid")).toHaveLength(5);
  await expect(enter(on("desk"))).rejects.toThrow("Try again in 2 s");
  await enter(on("desk"), undefined, minute(0.05));
});

test("the invigilator sees time, silence and a change of device, and a new code shuts nobody out", async () => {
  const { on, enter, seat, ta, ids, assignment } = await supervised();
  await enter(on("desk"));
  await examClock(on("desk"), assignment.id, minute(2));
  await renewRoomCode(ta, ids);
  await examClock(on("desk"), assignment.id, minute(3));
  await expect(enter(on("phone"), assignment.roomCode, minute(4))).rejects.toThrow("not the room's code");
  await enter(on("phone"), (await readRoom(ta, ids, minute(4))).roomCode, minute(4));
  expect(await seat(minute(10))).toMatchObject({
    remainingMs: 20 * 60_000 + 1,
    refused: undefined,
    devices: [{ description: "Firefox on Android", silentMs: 7 * 60_000 }, { sinceMs: 6 * 60_000 }],
  });
});

test("a student who is let in gets one device, from anywhere, for a few minutes", async () => {
  const { on, enter, ta, ids, student, assignment } = await supervised();
  await letIn(ta, { ...ids, userId: student.id }, minute(-11));
  await expect(enter(on("phone", AT_HOME), "")).rejects.toMatchObject({ code: "not-admitted" });
  await letIn(ta, { ...ids, userId: student.id }, minute(0));
  await enter(on("phone", AT_HOME), "");
  await examClock(on("phone", "2001:db8::5"), assignment.id, minute(20));
  await expect(enter(on("friend", AT_HOME), "")).rejects.toMatchObject({ code: "not-admitted" });
});

test("a TA gives extra time during the exam, but not long after it", async () => {
  const { on, enter, ta, ids, student, seat } = await supervised();
  await enter(on("desk"));
  await giveExtraTime(ta, { ...ids, userId: student.id, minutes: 7 }, minute(10));
  expect(await seat(minute(10))).toMatchObject({ minutes: 37, remainingMs: 27 * 60_000 + 1 });
  await expect(giveExtraTime(ta, { ...ids, userId: student.id, minutes: 7 }, new Date("2099-07-01"))).rejects.toThrow(
    "is over",
  );
});

test("a draft from the room is handed in, wherever the student is when time ends", async () => {
  const { on, enter, course, problemId } = await supervised();
  await enter(on("desk"));
  const { variantId, right } = await sit(on("desk"), course, problemId);
  await saveDraft(on("desk"), variantId, right, minute(5));
  await markEndedExams(minute(31));
  expect((await scoreOf(variantId)).score).toBe(1);
});

test("practice, help and earlier solutions are closed during the sitting, on any device", async () => {
  const scene = await supervised();
  const { student, course } = scene;
  const problems = [{ bankId: "band-simple", title: "", points: 5 }];
  const past = await makeAssignment(scene, { problems, dueAt: "2099-01-01T00:00" });
  const current = await makeAssignment(scene, { help: "free" });
  const { variantId } = await sit(student, course, current.problemId);
  const uses = (now) => [
    openPractice(student, { courseId: course.id, bankId: "cone-brake" }, now),
    giveHelp(student, variantId, { part: "P", move: "open" }, now),
  ];
  await scene.enter(scene.on("desk"));
  await Promise.all(uses(minute(5)).map((use) => expect(use).rejects.toThrow("is closed until your time")));
  expect(await openProblem(student, course.id, past.problemId, minute(5))).toMatchObject({
    solution: null,
    solutionClosed: expect.any(String),
  });
  await Promise.all(uses(minute(31)));
  expect((await openProblem(student, course.id, past.problemId, minute(31))).solution).not.toBeNull();
});

test("supervision that is added in mid-exam keeps the devices at work, and warns of networks", async () => {
  const { on, enter, instructor, ids, assignment } = await supervised({ needsCode: false, networks: "" });
  await enter(on("desk"));
  const edit = async (change) =>
    dryRunOf(
      saveAssignment(
        instructor,
        { ...(await assignmentForm(instructor, ids.courseId, ids.assignmentId, minute(1))), ...change },
        minute(1),
      ),
    );
  expect(await edit({ needsCode: true })).toBeUndefined();
  await examClock(on("desk"), assignment.id, minute(2));
  expect(JSON.stringify((await edit({ networks: "203.0.113.0/24" })).warnings)).toContain(
    "changes the networks for 1 student",
  );
});
