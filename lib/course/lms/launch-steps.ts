import "server-only";
import { inArray } from "drizzle-orm";
import { db } from "@/db/connection";
import { loadAssignments, loadProblems } from "@/db/queries/assignments";
import { ltiCourses } from "@/db/schema/lti";
import type { Actor } from "@/lib/auth/actor";
import { type Chosen, deepLinkToken } from "@/lib/lti/deep-link";
import { type LaunchProof, provenLaunch, spentLaunch } from "@/lib/lti/handshake";
import { worthOf } from "@/lib/rules/pools";
import { notFound } from "@/lib/support/refusal";
import { type Course, requireRole, STAFF } from "../access/roles";
import { listCourses } from "../courses/courses";
import { linkOfLaunch } from "./course-link";
import { hasAccountInCourse, ownLaunch } from "./launch";

type Offer = Chosen & { published: boolean };

/** What a launch has yet to ask. */
export type LaunchStep = { platformName: string; contextTitle: string } & (
  | { kind: "account"; name: string; canBeNew: boolean }
  | { kind: "course"; courses: Course[] }
  | { kind: "assignment"; courseId: string; assignments: Offer[] }
  | { kind: "done"; courseId: string }
);

async function coursesToLink(actor: Actor): Promise<Course[]> {
  const taught = (await listCourses(actor)).flatMap(({ course, role }) =>
    role === "instructor" && !course.isDemo ? course : [],
  );
  const ids = taught.map(({ id }) => id);
  const linked = await db().select().from(ltiCourses).where(inArray(ltiCourses.courseId, ids));
  return taught.filter(({ id }) => !linked.some(({ courseId }) => courseId === id));
}

async function offers(actor: Actor, courseId: string): Promise<Offer[]> {
  await requireRole(actor, courseId, STAFF);
  const assignments = await loadAssignments(db(), courseId);
  const problems = await loadProblems(
    db(),
    assignments.map(({ id }) => id),
  );
  return assignments.map((assignment) => {
    const { id, title, published } = assignment;
    const own = problems.filter(({ assignmentId }) => assignmentId === id);
    return { id, title, published, worth: worthOf(assignment, own) };
  });
}

export async function launchStep(actor: Actor | undefined, proof: LaunchProof, now: Date): Promise<LaunchStep> {
  const launch = await provenLaunch(proof, now);
  const { name, contextTitle, deepLinking } = launch.message;
  const from = { platformName: launch.platform.name, contextTitle };
  const link = await linkOfLaunch(db(), launch);
  if (!launch.userId)
    return { ...from, kind: "account", name, canBeNew: !(await hasAccountInCourse(db(), launch, link)) };
  if (launch.userId !== actor?.id) throw spentLaunch();
  if (!link) return { ...from, kind: "course", courses: await coursesToLink(actor) };
  const { courseId } = link;
  if (!deepLinking) return { ...from, kind: "done", courseId };
  return { ...from, kind: "assignment", courseId, assignments: await offers(actor, courseId) };
}

/** The browser posts the token to the address, in the form field `JWT`. */
export interface DeepLinkReply {
  returnUrl: string;
  token: string;
}

export async function chooseAssignment(
  actor: Actor,
  proof: LaunchProof,
  assignmentId: string,
  now: Date,
): Promise<DeepLinkReply> {
  const launch = await ownLaunch(actor, proof, now);
  const link = await linkOfLaunch(db(), launch);
  const { deepLinking } = launch.message;
  if (!link || !deepLinking) throw spentLaunch();
  const chosen = (await offers(actor, link.courseId)).find(({ id }) => id === assignmentId);
  if (!chosen) throw notFound("assignment");
  return { returnUrl: deepLinking.returnUrl, token: await deepLinkToken(launch, chosen) };
}
