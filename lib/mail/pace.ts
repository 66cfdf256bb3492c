import { mailsPerMinute } from "./settings";

/** Someone is waiting at their screen for an `urgent` mail. A `bulk` one is one of many invitations. */
export const PRIORITY = { urgent: 0, single: 1, bulk: 2 } as const;
export type Priority = (typeof PRIORITY)[keyof typeof PRIORITY];

/** A minute, and a little more because the server counts a mail when it arrives. */
export const WINDOW_MS = 63_000;
/** Exchange Online's limit. */
const MOST_CONNECTIONS = 3;
const FIRST_RETRY_MS = 30_000;
const LONGEST_RETRY_MS = 15 * 60_000;

/** Each priority leaves some of the limit unused, so that a more urgent mail can go at once. */
export function allowedPerWindow(priority: number): number {
  const limit = mailsPerMinute();
  return Math.max(1, limit - priority * Math.ceil(limit / 20));
}

/** The priorities that may send, given the tries of the last minute and those that are still under way. */
export function prioritiesWithRoom(recent: number, underWay: number): Priority[] {
  return Object.values(PRIORITY).filter(
    (priority) => recent < allowedPerWindow(priority) && underWay < MOST_CONNECTIONS - priority,
  );
}

export function retryDelayMs(tries: number): number {
  return Math.min(FIRST_RETRY_MS * 2 ** (tries - 1), LONGEST_RETRY_MS);
}
