import * as z from "zod";
import type { ScoreKind } from "@/db/schema/lti";
import { address, identifier, ifAny } from "./message";
import { SCOPE } from "./names";
import type { Platform } from "./platform";
import { complaintOf, PlatformFault, type Reply } from "./request";
import { call, readList } from "./services";

export interface ListedColumn {
  id: string;
  resourceId: string | null;
}

export function fetchLineItems(platform: Platform, url: string): Promise<ListedColumn[]> {
  return readList(platform, url, {
    what: "list of gradebook columns",
    scope: SCOPE.lineItems,
    accept: "application/vnd.ims.lis.v2.lineitemcontainer+json",
    page: z.array(z.object({ id: address, resourceId: ifAny(identifier) })),
  });
}

/** Whether the LMS says that it has no such column. */
export async function isLineItemGone(platform: Platform, url: string): Promise<boolean> {
  const headers = { accept: "application/vnd.ims.lis.v2.lineitem+json" };
  return [404, 410].includes((await call(platform, SCOPE.lineItems, url, { headers })).status);
}

/** The service's name goes before the query, which Moodle's addresses have. */
function serviceUrl(lineItemUrl: string, service: "scores" | "results"): string {
  const [path = "", ...query] = lineItemUrl.split("?");
  return [`${path.replace(/\/$/, "")}/${service}`, ...query].join("?");
}

export interface Result {
  /** Null for a blank cell. */
  points: number | null;
  worth: number;
}

const resultSchema = z.object({
  userId: identifier,
  resultScore: z.number().nullish(),
  resultMaximum: z.number().nullish(),
});

/** What the LMS's gradebook shows, by subject. It may leave out those who have no grade. */
export async function fetchResults(platform: Platform, lineItemUrl: string): Promise<Map<string, Result>> {
  const results = await readList(platform, serviceUrl(lineItemUrl, "results"), {
    what: "list of grades",
    scope: SCOPE.results,
    accept: "application/vnd.ims.lis.v2.resultcontainer+json",
    page: z.array(resultSchema),
  });
  return new Map(
    results.map(({ userId, resultScore, resultMaximum }) => [
      userId,
      { points: resultScore ?? null, worth: resultMaximum ?? 1 },
    ]),
  );
}

/** With no kind, it clears the grade. */
export interface Score {
  kind: ScoreKind | null;
  points: number | null;
  worth: number | null;
}

function progressOf({ kind }: Score): { activityProgress: string; gradingProgress: string } {
  // Blackboard clears a grade on this pair only.
  if (kind === null) return { activityProgress: "Initialized", gradingProgress: "NotReady" };
  if (kind === "awaiting") return { activityProgress: "Submitted", gradingProgress: "PendingManual" };
  return { activityProgress: "Completed", gradingProgress: "FullyGraded" };
}

function scoreFault(reply: Reply): PlatformFault {
  const { status, text } = reply;
  const complaint = complaintOf(reply);
  // Every try has a later timestamp than the last, so this is never the echo of one that arrived.
  if (status === 409 || (status === 400 && /timestamp/i.test(text)))
    return new PlatformFault(`The LMS has a grade with a later time (${complaint}).`, "passing");
  if (status === 429 || (status === 403 && /rate limit/i.test(text)))
    return new PlatformFault(`The LMS is not taking scores just now (${complaint}).`, "outage");
  if (status === 401)
    return new PlatformFault(`The LMS denies access (${complaint}). Is Brakepoint still a tool of the course?`, "shut");
  if ([408, 502, 503, 504].includes(status))
    return new PlatformFault(`The LMS is not taking scores just now (${complaint}).`, "shut");
  // Moodle gives no reason for these.
  const isBare = complaint === String(status);
  if (status >= 500) {
    const guess = isBare && status === 500 ? " The grade may be locked there." : "";
    return new PlatformFault(`The LMS failed to store it (${complaint}).${guess}`, "passing");
  }
  if (status === 404)
    return new PlatformFault(
      `The LMS refused it (${complaint}). If the activity was deleted, sync the roster.`,
      "refused",
    );
  const guess = isBare && status === 400 ? " This person may not be enrolled there as a student." : "";
  return new PlatformFault(`The LMS refused it (${complaint}).${guess}`, "refused");
}

export async function postScore(
  platform: Platform,
  lineItemUrl: string,
  { subject, score, stamp }: { subject: string; score: Score; stamp: Date },
): Promise<void> {
  const reply = await call(platform, SCOPE.score, serviceUrl(lineItemUrl, "scores"), {
    method: "POST",
    headers: { "content-type": "application/vnd.ims.lis.v1.score+json" },
    body: JSON.stringify({
      userId: subject,
      scoreGiven: score.points ?? undefined,
      scoreMaximum: score.worth ?? undefined,
      timestamp: stamp.toISOString(),
      ...progressOf(score),
      "https://canvas.instructure.com/lti/submission": { new_submission: false },
    }),
  });
  if (reply.status >= 300) throw scoreFault(reply);
}
