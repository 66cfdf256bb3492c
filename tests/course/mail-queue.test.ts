import { randomUUID } from "node:crypto";
import { beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { db } from "@/db/connection";
import { accountLinks } from "@/db/schema/links";
import { mailPace, mailQueue } from "@/db/schema/mail";
import { loadMailStatus } from "@/lib/auth/administration";
import { askForReset, changeOwnPassword } from "@/lib/auth/own-account";
import { sendQueuedMail } from "@/lib/auth/send-queued-mail";
import { LINKS_AT_ONCE } from "@/lib/course/roster/inputs";
import { loadInvitationProgress } from "@/lib/course/roster/invitation-progress";
import { listMembers } from "@/lib/course/roster/list";
import { changeDetails, setRemoved } from "@/lib/course/roster/members";
import { viewLink } from "@/lib/course/roster/open-link";
import { sendLinks } from "@/lib/course/roster/send-links";
import { claimMail } from "@/lib/mail/queue";
import { inBatches } from "@/lib/support/batches";
import { makeCourse, makePerson, BEFORE_DUE as NOW, PASSWORD } from "../support/made-up";
import { startMailServer } from "../support/mail-server";
import { importText, tokenIn } from "../support/people";

const at = (seconds: number) => new Date(NOW.getTime() + seconds * 1000);
const [MINUTE, HOUR, DAY] = [60, 3600, 86_400];

beforeEach(async () => {
  await db().delete(mailQueue);
  await db().delete(mailPace);
  await db().delete(accountLinks);
});

async function mailServer(port?: number) {
  const server = await startMailServer(port);
  for (const [name, value] of Object.entries(server.settings)) vi.stubEnv(name, value);
  onTestFinished(async () => {
    vi.unstubAllEnvs();
    await server.stop();
  });
  return server;
}

/** A course whose roster has just been invited, as the People page does it. */
async function invitedClass(size: number) {
  const made = await makeCourse();
  const { instructor } = made;
  const courseId = made.course.id;
  const rows = Array.from({ length: size }, (_, n) => `Student ${100 + n},s${n}.${randomUUID()}@example.edu`);
  await importText(made, ["Name,Email", ...rows].join("\n"));
  const places = async () => (await listMembers(instructor, courseId)).filter(({ isPlaceholder }) => isPlaceholder);
  const invite = async (people: { userId: string }[], now = NOW, byMail = true) => {
    for (const some of inBatches(people, LINKS_AT_ONCE))
      await sendLinks(instructor, { courseId, userIds: some.map(({ userId }) => userId), byMail }, now);
  };
  const people = await places();
  await invite(people);
  return { ...made, courseId, people, places, invite, progress: () => loadInvitationProgress(instructor, courseId) };
}

/** Two instances look at the queue every 20 s, while the server takes `limit` mails in any minute. */
async function runAgainstLimit(server, limit: number, seconds: number, onTick = async () => {}) {
  const taken: number[] = [];
  for (let time = 0; time <= seconds; time += 20) {
    server.refuse = (step) => {
      if (step === "DATA") taken.push(time);
      const isOver = step === "RCPT" && taken.filter((then) => time - then < MINUTE).length >= limit;
      return isOver && "451 4.7.0 Message submission rate for this client has exceeded the configured limit";
    };
    await Promise.all([sendQueuedMail(at(time)), sendQueuedMail(at(time))]);
    await onTick();
  }
}

test("at 30 a minute, two instances mail each of 80 once, and none is refused", async () => {
  const server = await mailServer();
  const { people, progress, places } = await invitedClass(80);
  expect(await progress()).toMatchObject({ sent: 0, unsent: { length: 80 }, queue: { minutesLeft: 4 } });
  expect((await places()).filter(({ invitedAt }) => invitedAt)).toEqual([]);
  await runAgainstLimit(server, 30, 4 * MINUTE);
  expect(server.received.map(({ to }) => to).sort()).toEqual(people.map(({ email }) => email).sort());
  expect(server.refusals).toBe(0);
  expect(await progress()).toMatchObject({ sent: 80, unsent: [], failed: [] });
  expect((await places()).filter(({ invitedAt }) => !invitedAt)).toEqual([]);
});

test("a server with a lower limit than the setting is named as the cause, and all still go", async () => {
  const server = await mailServer();
  const { progress } = await invitedClass(12);
  const causes = new Set();
  await runAgainstLimit(server, 5, 3 * MINUTE, async () => void causes.add((await progress()).queue.problem));
  expect([...causes]).toEqual(["The mail server has reached its limit on sending (451 4.7.0).", null]);
  expect([new Set(server.received.map(({ to }) => to)).size, server.received.length]).toEqual([12, 12]);
  expect(server.refusals).toBe(2);
});

test("a reset goes at once while invitations wait, or else before them", async () => {
  const server = await mailServer();
  vi.stubEnv("MAIL_PER_MINUTE", "4");
  const { student, ta, instructor } = await invitedClass(10);
  await sendQueuedMail(NOW);
  for (const { email } of [student, ta, instructor]) await (await askForReset(email, "lab", at(5)))();
  expect(server.received.slice(2).map(({ to }) => to)).toEqual([student.email, ta.email]);
  await sendQueuedMail(at(80));
  expect(server.received.slice(4).map(({ subject }) => subject)).toEqual([
    "Choose a new Brakepoint password",
    "Your invitation to Made-up course",
  ]);
});

test("no link is stored, and one that waited lasts its full time from when it went", async () => {
  const server = await mailServer();
  await invitedClass(2);
  server.refuse = (step) => step === "DATA" && "451 4.3.0 Try later";
  await sendQueuedMail(NOW);
  expect([server.refusals, await db().$count(accountLinks)]).toEqual([2, 0]);
  server.refuse = () => false;
  await sendQueuedMail(at(2 * DAY));
  const token = tokenIn(server.received[0].text);
  const stored = [await db().select().from(mailQueue), await db().select().from(accountLinks)];
  expect(JSON.stringify(stored)).not.toContain(token);
  expect(await viewLink(token, at(16 * DAY - HOUR))).toMatchObject({ purpose: "invitation" });
  expect(await viewLink(token, at(16 * DAY + HOUR))).toBeUndefined();
  await sendQueuedMail(at(18 * DAY));
  expect(await db().$count(mailQueue)).toBe(0);
});

test("a bad address fails alone, a deferred one is tried again, and only the failure is sent again", async () => {
  const server = await mailServer();
  const { people, progress, invite, instructor, courseId, ta } = await invitedClass(4);
  const [bad, deferred] = people;
  server.refuse = (_, to) =>
    (to === bad.email && `550 5.1.1 <${to}> unknown`) || (to === deferred.email && "450 4.2.0 Greylisted");
  await sendQueuedMail(NOW);
  expect(await progress()).toMatchObject({
    sent: 2,
    unsent: [{ userId: deferred.userId, problem: expect.stringContaining("sent later (450 4.2.0)") }],
    failed: [{ userId: bad.userId, problem: "The mail server refused the address (550 5.1.1)." }],
    queue: { problem: null },
  });
  await expect(loadInvitationProgress(ta, courseId)).rejects.toMatchObject({ code: "forbidden" });
  await sendQueuedMail(at(10));
  expect(server.refusals).toBe(2);

  server.refuse = () => false;
  await changeDetails(instructor, { ...bad, email: "corrected@example.edu" });
  await invite((await progress()).failed, at(2 * MINUTE));
  await sendQueuedMail(at(2 * MINUTE));
  expect(server.received.slice(2).map(({ to }) => to)).toEqual(["corrected@example.edu", deferred.email]);
});

test("mail waits through an outage, and is given up with its cause after three days", async () => {
  const server = await mailServer();
  const { progress, invite, people } = await invitedClass(3);
  await server.stop();
  await sendQueuedMail(NOW);
  expect(await progress()).toMatchObject({ failed: [], queue: { problem: "The mail server could not be reached." } });
  await sendQueuedMail(at(3 * DAY + 1));
  const problem = "It could not be sent in time. The mail server could not be reached.";
  expect(await progress()).toMatchObject({ unsent: [], failed: Array(3).fill({ problem }) });
  const administrator = await makePerson("Ada Example", { isAdministrator: true });
  expect(await loadMailStatus(administrator)).toMatchObject({ unsent: 0, failures: [{ problem, count: 3 }] });

  await invite(people.slice(0, 1), at(4 * DAY), false);
  const back = await mailServer();
  await invite((await progress()).failed, at(4 * DAY));
  await sendQueuedMail(at(4 * DAY));
  expect(back.received.map(({ to }) => to).sort()).toEqual([people[1].email, people[2].email]);
});

test("mail that is no longer wanted does not go, and none is queued twice", async () => {
  const server = await mailServer();
  const { people, invite, instructor, courseId } = await invitedClass(3);
  await invite(people);
  await setRemoved(instructor, { courseId, userId: people[0].userId, removed: true });
  await changeDetails(instructor, { ...people[1], email: "other@example.edu" });
  server.refuse = () => "451 4.3.0 Try later";
  // Nobody still looks for a reset link after two hours.
  await (await askForReset(instructor.email, "lab", NOW))();
  server.refuse = () => false;
  await sendQueuedMail(at(2 * HOUR));
  expect(server.received.map(({ to }) => to)).toEqual([people[2].email]);
});

test("a reset that is still wanted is sent when the server is back, unless the password has changed", async () => {
  const server = await mailServer();
  const [asha, ben] = [await makePerson("Asha"), await makePerson("Ben")];
  server.refuse = () => "451 4.3.0 Try later";
  for (const { email } of [asha, ben]) await (await askForReset(email, "lab", NOW))();
  await changeOwnPassword(asha, { current: PASSWORD, password: "another password" }, "lab", NOW);
  server.refuse = () => false;
  await sendQueuedMail(at(2 * MINUTE));
  expect(server.received.map(({ to }) => to)).toEqual([ben.email]);
});

test("a mail whose instance died is sent by another", async () => {
  const server = await mailServer();
  await invitedClass(2);
  await db().transaction((tx) => claimMail(tx, NOW));
  await sendQueuedMail(at(4 * MINUTE));
  expect(new Set(server.received.map(({ to }) => to)).size).toBe(2);
});
