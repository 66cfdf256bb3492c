import { eq } from "drizzle-orm";
import { SignJWT, UnsecuredJWT } from "jose";
import { describe, expect, test } from "vitest";
import { db } from "@/db/connection";
import { users } from "@/db/schema/accounts";
import { endSignIns } from "@/lib/auth/accounts";
import { MEMBERS, requireRole } from "@/lib/course/access/roles";
import { unlinkCourse } from "@/lib/course/lms/course-link";
import { platformInput } from "@/lib/course/lms/inputs";
import { enterLaunch, linkCourse } from "@/lib/course/lms/launch";
import { chooseAssignment, launchStep } from "@/lib/course/lms/launch-steps";
import { listPlatforms, savePlatform } from "@/lib/course/lms/platforms";
import { lmsStatus, retryScores } from "@/lib/course/lms/status";
import { syncCourse } from "@/lib/course/lms/sync";
import { setRemoved } from "@/lib/course/roster/members";
import { authorizationUrl, beginLaunch, receiveToken } from "@/lib/lti/handshake";
import { beginAs, launchAs, linkedCourse, proofFor, registeredPlatform } from "../support/lms";
import { LTI, newKey } from "../support/lms-platform";
import { makeAssignment, makeCourse, makePerson } from "../support/made-up";

const now = () => new Date();

