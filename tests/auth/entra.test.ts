import { randomUUID } from "node:crypto";
import { expect, test } from "vitest";
import { checkPassword } from "@/lib/auth/accounts";
import { findActor } from "@/lib/auth/actor";
import { ownAccount } from "@/lib/auth/own-account";
import { personFrom, withUserInfo } from "@/lib/auth/provider";
import { signInSettings } from "@/lib/auth/sign-in-settings";
import { listCourses } from "@/lib/course/courses/courses";
import { joinCodeOf, joinCourse } from "@/lib/course/roster/join";
import { signInFromProvider } from "@/lib/course/roster/single-sign-on";
import { makeCourse, makePerson, PASSWORD } from "../support/made-up";
import { importText } from "../support/people";

const tid = "11111111-2222-3333-4444-555555555555";
const iss = `https://login.microsoftonline.com/${tid}/v2.0`;
const TRUSTED = ["example.edu"];
const ASHA = "asha@example.edu";
const address = () => `${randomUUID()}@example.edu`;
/** As Entra ID's ID token has them: there is never an `email_verified`. */
const entra = (claims: object) => ({ iss, tid, sub: randomUUID(), name: "Sam Example", ver: "2.0", ...claims });

async function signIn(claims: object, { self = undefined, trusted = [] as string[] } = {}) {
  const { id, signInEpoch } = await signInFromProvider(personFrom(entra(claims), trusted), self);
  return (await findActor(id, signInEpoch)) ?? expect.unreachable("The sign-in is void");
}

test.each([
  [{ email: ASHA }, [], null],
  [{ email: ASHA, xms_edov: true }, [], ASHA],
  [{ email: ASHA, xms_edov: "1" }, [], ASHA],
  [{ email: ASHA, xms_edov: "false" }, [], null],
  [{ preferred_username: ASHA, xms_edov: true }, [], null],
  [{ email: "Asha@Example.edu" }, TRUSTED, ASHA],
  [{ email: ASHA, xms_edov: false }, TRUSTED, null],
  [{ email: ASHA, email_verified: false }, TRUSTED, null],
  [{ email: "asha@notexample.edu" }, TRUSTED, null],
  [{ email: "asha@alumni.example.edu" }, TRUSTED, null],
  [{ email: ASHA, acct: 1 }, TRUSTED, null],
  [{ email: ASHA, idp: "live.com" }, TRUSTED, null],
  [{ email: ASHA, idp: `https://sts.windows.net/${tid}/` }, TRUSTED, ASHA],
  [{ preferred_username: ASHA }, TRUSTED, ASHA],
  [{ preferred_username: ASHA, tid: undefined }, TRUSTED, null],
])("the claims %j, trusting %j, vouch for %s", (claims, trusted, expected) => {
  expect(personFrom(entra(claims), trusted).verifiedEmail).toBe(expected);
});

test("UserInfo can supply an address, but never one that borrows the token's flag", () => {
  const vouched = (token: object, info: object, trusted = []) =>
    personFrom(withUserInfo(entra(token), info), trusted).verifiedEmail;
  expect(vouched({ email: ASHA, xms_edov: true }, { email: "other@example.edu" })).toBe(ASHA);
  expect(vouched({ xms_edov: true }, { email: ASHA })).toBeNull();
  expect(vouched({}, { email: ASHA }, TRUSTED)).toBe(ASHA);
  expect(vouched({ xms_edov: false }, { email: ASHA }, TRUSTED)).toBeNull();
  expect(vouched({ email: "other@example.edu" }, { email: ASHA, email_verified: true })).toBe(ASHA);
});

test("the trusted domains are read from their setting", () => {
  const read = (OIDC_TRUSTED_DOMAINS: string) =>
    signInSettings({ OIDC_ISSUER: iss, OIDC_CLIENT_ID: "made-up", OIDC_TRUSTED_DOMAINS }).provider?.trustedDomains;
  expect(read("Example.edu, student.example.edu")).toEqual(["example.edu", "student.example.edu"]);
  for (const wrong of ["*", "*.example.edu", "edu", "@example.edu"]) expect(() => read(wrong)).toThrow("whole domains");
});

test.each([
  [{ xms_edov: true }, []],
  [{}, TRUSTED],
])("with %j and %j, a student lands in their course, even after a sign-in that did not", async (claims, trusted) => {
  const [made, email, sub] = [await makeCourse(), address(), randomUUID()];
  await importText(made, `Sam Example <${email}>`);
  expect(await listCourses(await signIn({ sub, email }))).toEqual([]);
  const sam = await signIn({ sub, email, ...claims }, { trusted });
  expect(await listCourses(sam)).toMatchObject([{ course: { id: made.course.id } }]);
});

test("Connect takes the identity from the empty account that one press of the button made", async () => {
  const [{ student }, sub] = [await makeCourse(), randomUUID()];
  const empty = await signIn({ sub, email: student.email });
  expect(empty.id).not.toBe(student.id);
  expect((await signIn({ sub, email: student.email }, { self: student })).id).toBe(student.id);
  expect((await signIn({ sub })).id).toBe(student.id);
  expect(await findActor(empty.id, 0)).toBeUndefined();
  // Later the provider vouches for the address. She connected it herself, so her password stays.
  await signIn({ sub, email: student.email, xms_edov: true });
  expect((await checkPassword(student.email, PASSWORD, "")).id).toBe(student.id);
  expect(await ownAccount(student)).toMatchObject({ emailVerified: true });
});

test("Connect takes nothing from an account that has a course", async () => {
  const [{ student, instructor, course }, sub] = [await makeCourse(), randomUUID()];
  const used = await signIn({ sub });
  await joinCourse(used, await joinCodeOf(instructor, course.id));
  await expect(signIn({ sub }, { self: student })).rejects.toThrow("in use");
  expect((await signIn({ sub })).id).toBe(used.id);
});

test("once the provider vouches for an address, an empty account gives way to the one that has it", async () => {
  const [owner, sub] = [await makePerson("Asha Example", { emailVerified: true }), randomUUID()];
  await signIn({ sub, email: owner.email });
  expect((await signIn({ sub, email: owner.email, xms_edov: true })).id).toBe(owner.id);
});

test("an account with no password follows a new address at the provider, and one with a password does not", async () => {
  const [sub, renamed] = [randomUUID(), address()];
  const sam = await signIn({ sub, email: address(), xms_edov: true });
  await signIn({ sub, email: renamed, xms_edov: true });
  expect(await ownAccount(sam)).toMatchObject({ signInName: renamed, emailVerified: true });

  const bo = await makePerson("Bo Example", { emailVerified: true });
  for (const email of [bo.email, address()]) await signIn({ sub: bo.id, email, xms_edov: true });
  expect(await ownAccount(bo)).toMatchObject({ signInName: bo.email });
});
