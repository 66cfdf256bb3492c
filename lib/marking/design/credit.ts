// What each part of a design earns. The rules are set out in docs/design-problems.md.
import type { CheckPart, NumberPart, Template } from "@/lib/templates/model";
import { isMet, type Outcome } from "./judge-checks";
import { outlineOf } from "./outline";

/** A guessed design and an unsafe one must both score under this. */
export const POOR_SCORE = 0.4;
/** What a check earns if the design meets it, but the student's own figure for it is wrong. */
const WITHOUT_FIGURE = 1 / 2;
/** What a check that must pass earns while a check that it needs fails. Any other check earns nothing then. */
const SAFE_BUT_WAITING = 1 / 2;
/** The most that any part earns in a design that is unsafe, or that shows no calculation. */
const POOR_CREDIT = 1 / 3;
/** What is right always earns something, so that it never reads as correct with no points. */
const LEAST_CREDIT = 0.05;

/** Why a part that is right earns less than its points. */
export type Reduction =
  | { kind: "waiting"; on: CheckPart }
  | { kind: "figures"; wrong: readonly NumberPart[] }
  | { kind: "uncalculated" }
  | { kind: "unsafe"; failed: CheckPart };

export interface Credit {
  credit: number;
  reduction?: Reduction;
}

/** What each own figure earns, by name. One that is wrong or missing has no entry. */
export type FigureCredits = ReadonlyMap<string, number>;

function pointsOf(parts: readonly { points: number }[]): number {
  return parts.reduce((sum, { points }) => sum + points, 0);
}

/** In points: the design's checks and own figures, the parts that do not depend on it, and the worst safe design. */
export function pointsAtStake(template: Template): { design: number; others: number; leastIfSafe: number } {
  const { checks, figures } = outlineOf(template);
  const design = pointsOf(checks) + pointsOf(figures);
  const leastCredit = ({ after }: CheckPart): number =>
    figures.length > 0 ? POOR_CREDIT : after.length > 0 ? SAFE_BUT_WAITING : 1;
  const leastIfSafe = checks
    .filter(({ mustPass }) => mustPass)
    .reduce((sum, check) => sum + check.points * leastCredit(check), 0);
  return { design, others: pointsOf(template.parts) - design, leastIfSafe };
}

/**
 * The most that any part of an unsafe design earns. If every part earned this, and all other parts were right, the
 * score would at most equal that of the worst safe design. As the failed check earns nothing, it is always less.
 */
export function unsafeCredit(template: Template): number {
  const { design, others, leastIfSafe } = pointsAtStake(template);
  const ceiling = Math.min(leastIfSafe, POOR_SCORE * (design + others));
  const besideOthers = Math.max(LEAST_CREDIT, (ceiling - others) / design);
  return Math.min(POOR_CREDIT, besideOthers, leastIfSafe / design);
}

function atMost(earned: Credit, most: number, reduction: Reduction): Credit {
  return earned.credit > most ? { credit: most, reduction } : earned;
}

function creditOfCheck(
  template: Template,
  check: CheckPart,
  outcomes: ReadonlyMap<string, Outcome>,
  earned: FigureCredits,
): Credit {
  if (!isMet(outcomes.get(check.name))) return { credit: 0 };
  const { checks, figuresOf } = outlineOf(template);
  const tested = figuresOf.get(check.name) ?? [];
  const wrong = tested.filter(({ name }) => !earned.has(name));
  const shown: Credit =
    wrong.length === 0
      ? { credit: 1 }
      : { credit: 1 - (1 - WITHOUT_FIGURE) * (wrong.length / tested.length), reduction: { kind: "figures", wrong } };
  const on = checks.find(({ name }) => check.after.includes(name) && outcomes.get(name) === "missed");
  return on ? atMost(shown, check.mustPass ? SAFE_BUT_WAITING : 0, { kind: "waiting", on }) : shown;
}

/** What each check and each own figure earns, by name. */
export function designCredits(
  template: Template,
  outcomes: ReadonlyMap<string, Outcome>,
  figureCredits: FigureCredits,
): Map<string, Credit> {
  const { checks, figures } = outlineOf(template);
  const credits = new Map<string, Credit>();
  for (const { name } of figures) credits.set(name, { credit: figureCredits.get(name) ?? 0 });
  for (const check of checks) credits.set(check.name, creditOfCheck(template, check, outcomes, figureCredits));
  const limitAll = (most: number, reduction: Reduction): void => {
    for (const [name, credit] of credits) credits.set(name, atMost(credit, most, reduction));
  };
  // A check that cannot be worked out has not been passed, so leaving a size blank is no way round it.
  const failed = checks.find(({ name, mustPass }) => mustPass && !isMet(outcomes.get(name)));
  if (failed) limitAll(unsafeCredit(template), { kind: "unsafe", failed });
  // One figure can be right by luck, or be the only easy one.
  if (figureCredits.size < figures.length / 2) limitAll(POOR_CREDIT, { kind: "uncalculated" });
  return credits;
}
