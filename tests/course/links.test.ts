import { randomUUID } from "node:crypto";
import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { db } from "@/db/connection";
import { users } from "@/db/schema/accounts";
import { accountLinks } from "@/db/schema/links";
import { checkPassword } from "@/lib/auth/accounts";
import { findActor } from "@/lib/auth/actor";
import { addStaff, issueAccountLink, listAccounts, setRights } from "@/lib/auth/administration";
import { issueRescueLink } from "@/lib/auth/links";
import { askForReset, askToConfirmEmail, changeOwnPassword, ownAccount } from "@/lib/auth/own-account";
import { loadOwnAssignments } from "@/lib/course/assignments/student";
import { joinCodeOf, joinCourse, signUpAndJoin } from "@/lib/course/roster/join";
import { likenesses } from "@/lib/course/roster/likeness";
import { listMembers } from "@/lib/course/roster/list";
import { addMember, changeRole, confirmSamePeople, setRemoved } from "@/lib/course/roster/members";
import { acceptLink, choosePassword, viewLink } from "@/lib/course/roster/open-link";
import { sendLinks } from "@/lib/course/roster/send-links";
import {
  AFTER_DUE,
  makeAssignment,
  makeCourse,
  makePerson,
  BEFORE_DUE as NOW,
  PASSWORD,
  sit,
} from "../support/made-up";
import { importText, mailbox, membersNamed, tokenIn } from "../support/people";

const NEW = "a new made-up password";
const DEAD = { code: "not-found" };
const address = (start = "") => `${start}${randomUUID()}@example.edu`;
const choose = (token: string, userName: string | null = null, now = NOW) =>
  choosePassword({ token, password: NEW, userName }, now);
const invite = ({ course, instructor }, email: string | null, role = "student" as const) =>
  addMember(instructor, { courseId: course.id, name: "Bo Example", email, studentId: "007", section: "A", role }, NOW);
const linkFor = async ({ course, instructor }, userId: string, byMail = false) =>
  (await sendLinks(instructor, { courseId: course.id, userIds: [userId], byMail }, NOW))[0];
const signIn = async (name: string, password = NEW) => {
  const { id, signInEpoch } = await checkPassword(name, password, "lab");
  return findActor(id, signInEpoch);
};

