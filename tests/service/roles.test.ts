import { createRequire } from "node:module";
import { and, eq, ne } from "drizzle-orm";
import { encode } from "next-auth/jwt";
import { afterAll, afterEach, expect, test, vi } from "vitest";
import { db } from "@/db/connection";
import { enrolments } from "@/db/schema/courses";
import { findDoors, type Input, knock } from "./roles/doors";
import { requestFunctions } from "./roles/next-request";
import {
  ANYONE,
  type Caller,
  EXAM_PROBLEM,
  MEMBERS,
  makeScene,
  SIGNED_IN,
  STAFF_REASON,
  WITHHELD_MARK,
} from "./roles/scene";
import { takeSnapshot } from "./roles/snapshot";

vi.mock("next/headers", async () => (await import("./roles/next-request")).requestFunctions);
vi.mock("next/cache", () => ({ refresh() {} }));
vi.mock("next/server", async (original) => {
  const { current } = await import("./roles/next-request");
  return { ...(await original()), connection: async () => {}, after: (task) => current.deferred.push(task) };
});
// next-auth loads it with `require`, which a mock does not reach.
const require = createRequire(import.meta.url);
require.cache[require.resolve("next/headers")] = { exports: requestFunctions, loaded: true } as NodeJS.Module;

const secret = "made-up secret";
// The second is what a build sets for `forbidden()` and `unauthorized()`.
Object.assign(process.env, { NEXTAUTH_SECRET: secret, __NEXT_EXPERIMENTAL_AUTH_INTERRUPTS: "true" });

const ROWS = Object.values(import.meta.glob("./roles/*-rows.ts", { eager: true, import: "ROWS" })).flat();
const doors = await findDoors();
const scene = await makeScene();
const { digests, restore } = await takeSnapshot();
afterEach(restore);
afterAll(() => scene.lms.stop());

const cookies: Partial<Record<Caller, Record<string, string>>> = {};
for (const caller of SIGNED_IN) {
  const token = { sub: scene[caller].id, signInEpoch: 0 };
  cookies[caller] = { "__Secure-next-auth.session-token": await encode({ token, secret }) };
}

const traces = ({ id, name, email }: typeof scene.student) => [id, name, email];
const FOR_STAFF = [WITHHELD_MARK, STAFF_REASON];
const HIDDEN_FROM: Partial<Record<Caller, string[]>> = {
  student: [...traces(scene.classmate), ...FOR_STAFF],
  classmate: [...traces(scene.student), ...FOR_STAFF, EXAM_PROBLEM],
  otherTa: [...traces(scene.student), ...traces(scene.classmate), ...FOR_STAFF],
};

function replaced(value, from: string, to: string) {
  if (Array.isArray(value)) return value.map((item) => replaced(item, from, to));
  if (value?.constructor !== Object) return value === from ? to : value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, replaced(item, from, to)]));
}

function setMembersRemoved(removedAt: Date | null) {
  const members = and(eq(enrolments.courseId, scene.courseId), ne(enrolments.userId, scene.removed.id));
  return db().update(enrolments).set({ removedAt }).where(members);
}

test("every page, route and action has a row", () => {
  expect([...new Set(ROWS.map(([door]) => door))].sort()).toEqual([...doors.keys()].sort());
});

test.for(ROWS)("%s lets in %j", async ([door, allowed, inputFor = () => ({})]) => {
  async function ask(caller: Caller, input: Input) {
    const reply = await knock(doors.get(door) as never, input, cookies[caller] ?? {});
    const startsExam = door.endsWith("/start") && reply.code === "ok";
    for (const hidden of [scene.secret, "$argon2", ...(HIDDEN_FROM[caller] ?? [])])
      expect
        .soft(reply.text.includes(hidden), `${caller} is shown ${hidden}`)
        .toBe(startsExam && hidden === EXAM_PROBLEM);
    return reply;
  }
  async function expectRefusal(caller: Caller, input: Input, how = "") {
    const { code, text } = await ask(caller, input);
    // An invitation that does not fit its holder's role is a conflict, and not a want of rights.
    const refusals = door.endsWith(" accept") ? ["conflict"] : ["forbidden", "not-found"];
    if (caller === "signedOut") refusals.push("signed-out");
    expect.soft(refusals, `${caller} ${how}: ${text.slice(0, 200)}`).toContain(code);
  }

  let input = await inputFor(scene);
  const before = await digests();
  for (const caller of ANYONE) if (!allowed.includes(caller)) await expectRefusal(caller, input);
  for (const [name, id] of Object.entries(scene.ids)) {
    if (!JSON.stringify(input).includes(id)) continue;
    const foreign = replaced(input, id, scene.other.ids[name]);
    for (const caller of allowed) await expectRefusal(caller, foreign, `with another course's ${name}`);
  }
  if (allowed.length > 0 && allowed.every((caller) => MEMBERS.some((member) => member === caller))) {
    await setMembersRemoved(new Date());
    for (const caller of allowed) await expectRefusal(caller, input, "once removed");
    await setMembersRemoved(null);
  }
  expect(await digests(), "a refusal changed the database").toEqual(before);

  // A launch is used up by following its links. Any other page can be opened twice.
  const isRepeatable = /^(GET )?\S+$/.test(door) && !door.includes("/lti/");
  for (const [turn, caller] of allowed.entries()) {
    if (turn > 0 && !isRepeatable) input = await restore().then(() => inputFor(scene));
    const { code, text } = await ask(caller, input);
    expect.soft(code, `${caller}: ${text.slice(0, 200)}`).toBe("ok");
  }
});
