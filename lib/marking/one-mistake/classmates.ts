// How likely it is that a classmate's answers would fit a mistake as well as these answers do.
import type { Value } from "@/lib/formula/types";
import type { Given, Template, Values } from "@/lib/templates/model";
import { unlessOutOfRange } from "@/lib/templates/solve";
import type { Mistake } from "./mistakes";
import { stepsAfter, workOn } from "./working";

/** A numeric answer that fits, and how far it is from what the mistake gives. */
export interface Fit {
  slot: number;
  miss: number;
}

/** With fewer drawn givens, a classmate often differs in only one, and that looks just like a misreading. */
export const FEWEST_GIVENS = 3;
/** Slopes are taken over this share of a given's spread. */
const NUDGE = 1e-5;

interface Spread {
  /** The standard deviation of its draws, in SI units. It is zero for a word. */
  deviation: number;
  /** The chance that a classmate has the same value. */
  sameValue: number;
}

function spreadOf({ draw, unit }: Given, values: Values): Spread {
  if (draw.kind === "value") return { deviation: 0, sameValue: 1 };
  if (draw.kind === "range") {
    const width = Math.max(0, unlessOutOfRange(() => draw.to(values) - draw.from(values)) ?? 0);
    return {
      deviation: width / Math.sqrt(12),
      sameValue: 1 / (1 + Math.floor(width / (draw.step * unit.factor) + 1e-9)),
    };
  }
  const picks = draw.values;
  const numbers = picks.filter((value) => typeof value === "number");
  const mean = numbers.reduce((sum, value) => sum + value, 0) / picks.length;
  const variance = numbers.reduce((sum, value) => sum + (value - mean) ** 2, 0) / picks.length;
  return { deviation: Math.sqrt(variance), sameValue: 1 / new Set(picks).size };
}

export function drawnGivens(template: Template): Given[] {
  return template.givens.filter(({ varies, draw }) => varies && draw.kind !== "value");
}

/** A given moves those whose range or formula depends on it, as it does in a draw. */
function nudged(template: Template, { values }: Mistake, given: Given, by: number): Values {
  const moved = values.slice();
  moved[given.slot] = (values[given.slot] as number) + by;
  const later = template.givens.filter(({ slot, varies }) => varies && slot > given.slot);
  unlessOutOfRange(() => {
    for (const { slot, draw } of later) {
      if (typeof values[slot] !== "number" || draw.kind === "pick") continue;
      const middle = (of: Values): number =>
        draw.kind === "value" ? (draw.value(of) as number) : (draw.from(of) + draw.to(of)) / 2;
      moved[slot] = (values[slot] as number) + middle(moved) - middle(values);
    }
  });
  return moved;
}

function dot(a: readonly number[], b: readonly number[]): number {
  return a.reduce((sum, value, index) => sum + value * (b[index] as number), 0);
}

/**
 * For each fit, how much its answer moves when each drawn given moves by its usual spread, and last when the mistaken
 * value moves. A wrong step stays as the student had it.
 */
function slopes(
  template: Template,
  mistake: Mistake,
  spreads: ReadonlyMap<Given, Spread>,
  fits: readonly Fit[],
): number[][] {
  const { values, way, slots } = mistake;
  const all = stepsAfter(template, [...template.givens.map(({ slot }) => slot), ...slots]);
  const steps = all.filter(({ slot }) => !slots.includes(slot));
  const moves = [...spreads].map(([given, { deviation }]) =>
    deviation > 0 ? nudged(template, mistake, given, deviation * NUDGE) : undefined,
  );
  if (mistake.kind === "value") {
    const [slot = 0] = slots;
    const given = template.bySlot[slot];
    const by = NUDGE * (values[slot] as number);
    const alone = values.map((value, at) => (at === slot ? (value as number) + by : value));
    moves.push(slots.length > 1 && given?.role === "given" ? nudged(template, mistake, given, by) : alone);
  }
  const worked = moves.map((moved) => (moved && workOn(moved as Value[], steps, way) ? moved : values));
  return fits.map(({ slot }) => worked.map((moved) => ((moved[slot] as number) - (values[slot] as number)) / NUDGE));
}

/** Takes out of each row what a change of the mistaken value, in the last column, could give. One row is used up. */
function withoutMistake(rows: readonly number[][], fits: readonly Fit[], values: Values): number[][] {
  const strengths = rows.map(
    (row, at) => Math.abs((row.at(-1) as number) / (values[(fits[at] as Fit).slot] as number)) || 0,
  );
  const pivot = rows[strengths.indexOf(Math.max(...strengths))] as number[];
  return rows.map((row) => {
    const times = (row.at(-1) as number) / (pivot.at(-1) as number) || 0;
    return row.slice(0, -1).map((slope, column) => {
      const left = slope - times * (pivot[column] as number);
      return Math.abs(left) > 1e-3 * Math.abs(slope) ? left : 0;
    });
  });
}

/**
 * Each fit ties the student's givens in one more way, unless the fits before it imply that tie. A classmate meets a tie
 * by having the same givens, or by luck. `tries` is how many different mistakes had that luck to try.
 */
export function chanceForClassmate(template: Template, mistake: Mistake, fits: readonly Fit[], tries: number): number {
  const spreads = new Map(drawnGivens(template).map((given) => [given, spreadOf(given, mistake.way.values)]));
  if (spreads.size === 0) return 0;
  const same = [...spreads.values()].map(({ sameValue }) => sameValue);
  const rows = slopes(template, mistake, spreads, fits);
  const ties = mistake.kind === "value" ? withoutMistake(rows, fits, mistake.values) : rows;

  const tied = new Set<number>();
  const directions: number[][] = [];
  let luck = tries;
  for (const [index, tie] of ties.entries()) {
    let rest = tie;
    for (const direction of directions) {
      const along = dot(rest, direction);
      rest = rest.map((slope, column) => slope - along * (direction[column] as number));
    }
    const deviation = Math.sqrt(dot(rest, rest));
    const { miss } = fits[index] as Fit;
    if (!(deviation > miss)) continue;
    directions.push(rest.map((slope) => slope / deviation));
    for (const [column, slope] of tie.entries()) if (Math.abs(slope) > miss) tied.add(column);
    // The gap between two students is near normal, with √2 times the deviation.
    luck *= miss / (Math.sqrt(Math.PI) * deviation);
  }
  if (spreads.size < FEWEST_GIVENS && (tied.size < spreads.size || mistake.at[0]?.role === "given")) return 1;
  return luck + [...tied].reduce((chance, column) => chance * (same[column] as number), 1);
}
