import { db } from "@/db/connection";
import { users } from "@/db/schema/accounts";
import { issueSetUpToken } from "@/lib/auth/set-up";
import { unlinkCourse } from "@/lib/course/lms/course-link";
import { beginLaunch } from "@/lib/lti/handshake";
import { beginAs, launchAs, proofFor } from "../../support/lms";
import { PASSWORD } from "../../support/made-up";
import { mailbox } from "../../support/people";
import { ADMINISTRATOR, ANYONE, CREATORS, INSTRUCTOR, type Row, type Scene, SIGNED_IN } from "./scene";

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

const ACCOUNTS: Row[] = [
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

/** What the browser that made a launch holds. */
function held({ state, ticket = "", browserSecret }: { state: string; ticket?: string; browserSecret?: string }) {
  return {
    state,
    ticket,
    search: { state, ticket },
    cookies: { [`__Host-brakepoint-launch-${state}`]: browserSecret },
  };
}

const login = ({ lms, teacher }: Scene) => new URLSearchParams(lms.loginFields(teacher, "course"));
const arriving = async ({ lms, teacher }: Scene) => held(await proofFor(lms, teacher));
const choosing = async ({ lms, teacher }: Scene) => held((await launchAs(lms, teacher, "choose")).proof);

const LMS: Row[] = [
  ["/admin/lms", ADMINISTRATOR],
  ["/admin/lms saveRegistration", ADMINISTRATOR, ({ lms }) => ({ ...lms.registration, clientId: "another" })],
  ["/admin/lms removeRegistration", ADMINISTRATOR, ({ platformId }) => ({ platformId })],
  ["GET /api/lti/keys", ANYONE],
  ["GET /api/lti/login", ANYONE, (s) => ({ search: login(s) })],
  ["POST /api/lti/login", ANYONE, (s) => ({ body: login(s) })],
  ["GET /api/lti/begin", ANYONE, async (s) => held(await beginLaunch(login(s), new Date()))],
  [
    "POST /api/lti/launch",
    ANYONE,
    async ({ lms, teacher }) => {
      const { state, claims } = await beginAs(lms, teacher);
      return { body: new URLSearchParams({ state, id_token: await lms.sign(claims) }) };
    },
  ],
  ["GET /api/lti/enter", ANYONE, arriving],
  ["GET /api/lti/enter", [], async (s) => ({ ...(await arriving(s)), cookies: {} })],
  ["/lti/refused", [], () => ({ search: { why: "unsealed" } })],
  ["/lti/window", ANYONE],
  ["/lti/launch", INSTRUCTOR, choosing],
  ["/lti/launch chooseAccount", ANYONE, async (s) => ({ ...(await arriving(s)), choice: "new" })],
  ["/lti/launch chooseAccount", [], async (s) => ({ ...(await arriving(s)), choice: "new", cookies: {} })],
  ["/lti/launch pickAssignment", INSTRUCTOR, async (s) => ({ ...(await choosing(s)), assignmentId: s.assignmentId })],
  [
    "/lti/launch saveLink",
    INSTRUCTOR,
    async (s) => {
      await unlinkCourse(s.instructor, s);
      return { ...(await choosing(s)), courseId: s.courseId };
    },
  ],
];

export const ROWS = [...ACCOUNTS, ...LMS];
