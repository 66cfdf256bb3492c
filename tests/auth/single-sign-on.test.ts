import { randomUUID } from "node:crypto";
import { OAuth2Server } from "oauth2-mock-server";
import { afterEach, expect, test, vi } from "vitest";
import { db } from "@/db/connection";
import { checkPassword, lockAccount } from "@/lib/auth/accounts";
import { findActor } from "@/lib/auth/actor";
import { listAccounts } from "@/lib/auth/administration";
import { checkProvider, personFrom } from "@/lib/auth/provider";
import { ownUrl } from "@/lib/auth/public-url";
import { issueSetUpToken, makeFirstAdministrator } from "@/lib/auth/set-up";
import { signInSettings } from "@/lib/auth/sign-in-settings";
import { listCourses } from "@/lib/course/courses/courses";
import { joinCodeOf, signUpAndJoin } from "@/lib/course/roster/join";
import { addMember } from "@/lib/course/roster/members";
import { verifyEmail } from "@/lib/course/roster/places";
import { sendLinks } from "@/lib/course/roster/send-links";
import { signInFromProvider } from "@/lib/course/roster/single-sign-on";
import { makeCourse, makePerson, PASSWORD } from "../support/made-up";

const ISSUER = "https://login.example.edu";
const PROVIDER = { OIDC_ISSUER: ISSUER, OIDC_CLIENT_ID: "brakepoint" };

async function signIn(claims: object, self?: Parameters<typeof signInFromProvider>[1]) {
  const person = personFrom({ iss: ISSUER, sub: randomUUID(), name: "Sam Example", ...claims });
  const { id, signInEpoch } = await signInFromProvider(person, self);
  return (await findActor(id, signInEpoch)) ?? expect.unreachable("The sign-in is void");
}

afterEach(() => void vi.unstubAllEnvs());

test("the set-up link makes someone who is signed in the first administrator, once", async () => {
  const [token, sam] = [(await issueSetUpToken()) as string, await signIn({ sub: "first" })];
  await expect(makeFirstAdministrator("wrong", sam)).rejects.toThrow(/not valid/);
  const admin = await makeFirstAdministrator(token, sam);
  expect(await signIn({ sub: "first" })).toMatchObject({ id: sam.id, isAdministrator: true });
  await expect(makeFirstAdministrator(token, await signIn({ name: "Second Example" }))).rejects.toThrow(/not valid/);
  expect(await listAccounts(admin, "Second")).toMatchObject([{ rights: "none" }]);
});

test("a person is an issuer and a subject", async () => {
  const [one, again] = await Promise.all([signIn({ sub: "7" }), signIn({ sub: "7", email: "new@example.edu" })]);
  expect(again.id).toBe(one.id);
  expect((await signIn({ sub: "7", iss: "https://other.example.edu" })).id).not.toBe(one.id);
});

test("an address links an account only if it is verified, and only for its first owner at the provider", async () => {
  const owner = await makePerson("Asha Example");
  await db().transaction((tx) => verifyEmail(tx, owner, owner.email));
  for (const email_verified of [undefined, false, "false", 1]) {
    const { id } = await signIn({ email: owner.email, email_verified });
    expect(await lockAccount(db(), id)).toMatchObject({ name: "Sam Example", email: null });
  }
  expect((await signIn({ email: owner.email.toUpperCase(), email_verified: true })).id).toBe(owner.id);
  expect((await checkPassword(owner.email, PASSWORD, "")).id).toBe(owner.id);
  expect((await signIn({ email: owner.email, email_verified: true })).id).not.toBe(owner.id);
});

test("whoever signed up first with someone's address loses every way into the account", async () => {
  const squatter = await makePerson("Not Asha");
  expect((await signIn({ sub: "squatter" }, squatter)).id).toBe(squatter.id);
  expect((await signIn({ sub: "squatter" })).id).toBe(squatter.id);
  expect((await signIn({ email: squatter.email, email_verified: true })).id).toBe(squatter.id);
  expect(await findActor(squatter.id, 0)).toBeUndefined();
  await expect(checkPassword(squatter.email, PASSWORD, "")).rejects.toThrow(/wrong/);
  expect((await signIn({ sub: "squatter" })).id).not.toBe(squatter.id);
});

test("a verified address takes its place on a roster, and no instructor can give the account a password", async () => {
  const { course, instructor } = await makeCourse();
  const [courseId, email] = [course.id, "listed@example.edu"];
  const place = { courseId, email, name: "Listed Example", role: "student", studentId: null, section: null } as const;
  await addMember(instructor, place, new Date());
  expect(await listCourses(await signIn({ email, email_verified: false }))).toEqual([]);
  const listed = await signIn({ email, email_verified: true });
  expect(await listCourses(listed)).toMatchObject([{ course: { id: courseId } }]);
  const deliveries = await sendLinks(instructor, { courseId, userIds: [listed.id], byMail: false }, new Date());
  expect(deliveries).toMatchObject([{ url: null, problem: expect.stringContaining("no password") }]);
});

test("with passwords off, none is checked or set", async () => {
  const { course, instructor } = await makeCourse();
  const code = (await joinCodeOf(instructor, course.id)) as string;
  for (const [name, value] of Object.entries({ ...PROVIDER, BRAKEPOINT_PASSWORDS: "0" })) vi.stubEnv(name, value);
  await expect(checkPassword(instructor.email, PASSWORD, "")).rejects.toThrow(/single sign-on/);
  const account = { name: "New Example", email: "off@example.edu", password: PASSWORD };
  await expect(signUpAndJoin(code, account)).rejects.toThrow(/single sign-on/);
});

test.each([
  [{ OIDC_ISSUER: ISSUER }, /needs OIDC_CLIENT_ID/],
  [{ OIDC_CLIENT_SECRET: "made-up" }, /needs OIDC_ISSUER/],
  [{ ...PROVIDER, OIDC_ISSUER: "http://login.example.edu" }, /https issuer/],
  [{ ...PROVIDER, OIDC_ISSUER: `${ISSUER}/.well-known/openid-configuration` }, /https issuer/],
  [{ BRAKEPOINT_PASSWORDS: "0" }, /nobody could sign in/],
  [{ ...PROVIDER, BRAKEPOINT_PASSWORDS: "off" }, /0 or 1/],
])("the settings %j are refused", (env, message) => {
  expect(() => signInSettings(env)).toThrow(message);
});

test("a wrong issuer stops a start, and a provider that is away does not", async () => {
  const provider = new OAuth2Server();
  await provider.start(0, "127.0.0.1");
  const issuer = `http://127.0.0.1:${provider.address().port}`;
  const check = (path = "") => checkProvider({ issuer: issuer + path, name: "", clientId: "", clientSecret: null });
  provider.issuer.url = ISSUER;
  await expect(check()).rejects.toThrow(`calls itself, "${ISSUER}"`);
  await expect(check("/realm")).rejects.toThrow(/no OpenID Connect provider/);
  provider.issuer.url = issuer;
  expect(await check("/")).toBeNull();
  await provider.stop();
  expect(await check()).toMatch(/does not answer/);
});

test("a failed sign-in leads back only to the service's own pages", () => {
  vi.stubEnv("NEXTAUTH_URL", "https://brakepoint.example.edu");
  expect(ownUrl("https://brakepoint.example.edu/join/a?b=1")).toBe("https://brakepoint.example.edu/join/a?b=1");
  const foreign = [
    "https://brakepoint.example.edu.example.com/",
    "https://brakepoint.example.edu@example.com/",
    "//example.com",
    "javascript:void 0",
  ];
  expect(foreign.filter(ownUrl)).toEqual([]);
});
