export interface Supervision {
  timeLimitMinutes: number | null;
  roomCode: string | null;
  networks: readonly string[];
}

const FREE_WRONG_CODES = 4;
/** Short, since the student's exam may be running. A code has about 150 million values, so this is slow enough. */
const LONGEST_WAIT_SECONDS = 60;

export function isSupervised({ timeLimitMinutes, roomCode, networks }: Supervision): boolean {
  return timeLimitMinutes !== null && (roomCode !== null || networks.length > 0);
}

/** Case, spaces and dashes do not matter. */
export function isRoomCode(typed: string, roomCode: string): boolean {
  return (
    typed
      .normalize("NFKC")
      .toUpperCase()
      .replace(/[\s\p{Pd}]/gu, "") === roomCode
  );
}

/** After a few wrong codes, each one doubles the wait before the next try. */
export function secondsUntilNextTry(wrongCodes: number, lastWrongAt: Date | null, now: Date): number {
  if (wrongCodes <= FREE_WRONG_CODES || !lastWrongAt) return 0;
  const wait = Math.min(2 ** (wrongCodes - FREE_WRONG_CODES), LONGEST_WAIT_SECONDS);
  return Math.max(0, Math.ceil(wait - (now.getTime() - lastWrongAt.getTime()) / 1000));
}
