import type { Value } from "@/lib/formula/types";
import type { Step, Template, Values } from "@/lib/templates/model";
import { methodMixes } from "@/lib/templates/second-methods";
import { unlessOutOfRange } from "@/lib/templates/solve";
import { distance } from "@/lib/templates/tolerance";
import { type Answered, agrees, bySlot } from "../accept";
import { isMeaningful, showsMethod, slotsRead } from "../follow-through";
import { isRoundedUp, isStandardSize } from "../standard-sizes";
import { chanceForClassmate, type Fit } from "./classmates";
import { exactMistakes, fittedMistakes, type Mistake, placesBehind } from "./mistakes";
import { resultOf, stepsAfter, type Way, workOn } from "./working";

export interface Sheet {
  answered: readonly Answered[];
  missed: readonly Answered[];
  /** Those that are missed, and do not follow from the student's earlier answers. */
  unexplained: readonly Answered[];
}

export interface Finding {
  /** The mistakes that fit equally well. The answers cannot tell them apart. */
  mistakes: readonly [Mistake, ...Mistake[]];
  /** The missed answers that are right after it, in the order of the parts. */
  explained: readonly Answered[];
}

/** A mistake is accepted only if a classmate's answers, and guesses, are each less likely than this to fit as well. */
const MOST_FOR_CLASSMATE = 0.03;
const MOST_FOR_GUESS = 0.015;
/** Each wrong answer that a mistake leaves unexplained makes it this many times harder to believe. */
const DOUBT_PER_MISFIT = 20;
/** No answer counts as nearer than this share of it, which is about what four figures give. */
const NEAREST = 1.5e-4;
/** A template may be so heavy that a search would hold up everyone else. */
const MOST_OPERATIONS = 20_000_000;

interface Trial {
  mistake: Mistake;
  explained: Answered[];
  /** Every numeric answer that agrees with it, right ones too. */
  fits: Fit[];
  /** How many answers it explains that nothing else does. */
  gain: number;
  /** The chance that guesses at those would be as near. */
  luck: number;
}

function waysToWork(template: Template, reference: Values, { answered }: Sheet): Way[] {
  const typedSizes = bySlot(answered.filter(({ part, value }) => isStandardSize(part, value)));
  const mixes = [undefined, ...methodMixes(template)];
  return [new Map<number, Value>(), ...(typedSizes.size > 0 ? [typedSizes] : [])].flatMap((sizes) =>
    mixes.flatMap((mix): Way[] => {
      const values = reference.map((value, slot) => sizes.get(slot) ?? value);
      const way = { values, mix, typed: sizes };
      return (!mix && sizes.size === 0) || workOn(values, template.steps, way) ? [way] : [];
    }),
  );
}

/** How far an answer is from what the mistake gives, or undefined if it is not right after it. */
function missBy({ part, value }: Answered, { values, way }: Mistake): number | undefined {
  const isPinned = way.typed.has(part.of.slot);
  const expected = isPinned ? unlessOutOfRange(() => resultOf(part.of as Step, way, values)) : values[part.of.slot];
  if (expected === undefined) return undefined;
  if (part.kind === "word") return value === expected ? 0 : undefined;
  if (isRoundedUp(part, value, expected)) return (part.standard as number) / 2;
  if (!agrees(part, value, expected)) return undefined;
  const { tolerance, field } = part;
  if (tolerance.kind === "whole") return field.unit.factor / 2;
  const gap = distance(value as number, expected as number, tolerance.period && tolerance.period * field.unit.factor);
  return Math.max(gap, NEAREST * Math.abs((value as number) - field.unit.zero));
}

