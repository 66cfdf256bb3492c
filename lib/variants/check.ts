import type { Value } from "@/lib/formula/types";
import type { ChainPart } from "@/lib/marking/accept";
import { compileTemplate } from "@/lib/templates/compile";
import { type Fault, TemplateError } from "@/lib/templates/faults";
import type { Template } from "@/lib/templates/model";
import { valueText, wordOf } from "@/lib/templates/print-value";
import { doubtBehind, magnifyingStep } from "./blame";
import { designWarnings } from "./check-design";
import { textFaults, textWarnings } from "./check-text";
import { openDoubts } from "./doubts/doubts";
import { exampleFaults } from "./examples";
import { twinObjections } from "./fairness";
import { type Finding, placed } from "./finding";
import { type LazyDesign, tryLazyDesigns } from "./lazy/lazy-designs";
import { Survey } from "./survey";

const DEFAULT_VARIANTS = 1000;
/** The share of numeric parts that a classmate's answers may get right before it is worth a warning. */
const COPIER_WARNING = 0.1;
/** The same for the share of parts that follow through, from a classmate's whole sheet and from random answers. */
const COPIER_FOLLOWS_WARNING = 0.1;
const GUESS_FOLLOWS_WARNING = 0.02;
/** Among fewer sheets than this, one lucky answer would pass those shares. */
const FEWEST_SHEETS = 100;
/** A check ends early once its draws, or their operations, pass these for each variant asked for. */
const DRAWS_A_VARIANT = 50;
const OPERATIONS_A_VARIANT = 30_000;

const HISTOGRAM_BINS = 20;

export type AnswerSpread =
  /** `histogram` counts the answers in equal bins from the least to the greatest. */
  | { kind: "number"; name: string; least: string; median: string; greatest: string; histogram: number[] }
  | { kind: "word"; name: string; shares: Record<string, number> };

export interface CheckReport {
  faults: Fault[];
  warnings: Fault[];
  /** These two are absent when the template does not compile. */
  about?: { title: string; image?: string; images?: string[] };
  survey?: {
    variants: number;
    draws: number;
    keptShare: number;
    distinct: number;
    rejections: { line: number; reason: string; share: number }[];
    answers: AnswerSpread[];
    /** What a neighbour's reference answers earn: the mean score, and the shares of parts that are correct and that follow through. */
    classmate: { score: number; correctShare: number; followThroughShare: number };
    /** The share of parts at which random answers are taken for a follow-through. */
    guesses: { followThroughShare: number };
    /** For a design problem, what designs made with no calculation earn, best first. */
    lazyDesigns?: LazyDesign[];
  };
}

function histogramOf(sorted: Float64Array): number[] {
  const least = sorted[0] as number;
  const range = (sorted.at(-1) as number) - least;
  const counts = new Array<number>(range > 0 ? HISTOGRAM_BINS : 1).fill(0);
  for (const value of sorted) {
    const bin = Math.min(counts.length - 1, Math.floor(((value - least) / range) * counts.length) || 0);
    counts[bin] = (counts[bin] as number) + 1;
  }
  return counts;
}

function spreadOf(template: Template, part: ChainPart, seen: readonly Value[]): AnswerSpread {
  if (part.kind === "word") {
    const share = (word: string): number => seen.filter((value) => wordOf(value) === word).length / seen.length;
    return { kind: "word", name: part.name, shares: Object.fromEntries(part.words.map((word) => [word, share(word)])) };
  }
  const sorted = Float64Array.from(seen as number[]).sort();
  const at = (share: number): string =>
    valueText(template, part.of, sorted[Math.floor(share * (sorted.length - 1))] as number);
  return {
    kind: "number",
    name: part.name,
    least: at(0),
    median: at(0.5),
    greatest: at(1),
    histogram: histogramOf(sorted),
  };
}

function failureAdvice(template: Template, { failure, tooDelicate }: Survey): string {
  if (failure?.blamed.kind !== "careful" || !tooDelicate) return "";
  const step = magnifyingStep(template, tooDelicate);
  if (!step) return " Widen the tolerance.";
  return ` The error grows in step ${step.name}. Check its formula, keep it clear of a small difference with a condition, or widen the tolerance.`;
}

function drawFaults(template: Template, survey: Survey): Finding[] {
  const zeros = survey
    .partsThatReachZero()
    .map(
      (part): Finding => [
        part.path,
        `${part.name} can be zero, where a relative tolerance allows nothing. Give an absolute tolerance, or require it to stay clear of zero.`,
      ],
    );
  const samples = survey.rejections
    .commonestFirst()
    .filter(({ objection }) => objection.kind === "sample")
    .map(
      ({ objection, count }): Finding => [objection.path, `In ${count} of ${survey.draws} draws ${objection.reason}.`],
    );
  const { failure } = survey;
  const unexplained = failure && failure.blamed.kind !== "zero" && failure.blamed.kind !== "sample";
  return [
    ...zeros,
    ...samples,
    ...(unexplained ? [[failure.blamed.path, failure.message + failureAdvice(template, survey)] as const] : []),
  ];
}

