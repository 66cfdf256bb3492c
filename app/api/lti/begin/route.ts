import { launchRoute, proofOf } from "@/app/_server/launch";
import { currentSession } from "@/app/_server/session";
import { reopenLaunch } from "@/lib/course/lms/reopen";
import { authorizationUrl } from "@/lib/lti/handshake";
import { continueLaunch, parkLaunch } from "@/lib/lti/new-window";

/** The field in which a frame's button names the launch that stopped there. */
const FRAME = "brakepoint_frame";

/** Sees whether the cookie was kept before the platform is asked, since it may answer each hint only once. */
export const GET = launchRoute(async (fields) => {
  const now = new Date();
  const state = fields.get("state") ?? "";
  const frameState = fields.get(FRAME);
  const url = await authorizationUrl(await proofOf({ state, ticket: "" }), fields, now);
  if (!url) {
    await parkLaunch(state, now);
    fields.delete("state");
    fields.set(FRAME, frameState ?? state);
    return `/lti/window?${fields}`;
  }
  if (frameState === null || (await continueLaunch(frameState, state, now))) return url;
  const { courseId, assignmentId } = await reopenLaunch((await currentSession())?.self, frameState);
  return `/courses/${courseId}${assignmentId ? `/assignments/${assignmentId}` : ""}`;
});