function trialOf(template: Template, mistake: Mistake, sheet: Sheet): Trial | undefined {
  const affected = stepsAfter(template, mistake.slots);
  const trial: Trial = { mistake, explained: [], fits: [], gain: 0, luck: 1 };
  const lucks: number[] = [];
  for (const answer of sheet.answered) {
    const { part, value } = answer;
    const miss = missBy(answer, mistake);
    const isMissed = sheet.missed.includes(answer);
    const isAffected = affected.includes(part.of as Step);
    // A right answer shows that the student had the right value.
    if (miss === undefined && !isMissed && isAffected && part.kind === "number") return undefined;
    if (miss === undefined || (isMissed && !(isAffected && showsMethod(part, value)))) continue;
    if (part.kind === "number") trial.fits.push({ slot: part.of.slot, miss });
    if (isMissed) trial.explained.push(answer);
    if (!sheet.unexplained.includes(answer)) continue;
    trial.gain++;
    if (part.kind === "number") lucks.push(Math.min(1, (2 * miss) / Math.abs(value as number)));
  }
  // A value that is fitted to one answer gets that answer for nothing.
  const telling = lucks.sort((a, b) => a - b).slice(mistake.kind === "value" ? 1 : 0);
  trial.luck = telling.reduce((product, luck) => product * luck, 1);
  return trial.luck < 1 ? trial : undefined;
}

/** Many places have the same effect on the answers, and those are one try. */
function differentEffects(mistakes: readonly Mistake[], { unexplained }: Sheet): number {
  const effects = mistakes.map(({ values }) =>
    unexplained.reduce(
      (sum, { part }, index) => sum + (index + 1) * Math.log(Math.abs(Number(values[part.of.slot]) || 1)),
      0,
    ),
  );
  return new Set(effects.map((effect) => Math.round(effect * 1e4))).size;
}

function makesSense(template: Template, { mistake, explained }: Trial): boolean {
  const wrong = new Map(mistake.slots.map((slot) => [slot, mistake.values[slot] as Value]));
  return explained.every(({ part }) =>
    isMeaningful(template, mistake.way.values, mistake.values, slotsRead(template, part.of, wrong), { misread: true }),
  );
}

/** The one wrong given or unanswered step that explains several wrong answers, if there is clearly one. */
export function findOneMistake(template: Template, reference: Values, sheet: Sheet): Finding | undefined {
  if (sheet.missed.length < 2 || sheet.unexplained.length === 0) return undefined;
  const places = placesBehind(template, sheet.missed, sheet.answered);
  const ways = waysToWork(template, reference, sheet);
  if (ways.length * places.length * (places.length + 20) * template.operations > MOST_OPERATIONS) return undefined;
  const groups = [
    ways.flatMap((way) => exactMistakes(template, places, way)),
    sheet.unexplained.length > 1 ? ways.flatMap((way) => fittedMistakes(template, places, way, sheet.missed)) : [],
  ];
  const doubtOf = ({ gain }: Trial): number => DOUBT_PER_MISFIT ** (sheet.unexplained.length - gain);
  const believed = groups.flatMap((mistakes) => {
    const trials = mistakes.flatMap((mistake) => trialOf(template, mistake, sheet) ?? []);
    if (trials.length === 0) return [];
    const tries = differentEffects(mistakes, sheet);
    return trials
      .filter((trial) => trial.luck * tries * doubtOf(trial) <= MOST_FOR_GUESS)
      .map((trial) => ({ ...trial, tries }));
  });
  believed.sort((a, b) => b.gain - a.gain || a.luck - b.luck);
  const best = believed.find(
    (trial) =>
      makesSense(template, trial) &&
      chanceForClassmate(template, trial.mistake, trial.fits, trial.tries) * doubtOf(trial) <= MOST_FOR_CLASSMATE,
  );
  if (!best) return undefined;
  const asGood = believed.filter(
    (trial) =>
      trial !== best &&
      trial.gain === best.gain &&
      (trial.mistake.kind === "value") === (best.mistake.kind === "value") &&
      trial.luck <= 5 ** best.gain * best.luck,
  );
  return { mistakes: [best.mistake, ...asGood.map(({ mistake }) => mistake)], explained: best.explained };
}