describe("a token", () => {
  test("is refused when any claim is wrong, and a refusal does not spend the launch", async () => {
    const lms = await registeredPlatform();
    const { state, claims } = await beginAs(lms, lms.addUser("Asha Example", "student"));
    const iat = claims.iat as number;
    const wrong: [object, RegExp][] = [
      [{ iat: iat - 400, exp: iat - 100 }, /expired/],
      [{ iat: iat - 4000 }, /expired/],
      [{ iat: iat + 4000, exp: iat + 5000 }, /time is wrong/],
      [{ exp: undefined }, /no "exp"/],
      [{ iss: "https://other.example.edu" }, /another issuer/],
      [{ aud: "other" }, /another tool/],
      [{ azp: "other" }, /another tool/],
      [{ aud: [lms.clientId, "other"], azp: undefined }, /another tool/],
      [{ nonce: "other" }, /another request/],
      [{ sub: undefined }, /"sub"/],
      [{ [`${LTI}/version`]: "1.1" }, /"version"/],
      [{ [`${LTI}/message_type`]: "LtiSubmissionReviewRequest" }, /"message_type"/],
      [{ [`${LTI}/deployment_id`]: "8" }, /deployment "8" is not registered/],
      [{ [`${LTI}/resource_link`]: undefined }, /"resource_link"/],
      [{ [`${LTI}/context`]: undefined }, /within a course/],
    ];
    for (const [change, message] of wrong)
      await expect(receiveToken(state, await lms.sign({ ...claims, ...change }), now())).rejects.toThrow(message);

    const { kid, publicKey } = lms.key;
    const stranger = newKey();
    const asSecret = Buffer.from(publicKey.export({ type: "spki", format: "pem" }));
    for (const token of [
      await lms.sign(claims, { ...stranger, kid }),
      await lms.sign(claims, stranger),
      await lms.sign(claims, lms.key, "RS512"),
      await new SignJWT(claims).setProtectedHeader({ alg: "HS256", kid }).sign(asSecret),
      new UnsecuredJWT(claims).encode(),
      "nonsense",
    ])
      await expect(receiveToken(state, token, now())).rejects.toThrow(/not signed/);

    // The platform has changed its key since it was last fetched.
    lms.key = stranger;
    const good = await lms.sign({ ...claims, aud: ["other", lms.clientId] });
    await expect(receiveToken(state, good, new Date(Date.now() + 601_000))).rejects.toThrow(/used or has expired/);
    const tries = await Promise.allSettled([1, 2, 3].map(() => receiveToken(state, good, now())));
    expect(tries.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected", "rejected"]);
    const another = await beginAs(lms, lms.users[0]);
    await expect(receiveToken(another.state, good, now())).rejects.toThrow(/another request/);
  });

  test("signs in only the browser that began the launch and delivered it, and only once", async () => {
    const { lms } = await linkedCourse();
    const proof = await proofFor(lms, lms.addUser("Asha Example", "student"));
    for (const browserSecret of [undefined, "other"])
      await expect(enterLaunch({ ...proof, browserSecret }, {}, now())).rejects.toThrow(/another browser/);
    await expect(enterLaunch({ ...proof, ticket: "" }, {}, now())).rejects.toThrow(/used or has expired/);
    expect((await enterLaunch(proof, {}, now())).signedIn).not.toBeNull();
    await expect(enterLaunch(proof, {}, now())).rejects.toThrow(/used or has expired/);
  });
});

test("schools that share an issuer are told apart, and both hints go back unchanged", async () => {
  const [, lms] = [await registeredPlatform(), await registeredPlatform()];
  const admin = await makePerson("Ada Example", { isAdministrator: true });
  const own = { ...lms.registration, clientId: "third", deploymentIds: "8, 9" };
  await savePlatform(admin, platformInput.parse(own));
  await expect(savePlatform(admin, platformInput.parse(own))).rejects.toThrow(/registered already/);
  const ask = async (fields: Record<string, string>) => {
    const login = new URLSearchParams({
      iss: lms.issuer,
      login_hint: "a+b &é",
      lti_message_hint: '{"x": 1}',
      ...fields,
    });
    const begun = await beginLaunch(login, now());
    expect(await authorizationUrl({ ...begun, browserSecret: undefined }, login, now())).toBeNull();
    return Object.fromEntries(new URL((await authorizationUrl(begun, login, now())) as string).searchParams);
  };
  expect(await ask({ client_id: lms.clientId })).toMatchObject({
    client_id: lms.clientId,
    login_hint: "a+b &é",
    lti_message_hint: '{"x": 1}',
  });
  expect((await ask({ deployment_id: "9" })).client_id).toBe("third");
  expect((await ask({ lti_deployment_id: "8" })).client_id).toBe("third");
  await expect(ask({})).rejects.toThrow(/Several platforms/);
  await expect(ask({ client_id: "unknown" })).rejects.toThrow(/No platform/);
  expect(platformInput.safeParse({ ...own, tokenUrl: "http://lms.example.edu/token" }).success).toBe(false);
  expect(platformInput.safeParse({ ...own, siteOrigins: "lms.example.edu" }).error?.issues[0]?.message).toMatch(
    /https/,
  );
});

test("roles come from the course in the LMS, and follow it", async () => {
  const { lms, courseId, instructor, teacher } = await linkedCourse();
  const roleOf = async (user: typeof teacher) => {
    const { actor } = await launchAs(lms, user, "course", { choice: "new" });
    return (await requireRole(actor, courseId, MEMBERS)).role;
  };
  teacher.role = "student";
  expect(await roleOf(teacher), "the last instructor stays").toBe("instructor");
  const people = (["student", "ta", "instructor", "test"] as const).map((role) => lms.addUser("Example", role));
  expect(await Promise.all(people.map(roleOf))).toEqual(["student", "ta", "instructor", "student"]);
  await expect(roleOf(lms.addUser("Example", "observer"))).rejects.toThrow(/open only to/);
  people[1].role = "student";
  expect(await roleOf(people[1])).toBe("student");
  await setRemoved(instructor, { courseId, userId: (await launchAs(lms, people[0])).actor.id, removed: true });
  await expect(roleOf(people[0])).rejects.toThrow(/removed/);
});

test("an address opens no account, and a connected one is cut off by a new password", async () => {
  const { lms, instructor, student } = await linkedCourse();
  const claimant = lms.addUser("Not Ida", "student", { email: instructor.email });
  expect((await launchAs(lms, claimant)).actor).toBeUndefined();
  await expect(launchAs(lms, claimant, "course", { choice: "connect" })).rejects.toThrow(/Sign in/);
  const { actor } = await launchAs(lms, claimant, "course", { choice: "new" });
  expect(actor).toMatchObject({ name: "Not Ida", canCreateCourses: false });
  expect((await launchAs(lms, claimant, "course", { self: instructor })).actor.id).toBe(actor.id);

  const asha = lms.addUser("Asha Example", "student");
  expect((await launchAs(lms, asha, "course", { self: student })).actor, "it asks first").toBeUndefined();
  await launchAs(lms, asha, "course", { self: student, choice: "connect" });
  expect((await launchAs(lms, asha)).actor.id).toBe(student.id);
  await db().update(users).set(endSignIns).where(eq(users.id, student.id));
  expect((await launchAs(lms, asha, "course", { choice: "new" })).actor).toBeUndefined();
});

test("linking takes an instructor of both courses", async () => {
  const [lms, own, other] = await Promise.all([registeredPlatform(), makeCourse(), makeCourse()]);
  for (const role of ["student", "ta"] as const)
    await expect(launchAs(lms, lms.addUser("Example", role))).rejects.toThrow(/not linked/);
  const teacher = lms.addUser("Ida Example", "instructor");
  await launchAs(lms, teacher, "course", { choice: "new" });
  const { proof, actor } = await launchAs(lms, teacher, "course", { self: own.instructor, choice: "connect" });
  expect(actor.id, "an unused account can be exchanged").toBe(own.instructor.id);
  expect(await launchStep(actor, proof, now())).toMatchObject({ kind: "course", courses: [{ id: own.course.id }] });
  await expect(linkCourse(actor, proof, other.course.id, now())).rejects.toThrow(/no such course/);
  await expect(linkCourse(other.instructor, proof, other.course.id, now())).rejects.toThrow(/used or has expired/);
  await linkCourse(actor, proof, own.course.id, now());
  await expect(linkCourse(actor, proof, own.course.id, now())).rejects.toThrow(/linked already/);

  const course = { courseId: own.course.id };
  for (const attempt of [
    () => lmsStatus(own.ta, course.courseId),
    () => syncCourse(own.ta, course, now()),
    () => retryScores(own.ta, course),
    () => unlinkCourse(own.ta, course),
    () => listPlatforms(actor),
    () => savePlatform(actor, platformInput.parse(lms.registration)),
  ])
    await expect(attempt()).rejects.toMatchObject({ code: "forbidden" });
});

test("Deep Linking offers this course's assignments to its staff, and the link opens the one chosen", async () => {
  const linked = await linkedCourse("moodle");
  const { lms, teacher, instructor, courseId } = linked;
  const [{ assignment }, foreign] = [await makeAssignment(linked), await makeAssignment(await makeCourse())];
  const { proof } = await launchAs(lms, teacher, "choose");
  await expect(chooseAssignment(instructor, proof, foreign.assignment.id, now())).rejects.toThrow(/no such assignment/);
  const { returnUrl, token } = await chooseAssignment(instructor, proof, assignment.id, now());
  const reply = await fetch(returnUrl, { method: "POST", body: new URLSearchParams({ JWT: token }) });
  expect(await reply.text()).toBe("Added Made-up assignment, out of 10");

  const asha = lms.addUser("Asha Example", "student");
  await expect(launchAs(lms, asha, "choose")).rejects.toThrow(/staff/);
  expect((await launchAs(lms, asha, "0")).destination).toEqual({ courseId, assignmentId: assignment.id });
  const stray = await launchAs(lms, asha, lms.addActivity(foreign.assignment.id));
  expect(stray.destination).toEqual({ courseId, assignmentId: null });
  expect(await lmsStatus(instructor, courseId)).toMatchObject({ columns: [{ assignmentId: assignment.id }] });

  const elsewhere = {
    deep_link_return_url: `${(await registeredPlatform()).url}/chosen`,
    accept_types: ["ltiResourceLink"],
  };
  const changes = { "https://purl.imsglobal.org/spec/lti-dl/claim/deep_linking_settings": elsewhere };
  await expect(proofFor(lms, teacher, "choose", changes)).rejects.toThrow(/return address/);
});
