import { randomUUID } from "node:crypto";
import { beforeEach, expect, test } from "vitest";
import { db } from "@/db/connection";
import { mailPace, mailQueue } from "@/db/schema/mail";
import { checkPassword } from "@/lib/auth/accounts";
import { setAddress } from "@/lib/auth/administration";
import { issueRescueLink } from "@/lib/auth/links";
import { askForReset, askToChangeAddress, changeOwnPassword, ownAccount } from "@/lib/auth/own-account";
import { sendQueuedMail } from "@/lib/auth/send-queued-mail";
import { listCourses } from "@/lib/course/courses/courses";
import { acceptLink, choosePassword, viewLink } from "@/lib/course/roster/open-link";
import { makeCourse, makePerson, BEFORE_DUE as NOW, PASSWORD } from "../support/made-up";
import { importText, mailbox, tokenIn } from "../support/people";

const address = (start = "") => `${start}${randomUUID()}@example.edu`;
const ask = (actor, email: string, current = PASSWORD) => askToChangeAddress(actor, { email, current }, "lab", NOW);
const DEAD = { code: "not-found" };

beforeEach(async () => {
  await db().delete(mailQueue);
  await db().delete(mailPace);
});

test("a change takes the password, the new address's mail and the account, and the old address is told", async () => {
  const { received } = await mailbox();
  const [{ student, ta }, other, email] = [await makeCourse(), await makeCourse(), address()];
  await importText(other, `Asha Example <${email}>`);
  await (await askForReset(student.email, "lab", NOW))();
  await expect(ask(student, email, "a guess")).rejects.toMatchObject({ field: "current" });
  await ask(student, email);
  const [reset, change] = received;
  expect(change.to).toBe(email);
  expect(await ownAccount(student)).toMatchObject({ signInName: student.email });
  await expect(acceptLink(ta, change.token, NOW)).rejects.toThrow("another account");
  await expect(choosePassword({ token: change.token, password: PASSWORD, userName: null }, NOW)).rejects.toMatchObject(
    DEAD,
  );

  await acceptLink(student, change.token, NOW);
  expect(await ownAccount(student)).toMatchObject({ signInName: email, emailVerified: true });
  expect((await checkPassword(email, PASSWORD, "lab")).id).toBe(student.id);
  await expect(checkPassword(student.email, PASSWORD, "lab")).rejects.toThrow("wrong");
  expect(await listCourses(student)).toHaveLength(2);
  expect([await viewLink(reset.token, NOW), await viewLink(change.token, NOW)]).toEqual([undefined, undefined]);
  await changeOwnPassword(student, { current: PASSWORD, password: "another password" }, "lab", NOW);
  await sendQueuedMail(NOW);
  expect(received.slice(2)).toEqual([{ to: student.email, subject: "Your Brakepoint address was changed" }]);
});

test("a link ends when another address is asked for, or the password changes", async () => {
  const { received } = await mailbox();
  const bo = await makePerson("Bo Example");
  await ask(bo, address());
  await ask(bo, address());
  expect(await viewLink(received[0].token, NOW)).toBeUndefined();
  expect(await viewLink(received[1].token, NOW)).toMatchObject({ newAddress: received[1].to });
  await changeOwnPassword(bo, { current: PASSWORD, password: "another password" }, "lab", NOW);
  expect(await viewLink(received[1].token, NOW)).toBeUndefined();
});

test("an address that is another account's, or that takes no mail, is refused", async () => {
  const { received } = await mailbox();
  const [bo, cy, email] = [await makePerson("Bo Example"), await makePerson("Cy Example"), address()];
  await expect(ask(bo, cy.email)).rejects.toThrow("Another account");
  await expect(ask(bo, address("refused"))).rejects.toThrow("refused the address");
  await ask(bo, email);
  await ask(cy, email);
  await acceptLink(cy, received[1].token, NOW);
  await expect(acceptLink(bo, received[0].token, NOW)).rejects.toThrow("Another account");
  expect(await ownAccount(bo)).toMatchObject({ signInName: bo.email });
});

test("without mail only an administrator changes an address, which is then unconfirmed and brings no place", async () => {
  const [ada, made, email] = [await makePerson("Ada", { isAdministrator: true }), await makeCourse(), address()];
  const bo = await makePerson("Bo Example", { emailVerified: true });
  await importText(made, `Someone Else <${email}>`);
  const earlier = tokenIn((await issueRescueLink(bo.email, NOW)).path);
  await expect(ask(bo, email)).rejects.toThrow("sends no mail");
  await expect(setAddress(ada, { userId: bo.id, email: ada.email }, NOW)).rejects.toThrow("Another account");
  await setAddress(ada, { userId: bo.id, email }, NOW);
  expect(await ownAccount(bo)).toMatchObject({ signInName: email, emailVerified: false });
  expect([await listCourses(bo), await viewLink(earlier, NOW)]).toEqual([[], undefined]);
  await mailbox();
  await expect(setAddress(ada, { userId: ada.id, email: address() }, NOW)).rejects.toThrow("account page");
});
