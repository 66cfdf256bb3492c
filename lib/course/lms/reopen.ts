import "server-only";
import { db } from "@/db/connection";
import type { Actor } from "@/lib/auth/actor";
import { continuationFor } from "@/lib/lti/new-window";
import { Refusal } from "@/lib/support/refusal";
import { isOwnAssignment } from "./columns";
import { linkOfLaunch } from "./course-link";
import type { Destination } from "./launch";

/** For a second click on a frame's button: where the first one led. It signs nobody in. */
export async function reopenLaunch(self: Actor | undefined, frameState: string): Promise<NonNullable<Destination>> {
  const launch = self && (await continuationFor(self.id, frameState));
  const link = launch && !launch.message.deepLinking && (await linkOfLaunch(db(), launch));
  if (!launch || !link)
    throw new Refusal(
      "forbidden",
      'The "Open Brakepoint" button works once. If its first window is closed, reload the page in the LMS for a new button.',
    );
  const { courseId } = link;
  const { assignmentId } = launch.message;
  return { courseId, assignmentId: (await isOwnAssignment(db(), courseId, assignmentId)) ? assignmentId : null };
}
