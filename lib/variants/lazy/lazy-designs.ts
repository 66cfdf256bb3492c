import { isRight } from "@/lib/marking/accept";
import { designCredits } from "@/lib/marking/design/credit";
import { isMet, judgeChecks } from "@/lib/marking/design/judge-checks";
import { outlineOf } from "@/lib/marking/design/outline";
import { workDesign } from "@/lib/marking/design/work-design";
import type { Reading } from "@/lib/parts/part-kind";
import type { Named, Template, Values } from "@/lib/templates/model";
import { unlessOutOfRange } from "@/lib/templates/solve";
import { drawVariant, NoFairVariant } from "../draw";
import {
  AT_THE_LIMITS,
  COPIED,
  figureGuesses,
  type Guess,
  MID_RANGE,
  rowGuesses,
  SCALED,
  sizeGuesses,
} from "./guesses";

/** What one way of designing without calculating earns. */
export interface LazyDesign {
  rule: string;
  /** The mean score. */
  score: number;
  /** The share of variants in which the design passes every check. */
  soundShare: number;
}

/** A guess for each choice and each own figure, in the order in which they are made. */
type Plan = ReadonlyMap<Named, Guess>;
type Options = ReadonlyMap<Named, readonly Guess[]>;

/** Rules are chosen on some variants and scored on others, so that luck in the choosing does not count. */
const CHOOSING_VARIANTS = 16;
const SCORING_VARIANTS = 100;
const SEARCH_ROUNDS = 2;
/** A heavy template gets fewer variants and a shorter search. */
const DRAWING_OPERATIONS = 1_000_000;
const SEARCH_OPERATIONS = 20_000_000;
const MOST_SEARCHED = 600;

function optionsFor(template: Template, samples: readonly Values[]): Options {
  const { choices, figures } = outlineOf(template);
  const options = new Map<Named, Guess[]>();
  for (const choice of choices) {
    if (choice.type.kind === "word") options.set(choice, rowGuesses(template, choice, choice.type.words));
  }
  for (const choice of choices) {
    if (!options.has(choice)) options.set(choice, sizeGuesses(template, choice, [...options.keys()], samples));
  }
  for (const figure of figures) options.set(figure.of, figureGuesses(template, figure, samples));
  return options;
}

/** Scores by the marker's own rules, but words no feedback and looks for no slips, which is the slow part. */
function tryOnce(template: Template, plan: Plan, reference: Values, classmate: Values): Omit<LazyDesign, "rule"> {
  const { calculation, figures } = outlineOf(template);
  const own = [...reference];
  const readings = new Map<string, Reading>();
  for (const [{ name, slot }, guess] of plan) {
    const value = unlessOutOfRange(() => guess.value(own, classmate));
    if (value === undefined || (typeof value === "number" && !Number.isFinite(value))) continue;
    own[slot] = value;
    readings.set(name, { kind: "read", value, readAs: "" });
  }
  const design = workDesign(template, reference, (name) => readings.get(name));
  if (design.impossible) return { score: 0, soundShare: 0 };
  const right = figures.filter(
    (part) =>
      readings.has(part.name) &&
      !design.gaps.has(part.of.slot) &&
      isRight(calculation, design.values, part, own[part.of.slot] as number),
  );
  const outcomes = judgeChecks(template, design);
  const credits = designCredits(template, outcomes, new Map(right.map(({ name }) => [name, 1])));
  let earned = 0;
  let available = 0;
  for (const { name, points } of template.parts) {
    earned += points * (credits.get(name)?.credit ?? 0);
    available += points;
  }
  return { score: earned / available, soundShare: Number([...outcomes.values()].every(isMet)) };
}

function tryPlan(template: Template, plan: Plan, samples: readonly Values[]): Omit<LazyDesign, "rule"> {
  const tries = samples.map((sample, index) => tryOnce(template, plan, sample, samples.at(index - 1) as Values));
  return {
    score: tries.reduce((sum, { score }) => sum + score, 0) / tries.length,
    soundShare: tries.reduce((sum, { soundShare }) => sum + soundShare, 0) / tries.length,
  };
}

/** The plain ways to be lazy, each with its name. A field that a way says nothing about takes the next best guess. */
function plainPlans(options: Options): [rule: string, plan: Plan][] {
  const planOf = (...styles: string[]): Plan =>
    new Map(
      [...options].map(([named, guesses]) => {
        const styled = styles.flatMap((style) => guesses.filter((guess) => guess.style === style));
        return [named, (styled[0] ?? guesses[0]) as Guess];
      }),
    );
  const styles = new Set([...options.values()].flat().flatMap(({ style }) => style ?? []));
  const scalings = [...styles].filter((style) => style.startsWith(SCALED));
  return [
    [AT_THE_LIMITS, planOf(AT_THE_LIMITS)],
    [MID_RANGE, planOf(MID_RANGE)],
    [COPIED, planOf(COPIED)],
    ...scalings.map((style): [string, Plan] => [SCALED, planOf(style)]),
  ];
}

/** Changes one guess at a time, and keeps each change that scores more. Pauses after each field. */
function* improve(
  template: Template,
  start: Plan,
  options: Options,
  samples: readonly Values[],
): Generator<void, Plan> {
  let best = { plan: start, score: tryPlan(template, start, samples).score };
  let triesLeft = Math.min(MOST_SEARCHED, SEARCH_OPERATIONS / (samples.length * template.operations));
  for (let round = 0; round < SEARCH_ROUNDS; round++) {
    const before = best;
    for (const [named, guesses] of options) {
      for (const guess of guesses) {
        if (triesLeft-- <= 0) return best.plan;
        const plan = new Map(best.plan).set(named, guess);
        const { score } = tryPlan(template, plan, samples);
        if (score > best.score + 1e-9) best = { plan, score };
      }
      yield;
    }
    if (best === before) break;
  }
  return best.plan;
}

function* drawSamples(template: Template): Generator<void, Values[]> {
  const samples: Values[] = [];
  let operations = 0;
  const observe = (): void => {
    operations += template.operations;
  };
  try {
    while (samples.length < CHOOSING_VARIANTS + SCORING_VARIANTS && operations < DRAWING_OPERATIONS) {
      samples.push(drawVariant(template, `lazy/${samples.length}`, { observe }).values);
      yield;
    }
  } catch (error) {
    if (!(error instanceof NoFairVariant)) throw error;
  }
  return samples;
}

/** What designs made with no calculation earn, best first. Empty unless this is a design problem whose givens vary. */
export function* tryLazyDesigns(template: Template): Generator<void, LazyDesign[]> {
  if (outlineOf(template).checks.length === 0 || !template.givens.some(({ varies }) => varies)) return [];
  const samples = yield* drawSamples(template);
  if (samples.length < 4) return [];
  const choosing = samples.slice(0, Math.min(CHOOSING_VARIANTS, samples.length / 2));
  const scoring = samples.slice(choosing.length);
  const options = optionsFor(template, choosing);
  const plain = plainPlans(options)
    .map(([rule, plan]) => ({ rule, plan, score: tryPlan(template, plan, choosing).score }))
    .sort((a, b) => b.score - a.score)
    .filter(({ rule }, index, all) => all.findIndex((other) => other.rule === rule) === index);
  const improved = yield* improve(template, plain[0]?.plan as Plan, options, choosing);
  const rules = [...improved].map(([{ name }, { text }]) => `${name}: ${text}`).join("; ");
  return [...plain, { rule: `rules of thumb (${rules})`, plan: improved }]
    .map(({ rule, plan }) => ({ rule, ...tryPlan(template, plan, scoring) }))
    .sort((a, b) => b.score - a.score);
}
