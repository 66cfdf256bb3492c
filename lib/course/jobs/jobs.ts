import { sendQueuedMail } from "@/lib/auth/send-queued-mail";
import { logError } from "@/lib/log/log";
import { markEndedExams } from "../exams/mark-ended";
import { sendScores } from "../lms/passback";
import { publishEngineCorrections } from "./engine-versions";
import { rescorePending } from "./rescore";

/** Every instance runs every job, so a job must claim its work in the database. */
export interface Job {
  name: string;
  /** The pause between the end of one run and the start of the next. */
  everyMs: number;
  /** Run until it has once succeeded. */
  once?: boolean;
  run(now: Date, stopped: AbortSignal): Promise<unknown>;
}

/** Lets drafts that were sent in an exam's last moment be stored before it is marked. */
const SETTLING_MS = 2000;

export const JOBS: readonly Job[] = [
  { name: "Marking ended exams", everyMs: 3000, run: (now) => markEndedExams(new Date(now.getTime() - SETTLING_MS)) },
  { name: "Sending scores to the LMS", everyMs: 2000, run: sendScores },
  { name: "Sending mail", everyMs: 2000, run: sendQueuedMail },
  { name: "Scoring again after an upgrade", everyMs: 1000, once: true, run: rescorePending },
  { name: "Publishing the engine's corrections", everyMs: 1000, once: true, run: publishEngineCorrections },
];

function repeat({ name, everyMs, once, run }: Job, stopped: AbortSignal): void {
  let failing = false;
  const later = (): void => void setTimeout(attempt, everyMs).unref();
  async function attempt(): Promise<void> {
    if (stopped.aborted) return;
    try {
      await run(new Date(), stopped);
      if (once) return;
      failing = false;
    } catch (error) {
      // An outage is logged once, not every few seconds.
      if (!failing) logError(error, `${name} failed, and will be tried again`);
      failing = true;
    }
    later();
  }
  later();
}

/** The timers do not keep the process alive, and a job that fails is run again. Gives a way to stop them. */
export function startJobs(jobs: readonly Job[] = JOBS): () => void {
  const stopping = new AbortController();
  for (const job of jobs) repeat(job, stopping.signal);
  const stop = (): void => stopping.abort();
  // A server that is told to stop closes its database. A signal that nobody handles must still end the process.
  for (const signal of ["SIGINT", "SIGTERM"] as const)
    if (process.listenerCount(signal) > 0) process.once(signal, stop);
  return stop;
}
