import { db } from "@/db/connection";
import { users } from "@/db/schema/accounts";
import { issueSetUpToken } from "@/lib/auth/set-up";
import { PASSWORD } from "../../support/made-up";
import { mailbox } from "../../support/people";
import { ADMINISTRATOR, ANYONE, CREATORS, type Row, type Scene, SIGNED_IN } from "./scene";

const account = { name: "New Example", email: "new@example.edu", password: PASSWORD };
const allBut = (callers: Row[1], ...some: Row[1]) => callers.filter((caller) => !some.includes(caller));
const withMail = (input: (scene: Scene) => object) => (scene: Scene) => mailbox().then(() => input(scene));

async function firstStart() {
  await db().update(users).set({ isAdministrator: false });
  return { token: await issueSetUpToken(), demo: false, timeZone: "UTC", ...account };
}

async function startAfterSetUp() {
  const input = await firstStart();
  await db().update(users).set({ isAdministrator: true });
  return input;
}

export const ROWS: Row[] = [
  ["/", ANYONE],
  ["/sign-in", ANYONE],
  ["GET /api/health", ANYONE],
  ["GET /api/auth/[...nextauth]", ANYONE, () => ({ nextauth: ["session"] })],
  ["POST /api/auth/[...nextauth]", ANYONE, () => ({ nextauth: ["signout"], body: new URLSearchParams() })],
  ["/ addDemoCourse", CREATORS, () => ({ timeZone: "UTC" })],
  ["/ stopViewingAs", SIGNED_IN],
  ["/courses/new", CREATORS],
  ["/courses addCourse", CREATORS, ({ course }) => ({ ...course, starter: false })],
  ["/account", SIGNED_IN],
  ["/account beginConnecting", SIGNED_IN],
  ["/account saveName", SIGNED_IN, () => account],
  ["/account savePassword", SIGNED_IN, () => ({ current: PASSWORD, password: "another password" })],
  ["/account mailConfirmation", SIGNED_IN, withMail(() => ({}))],
  ["/forgot-password", ANYONE],
  ["/forgot-password mailReset", ANYONE, withMail(() => account)],
  ["/join/[code]", ANYONE, ({ joinCode }) => ({ code: joinCode })],
  ["/join/[code] join", allBut(SIGNED_IN, "removed"), ({ joinCode }) => ({ code: joinCode })],
  ["/join/[code] signUp", ANYONE, ({ joinCode }) => ({ code: joinCode, ...account })],
  ["/join/[code] signUp", [], () => ({ code: "wrong", ...account })],
  ["/link/[token]", ANYONE, ({ invitation }) => ({ token: invitation })],
  ["/link/[token] setPassword", ANYONE, ({ invitation }) => ({ token: invitation, userName: "pia", ...account })],
  ["/link/[token] setPassword", [], () => ({ token: "wrong", userName: "pia", ...account })],
  // The other course's, since staff cannot take a student's place in their own.
  ["/link/[token] accept", allBut(SIGNED_IN, "outsider"), ({ other }) => ({ token: other.invitation })],
  ["/set-up/[token]", ANYONE, firstStart],
  ["/set-up/[token]", [], startAfterSetUp],
  ["/set-up/[token] setUp", ANYONE, firstStart],
  ["/set-up/[token] setUp", [], startAfterSetUp],
  ["/set-up/[token] setUpAsSelf", SIGNED_IN, firstStart],
  ["/set-up/[token] setUpAsSelf", [], startAfterSetUp],
  ["/admin", ADMINISTRATOR],
  ["/admin saveStaff", ADMINISTRATOR, () => ({ ...account, rights: "administrator" })],
  ["/admin saveRights", ADMINISTRATOR, ({ instructor }) => ({ userId: instructor.id, rights: "administrator" })],
  ["/admin makeAccountLink", ADMINISTRATOR, ({ instructor }) => ({ userId: instructor.id, byMail: false })],
];