function followThroughWarnings(survey: Survey): Finding[] {
  const shares = survey.followThroughShares();
  if (!shares || survey.copiers.count < FEWEST_SHEETS) return [];
  const warning = (answers: string, share: number, advice: string): Finding => [
    ["ask"],
    `${answers} follow through on ${Number((share * 100).toFixed(1))} % of parts. ${advice}`,
  ];
  return [
    ...(shares.classmate >= COPIER_FOLLOWS_WARNING
      ? [warning("A classmate's answers", shares.classmate, "Draw more of the givens, or give them more values.")]
      : []),
    ...(shares.guesses >= GUESS_FOLLOWS_WARNING
      ? [warning("Random answers", shares.guesses, "Tighten the tolerances, or ask for fewer answers that are words.")]
      : []),
  ];
}

function reportOf(template: Template, survey: Survey, asked: number, lazyDesigns: LazyDesign[]): CheckReport {
  const { copiers, draws, kept } = survey;
  const correctShare = copiers.numberPartsCorrect / Math.max(1, copiers.numberParts);
  const followed = survey.followThroughShares();
  const copying: Finding = [
    ["ask"],
    `A classmate's answers are correct on ${Math.round(correctShare * 100)} % of numeric parts. Widen the ranges or tighten the tolerances.`,
  ];
  const [commonest] = survey.rejections.commonestFirst();
  const cutShort: Finding[] =
    commonest && kept < asked && !survey.failure
      ? [
          [
            commonest.objection.path,
            `The check stopped at ${kept} variants, as they took ${draws} draws. Most often ${commonest.objection.reason}.`,
          ],
        ]
      : [];
  const twins = [...(survey.first ? twinObjections(template, survey.first.values) : [])].map(
    ({ path, reason }): Finding => [path, `In every draw ${reason}. Reword one of them.`],
  );
  const place = (finding: Finding): Fault => placed(template, finding);
  const doubts = openDoubts(template, survey);
  const blamed = (fault: Fault): Fault => {
    const doubt = doubtBehind(template, fault, doubts);
    if (!doubt) return fault;
    return {
      ...doubt,
      confirm: undefined,
      message: `Step ${doubt.path[1]} is the likely reason why the variants fail. ${doubt.message}`,
    };
  };
  const others = [
    ...(correctShare >= COPIER_WARNING ? [copying] : []),
    ...followThroughWarnings(survey),
    ...twins,
    ...cutShort,
    ...textWarnings(template),
    ...designWarnings(template, lazyDesigns),
  ];
  return {
    faults: [
      ...drawFaults(template, survey).map(place).map(blamed),
      ...[...exampleFaults(template), ...(survey.first ? textFaults(template, survey.first) : [])].map(place),
    ],
    warnings: [...doubts, ...others.map(place)],
    about: {
      title: template.title,
      image: template.image?.file,
      images: template.data.images && Object.values(template.data.images).map(({ file }) => file),
    },
    survey: {
      variants: kept,
      draws,
      keptShare: kept / draws,
      distinct: survey.distinct.size,
      rejections: survey.rejections.commonestFirst().map(({ objection: { path, reason }, count }) => ({
        line: template.lineOf(path),
        reason,
        share: count / draws,
      })),
      answers: kept === 0 ? [] : [...survey.answers].map(([part, seen]) => spreadOf(template, part, seen)),
      classmate: {
        score: copiers.score / Math.max(1, copiers.count),
        correctShare,
        followThroughShare: followed?.classmate ?? 0,
      },
      guesses: { followThroughShare: followed?.guesses ?? 0 },
      ...(lazyDesigns.length > 0 && { lazyDesigns }),
    },
  };
}

/** The check, pausing after each variant to give the share of it that is done. */
export function* checkInSteps(source: string, variants: number = DEFAULT_VARIANTS): Generator<number, CheckReport> {
  let template: Template;
  try {
    template = compileTemplate(source);
  } catch (error) {
    if (error instanceof TemplateError) return { faults: [...error.faults], warnings: [] };
    throw error;
  }
  const survey = new Survey(template);
  const mostDraws =
    Math.max(variants, DEFAULT_VARIANTS) * Math.min(DRAWS_A_VARIANT, OPERATIONS_A_VARIANT / template.operations);
  for (let index = 0; index < variants && survey.draws < mostDraws && survey.add(`check/${index}`); index++) {
    yield Math.min(1, Math.max((index + 1) / variants, survey.draws / mostDraws));
  }
  if (survey.failure) return reportOf(template, survey, variants, []);
  const search = tryLazyDesigns(template);
  let searched = search.next();
  for (; !searched.done; searched = search.next()) yield 1;
  return reportOf(template, survey, variants, searched.value);
}

/** Compiles a template and draws it many times, to show that every student would get a fair problem. */
export function checkTemplate(source: string, variants: number = DEFAULT_VARIANTS): CheckReport {
  const steps = checkInSteps(source, variants);
  let step = steps.next();
  while (!step.done) step = steps.next();
  return step.value;
}
