// What a paper script does to the submissions around it.
import type { Answers } from "@/lib/parts/marks";

interface Entered {
  answers: Answers;
  enteredBy?: string | null;
}

/** An entry with no answers at all is no script. It takes back one that was entered by mistake. */
export function isScript({ enteredBy, answers }: Entered): boolean {
  return Boolean(enteredBy) && Object.keys(answers).length > 0;
}

/** Where the submissions that can count begin: at the last script, or just after it if it was taken back. */
export function firstStanding(submissions: readonly Entered[]): number {
  const script = submissions.findLastIndex(isScript);
  const isTakenBack = submissions.slice(script + 1).some(({ enteredBy }) => enteredBy);
  return Math.max(0, isTakenBack ? script + 1 : script);
}