test("someone with no address gets in by a link that is hashed, expires and works once", async () => {
  const made = await makeCourse();
  const { url, userId } = await invite(made, null);
  const token = tokenIn(url);
  expect(JSON.stringify(await db().select().from(accountLinks))).not.toContain(token);
  expect(await viewLink(token, NOW)).toMatchObject({ signInName: null, suggestedUserName: "007" });
  await expect(choose(token, "bo", AFTER_DUE)).rejects.toMatchObject(DEAD);
  await expect(choose(token)).rejects.toMatchObject({ field: "userName" });
  const both = await Promise.allSettled([choose(token, "bo.example"), choose(token, "bo.example")]);
  expect(both.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
  expect(await signIn("Bo.Example")).toMatchObject({ id: userId });
});

test.each([
  [
    "joins another course",
    async (_, { course, instructor }, student) => joinCourse(student, await joinCodeOf(instructor, course.id)),
  ],
  ["may create courses", (_, __, { id }) => db().update(users).set({ canCreateCourses: true }).where(eq(users.id, id))],
  [
    "becomes an instructor",
    ({ course, instructor }, _, { id }) =>
      changeRole(instructor, { courseId: course.id, userId: id, role: "instructor" }),
  ],
])("an instructor's reset link dies, and no other is given, when the student %s", async (_, gain) => {
  const [made, other] = [await makeCourse(), await makeCourse()];
  const token = tokenIn((await linkFor(made, made.student.id)).url);
  expect(await viewLink(token, NOW)).toBeDefined();
  await gain(made, other, made.student);
  await expect(choose(token)).rejects.toMatchObject(DEAD);
  expect(await linkFor(made, made.student.id)).toMatchObject({
    url: null,
    problem: expect.stringContaining("administrator"),
  });
});

test("an account opened by an instructor's link collects no later rights by its address", async () => {
  const [made, other] = [await makeCourse(), await makeCourse()];
  const bo = await makePerson("Bo Example", { emailVerified: true });
  expect(await invite(made, bo.email)).toBeNull();
  await expect(linkFor({ ...made, instructor: made.ta }, bo.id)).rejects.toMatchObject({ code: "forbidden" });
  await expect(linkFor(other, bo.id)).rejects.toMatchObject(DEAD);
  await choose(tokenIn((await linkFor(made, bo.id)).url));
  expect(await findActor(bo.id, 0)).toBeUndefined();
  await invite(other, bo.email, "ta");
  await expect(listMembers(bo, other.course.id)).rejects.toMatchObject(DEAD);
});

test("an invitation that is handed out never opens the account that has its address", async () => {
  const [made, other] = [await makeCourse(), await makeCourse()];
  const { url, userId } = await invite(made, other.instructor.email);
  await expect(acceptLink(made.instructor, tokenIn(url), NOW)).rejects.toThrow("place of their own");
  await choose(tokenIn(url), "bo.other");
  expect(await signIn("bo.other")).toMatchObject({ id: userId, canCreateCourses: false });
  expect(await signIn(other.instructor.email, PASSWORD)).toMatchObject({ id: other.instructor.id });
});

test("a mailed invitation takes an address back from whoever signed up with it", async () => {
  const { received } = await mailbox();
  const [made, squatter] = [await makeCourse(), await makePerson("Eve Example")];
  expect(await invite(made, squatter.email, "ta")).toMatchObject({ mailed: true, url: null });
  expect(received).toMatchObject([{ to: squatter.email, subject: "Your invitation to Made-up course" }]);
  await expect(listMembers(squatter, made.course.id)).rejects.toMatchObject(DEAD);
  await choose(received[0].token);
  expect(await findActor(squatter.id, 0)).toBeUndefined();
  const owner = await signIn(squatter.email);
  expect(await listMembers(owner, made.course.id)).toHaveLength(4);
  expect(await ownAccount(owner)).toMatchObject({ emailVerified: true });
});

test("a mail that fails is told, with a link that proves nothing", async () => {
  const { stop } = await mailbox();
  const [made, email] = [await makeCourse(), address("refused")];
  const { url, problem } = await invite(made, email);
  expect(problem).toBe("The mail server refused the address (550).");
  await choose(tokenIn(url));
  expect(await ownAccount(await signIn(email))).toMatchObject({ emailVerified: false });
  await stop();
  expect(await linkFor(made, made.student.id, true)).toMatchObject({
    mailed: false,
    url: expect.any(String),
    problem: expect.stringContaining("reached"),
  });
});

test.each(["mail", "the instructor"])(
  "someone on the roster who uses the course link is made one person by %s",
  async (by) => {
    const mail = by === "mail" && (await mailbox());
    const [made, email] = [await makeCourse(), address()];
    const { course, instructor } = made;
    await importText(made, `Name,ID,Email\nBo Example,007,${email}`);
    await signUpAndJoin(await joinCodeOf(instructor, course.id), { name: "Bo Example", email, password: NEW });
    const bo = await signIn(email);
    const { submit, right } = await sit(bo, course, (await makeAssignment(made)).problemId);
    await submit(right);
    const [{ place, walkIn }] = likenesses(await listMembers(instructor, course.id));
    expect(walkIn).toMatchObject({ userId: bo.id, studentId: null });
    // Staff have already drawn a problem for the place, as printing a paper does.
    const { problemId } = await makeAssignment(made);
    const printed = await sit({ ...bo, id: place.userId }, course, problemId);

    if (mail) await acceptLink(bo, mail.received[0].token, new Date());
    else
      await confirmSamePeople(instructor, { courseId: course.id, pairs: [{ placeId: place.userId, userId: bo.id }] });
    expect(await membersNamed(made, "Bo Example")).toMatchObject([
      { userId: bo.id, studentId: "007", emailVerified: by === "mail" },
    ]);
    expect((await loadOwnAssignments(bo, course.id, NOW)).map(({ earned }) => earned)).toContain(10);
    expect((await sit(bo, course, problemId)).variantId).toBe(printed.variantId);
  },
);

test("removal ends an invitation, and an instructor who has not come does not count as one", async () => {
  const made = await makeCourse();
  const { url, userId } = await invite(made, null, "instructor");
  const remove = (id: string) => setRemoved(made.instructor, { courseId: made.course.id, userId: id, removed: true });
  await expect(remove(made.instructor.id)).rejects.toThrow("needs an instructor");
  await remove(userId);
  expect(await viewLink(tokenIn(url), NOW)).toBeUndefined();
});

test("a forgotten password is answered alike for any address, three times", async () => {
  const { received } = await mailbox();
  const bo = await makePerson("Bo Example");
  for (const email of [bo.email, address()]) {
    for (let time = 0; time < 3; time++) await (await askForReset(email, "lab", NOW))();
    await expect(askForReset(email, "lab", NOW)).rejects.toMatchObject({ code: "too-many" });
  }
  expect(received.map(({ to }) => to)).toEqual([bo.email, bo.email, bo.email]);
  await choose(received[0].token);
  await expect(choose(received[1].token)).rejects.toMatchObject(DEAD);
  expect(await signIn(bo.email)).toMatchObject({ id: bo.id });
});

test("confirming an address takes both the mail and the account, and collects its places", async () => {
  const { received } = await mailbox();
  const [made, bo] = [await makeCourse(), await makePerson("Bo Example")];
  await importText(made, `Bo Example <${bo.email}>`);
  await askToConfirmEmail(bo, NOW);
  const [{ token }] = received;
  await expect(acceptLink(made.student, token, NOW)).rejects.toThrow("another account");
  await expect(choose(token)).rejects.toMatchObject(DEAD);
  await acceptLink(bo, token, NOW);
  expect(await membersNamed(made, "Bo Example")).toMatchObject([{ userId: bo.id, emailVerified: true }]);
});

test("changing a password needs the old one, and ends every sign-in and link", async () => {
  const bo = await makePerson("Bo Example");
  const token = tokenIn((await issueRescueLink(bo.email.toUpperCase(), NOW)).path);
  await expect(changeOwnPassword(bo, { current: "a guess", password: NEW }, "lab", NOW)).rejects.toMatchObject({
    field: "current",
  });
  expect(await viewLink(token, NOW)).toMatchObject({ purpose: "reset" });
  await changeOwnPassword(bo, { current: PASSWORD, password: NEW }, "lab", NOW);
  expect([await findActor(bo.id, 0), await viewLink(token, NOW)]).toEqual([undefined, undefined]);
});

test("an administrator's rights go by invitation, not to an unverified address, and their links end with them", async () => {
  const [ada, bo] = [await makePerson("Ada Example", { isAdministrator: true }), await makePerson("Bo Example")];
  await expect(listAccounts(bo, "")).rejects.toMatchObject({ code: "forbidden" });
  await expect(setRights(ada, { userId: bo.id, rights: "instructor" })).rejects.toThrow("Anyone could");
  const { url } = await addStaff(ada, { name: "Bo Example", email: bo.email, rights: "administrator" }, NOW);
  expect(await findActor(bo.id, 0)).toMatchObject({ canCreateCourses: false });
  await expect(setRights(ada, { userId: ada.id, rights: "none" })).rejects.toThrow("needs an administrator");
  await acceptLink(bo, tokenIn(url), NOW);
  expect(await listAccounts(bo, bo.email)).toMatchObject([{ id: bo.id, rights: "administrator" }]);
  const reset = await issueAccountLink(ada, { userId: bo.id, byMail: false }, NOW);
  await setRights(bo, { userId: ada.id, rights: "none" });
  await expect(choose(tokenIn(reset.url))).rejects.toMatchObject(DEAD);
});
