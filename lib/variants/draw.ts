import seedrandom from "seedrandom";
import type { Template, Values, Variant } from "@/lib/templates/model";
import { ImpossibleGivens, solve } from "@/lib/templates/solve";
import { drawGivens, type Pins } from "./draw-givens";
import { type Objection, objectionsTo } from "./fairness";

export const MOST_DRAWS = 2000;
/** A heavy template gets fewer draws, so that the search for one variant always ends soon. */
const MOST_OPERATIONS = 5_000_000;
const MOST_BLAMED = 100;

/** One draw: its values if the chain could be worked, and the first thing against it. */
export interface Attempt {
  values?: Values;
  objection?: Objection;
  failure?: ImpossibleGivens;
}

export class NoFairVariant extends Error {
  constructor(
    readonly blamed: Objection,
    share: number,
    draws: number = MOST_DRAWS,
  ) {
    super(
      draws === 1
        ? `No fair variant was found: nothing is drawn, and ${blamed.reason}.`
        : `No fair variant was found in ${draws} draws. In ${Math.round(share * 100)} % of them ${blamed.reason}.`,
    );
  }
}

/** Counts like objections. */
export class Tally {
  private readonly counts = new Map<string, { objection: Objection; count: number }>();

  add(objection: Objection): void {
    const entry = this.counts.get(objection.reason) ?? { objection, count: 0 };
    entry.count++;
    this.counts.set(objection.reason, entry);
  }

  commonestFirst(): { objection: Objection; count: number }[] {
    return [...this.counts.values()].sort((a, b) => b.count - a.count);
  }
}

export function randomFrom(seed: string): () => number {
  return seedrandom.alea(seed);
}

export function attempt(template: Template, givens: () => Values): Attempt {
  try {
    const values = solve(template, givens());
    return { values, objection: objectionsTo(template, values).next().value };
  } catch (error) {
    if (!(error instanceof ImpossibleGivens)) throw error;
    return { objection: { kind: "impossible", ...error.refusal }, failure: error };
  }
}

export function shuffledOptions(template: Template, seed: string): Variant["order"] {
  const order: Record<string, number[]> = {};
  for (const part of template.parts) {
    if (part.kind !== "quiz") continue;
    const random = randomFrom(`${seed}/${part.name}`);
    const ranks = part.options.map((_, index) => ({ index, rank: part.shuffle ? random() : index }));
    order[part.name] = ranks.sort((a, b) => a.rank - b.rank).map(({ index }) => index);
  }
  return order;
}

/** The objection that stands against most of these draws. A draw's first objection may hide one that they all share. */
function sharedObjection(
  template: Template,
  solved: readonly Values[],
): { objection: Objection; count: number } | undefined {
  const tally = new Tally();
  for (const values of solved) for (const objection of objectionsTo(template, values)) tally.add(objection);
  return tally.commonestFirst()[0];
}

export interface DrawOptions {
  pins?: Pins;
  /** Sees every draw, kept or not. */
  observe?(attempt: Attempt): void;
}

/** The seed's first fair draw. Throws NoFairVariant, naming the condition to blame, if there is none. */
export function drawVariant(template: Template, seed: string, { pins, observe }: DrawOptions = {}): Variant {
  const random = randomFrom(seed);
  const tally = new Tally();
  const draws = template.givens.some((given) => given.varies && !pins?.has(given.slot))
    ? Math.min(MOST_DRAWS, Math.ceil(MOST_OPERATIONS / template.operations))
    : 1;
  const solved: Values[] = [];
  let withTwins: Values | undefined;
  for (let draw = 0; draw < draws; draw++) {
    const tried = attempt(template, () => drawGivens(template, random, pins));
    observe?.(tried);
    if (!tried.objection) return { values: tried.values as Values, order: shuffledOptions(template, seed) };
    if (tried.objection.kind === "twins") withTwins ??= tried.values;
    tally.add(tried.objection);
    if (tried.values) solved.push(tried.values);
  }
  // A published template must go on giving variants. Either twin of a right option is marked right.
  if (withTwins) return { values: withTwins, order: shuffledOptions(template, seed) };
  const sample = solved.slice(0, MOST_BLAMED);
  const shared = solved.length >= draws / 20 ? sharedObjection(template, sample) : undefined;
  if (shared)
    throw new NoFairVariant(shared.objection, (shared.count / sample.length) * (solved.length / draws), draws);
  const { objection, count } = tally.commonestFirst()[0] as { objection: Objection; count: number };
  throw new NoFairVariant(objection, count / draws, draws);
}
