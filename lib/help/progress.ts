import type { Value } from "@/lib/formula/types";
import type { Answers, PartMark } from "@/lib/parts/marks";
import type { Context } from "@/lib/parts/part-kind";
import { readNumber } from "@/lib/parts/quantities";
import { Refusal } from "@/lib/support/refusal";
import { canBeChecked, checkStep } from "./check-step";
import type { Stop } from "./route";

/** Enough to mend a slip or two, and too few to search for a value. */
export const MOST_CHECKS = 5;

/** How far a student has come at one stop: its idea, then its formula and field, then past it. */
export type Stage = "idea" | "formula" | "done";

export interface StopProgress {
  stage: Stage;
  checks: number;
  /** The value that was last checked. */
  last?: { text: string; mark: PartMark };
}

/** By the key of each stop that the student has moved on from or checked. */
export type HelpProgress = Readonly<Record<string, StopProgress>>;

export type HelpMove =
  | { move: "open" }
  /** `from` is the stage that the page showed, so a request that is sent twice moves on once. */
  | { move: "next"; stop: string; from: Stage }
  | { move: "check"; stop: string; text: string; answers: Answers };

export function progressAt(progress: HelpProgress, stop: Stop): StopProgress {
  const hasIdea = "step" in stop && Boolean(stop.step.method.why);
  return (
    (Object.hasOwn(progress, stop.key) && progress[stop.key]) || { stage: hasIdea ? "idea" : "formula", checks: 0 }
  );
}

/** The stops up to the first that is not done. */
export function stopsReached(route: readonly Stop[], progress: HelpProgress): readonly Stop[] {
  const current = route.findIndex((stop) => progressAt(progress, stop).stage !== "done");
  return current < 0 ? route : route.slice(0, current + 1);
}

function wrongSteps({ numberStyle }: Context, route: readonly Stop[], progress: HelpProgress): Map<number, Value> {
  const wrong = new Map<number, Value>();
  for (const stop of route) {
    const { last } = progressAt(progress, stop);
    if (!("step" in stop) || !last || last.mark.verdict === "correct") continue;
    const reading = readNumber(last.text, { unit: stop.step.unit }, numberStyle);
    if (reading.kind === "read") wrong.set(stop.step.slot, reading.value);
  }
  return wrong;
}

/** The progress after a move. A move that the page could not have offered is refused. */
export function afterMove(
  context: Context,
  route: readonly Stop[],
  progress: HelpProgress,
  move: HelpMove,
): HelpProgress {
  if (move.move === "open") return progress;
  const stop = stopsReached(route, progress).find(({ key }) => key === move.stop);
  if (!stop) throw new Refusal("conflict", "The help has moved on. Close it and open it again.");
  const own = progressAt(progress, stop);
  if (move.move === "next") {
    if (move.from !== own.stage) return progress;
    return { ...progress, [stop.key]: { ...own, stage: own.stage === "idea" ? "formula" : "done" } };
  }
  if (!("step" in stop) || own.stage === "idea" || !canBeChecked(context, stop.step)) {
    throw new Refusal("invalid", "This step cannot be checked here. An asked value is marked when you submit it.");
  }
  if (own.checks >= MOST_CHECKS) throw new Refusal("conflict", `You have used all ${MOST_CHECKS} checks of this step.`);
  const mark = checkStep(context, stop.step, move.text, move.answers, wrongSteps(context, route, progress));
  const isRepeat = own.last?.mark.readAs === mark.readAs && own.last.mark.verdict === mark.verdict;
  const checks = own.checks + Number(mark.readAs !== null && !isRepeat);
  const stage = mark.verdict === "correct" ? "done" : own.stage;
  return { ...progress, [stop.key]: { stage, checks, last: { text: move.text, mark } } };
}
