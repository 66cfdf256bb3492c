import { onTestFinished } from "vitest";
import type { Actor } from "@/lib/auth/actor";
import { findActor } from "@/lib/auth/actor";
import { platformInput } from "@/lib/course/lms/inputs";
import { enterLaunch, linkCourse } from "@/lib/course/lms/launch";
import { savePlatform } from "@/lib/course/lms/platforms";
import { authorizationUrl, beginLaunch, receiveToken } from "@/lib/lti/handshake";
import { toolKeySet } from "@/lib/lti/tool-key";
import { LmsPlatform, type LmsUser } from "./lms-platform";
import { makeCourse, makePerson } from "./made-up";

const TOOL = "https://brakepoint.example.edu";
process.env.NEXTAUTH_URL = TOOL;

export async function startPlatform(kind: LmsPlatform["kind"]) {
  const lms = await new LmsPlatform(kind, { url: TOOL, keys: toolKeySet }).start();
  onTestFinished(() => lms.stop());
  return lms;
}

export async function registeredPlatform(kind: LmsPlatform["kind"] = "canvas") {
  const lms = await startPlatform(kind);
  await savePlatform(await makePerson("Ada Example", { isAdministrator: true }), platformInput.parse(lms.registration));
  return lms;
}

/** A launch up to the point at which the platform signs its claims. */
export async function beginAs(lms: LmsPlatform, user: LmsUser, hint = "course") {
  const login = new URLSearchParams(lms.loginFields(user, hint));
  const begun = await beginLaunch(login, new Date());
  const asked = new URL((await authorizationUrl(begun, login, new Date())) as string);
  return { ...begun, claims: lms.claimsFor(asked.searchParams) };
}

export async function proofFor(lms: LmsPlatform, user: LmsUser, hint?: string, changes = {}) {
  const { state, browserSecret, claims } = await beginAs(lms, user, hint);
  return {
    state,
    browserSecret,
    ticket: await receiveToken(state, await lms.sign({ ...claims, ...changes }), new Date()),
  };
}

export async function launchAs(
  lms: LmsPlatform,
  user: LmsUser,
  hint?: string,
  who: Parameters<typeof enterLaunch>[1] = {},
) {
  const proof = await proofFor(lms, user, hint);
  const { signedIn, destination } = await enterLaunch(proof, who, new Date());
  return { proof, destination, actor: (await findActor(signedIn?.id, signedIn?.signInEpoch)) as Actor };
}

/** With `shared`, it is a further course of that platform, whose launches come from this course from now on. */
export async function linkedCourse(kind?: LmsPlatform["kind"], shared?: LmsPlatform) {
  const [lms, made] = await Promise.all([shared ?? registeredPlatform(kind), makeCourse()]);
  if (shared) lms.contextId += 1;
  const teacher = lms.addUser("Ida Example", "instructor");
  const { proof } = await launchAs(lms, teacher, "course", { self: made.instructor, choice: "connect" });
  await linkCourse(made.instructor, proof, made.course.id, new Date());
  return { ...made, lms, teacher, courseId: made.course.id };
}
