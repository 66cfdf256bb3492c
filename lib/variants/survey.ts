import type { Value } from "@/lib/formula/types";
import { type ChainPart, chainParts, isRight } from "@/lib/marking/accept";
import { mark } from "@/lib/marking/mark";
import { referenceAnswers } from "@/lib/marking/reference";
import type { Answers, Marks } from "@/lib/parts/marks";
import type { NumberPart, Template, Values, Variant } from "@/lib/templates/model";
import { withUnit } from "@/lib/units/print";
import { fromSi } from "@/lib/units/unit";
import { type Attempt, drawVariant, NoFairVariant, randomFrom, Tally } from "./draw";
import { needsNonZero } from "./fairness";
import { reachesZero } from "./find-zero";

/** How many neighbouring variants are marked in full against each other. Marking wrong answers is the slow part. */
const MOST_COPIERS = 200;
const COPIERS_OPERATIONS = 50_000_000;
const SEARCHED_OPERATIONS = 50_000;

function followThroughsIn({ parts }: Marks): number {
  return Object.values(parts).filter(({ verdict }) => verdict === "follow-through").length;
}

/** What many draws of one template come to. */
export class Survey {
  draws = 0;
  kept = 0;
  readonly rejections = new Tally();
  readonly distinct = new Set<string>();
  readonly answers: ReadonlyMap<ChainPart, Value[]>;
  readonly copiers = { count: 0, score: 0, numberParts: 0, numberPartsCorrect: 0 };
  failure?: NoFairVariant;
  first?: Variant;
  /** The first draw that a careful student would have got wrong. */
  tooDelicate?: Values;
  /** Over the draws that meet `require`, each relative part's signs: -1, 0 or 1. */
  private readonly signs = new Map<NumberPart, Set<number>>();
  private classmate?: Variant;
  private readonly followed = { classmate: 0, guesses: 0 };
  private readonly random = randomFrom("guesses");

  constructor(private readonly template: Template) {
    this.answers = new Map(chainParts(template).map((part) => [part, []]));
  }

  /** Draws one more variant. False once it is plain that there is no fair one. */
  add(seed: string): boolean {
    try {
      this.keep(drawVariant(this.template, seed, { observe: (tried) => this.observe(tried) }));
      return true;
    } catch (error) {
      if (!(error instanceof NoFairVariant)) throw error;
      this.failure = error;
      return false;
    }
  }

  partsThatReachZero(): ChainPart[] {
    const searchable = this.template.operations * this.signs.size <= SEARCHED_OPERATIONS;
    return [...this.signs]
      .filter(([part, signs]) => signs.has(0) || (signs.size > 1 && searchable && reachesZero(this.template, part)))
      .map(([part]) => part);
  }

  /** The share of parts that follow through, from a classmate's whole sheet and from guesses. Null with nothing to follow. */
  followThroughShares(): { classmate: number; guesses: number } | null {
    const { classmate, guesses } = this.followed;
    const parts = this.copiers.count * this.answers.size;
    return parts > 0 && this.answers.size > 1 ? { classmate: classmate / parts, guesses: guesses / parts } : null;
  }

  private observe({ values, objection }: Attempt): void {
    this.draws++;
    if (objection?.kind === "careful") this.tooDelicate ??= values;
    if (objection) this.rejections.add(objection);
    if (values && objection?.kind !== "require") this.measure(values);
  }

  private measure(values: Values): void {
    for (const part of this.answers.keys()) {
      if (!needsNonZero(part)) continue;
      const sign = Math.sign(fromSi(values[part.of.slot] as number, part.field.unit));
      this.signs.set(part, (this.signs.get(part) ?? new Set<number>()).add(sign));
    }
  }

  private keep(variant: Variant): void {
    this.kept++;
    this.first ??= variant;
    const givens = this.template.givens.map(({ slot }) => variant.values[slot]);
    this.distinct.add(JSON.stringify([givens, variant.order]));
    for (const [part, seen] of this.answers) seen.push(variant.values[part.of.slot] as Value);
    if (this.classmate) this.copy(this.classmate, variant);
    this.classmate = variant;
  }

  private copy(classmate: Variant, variant: Variant): void {
    const { template, copiers } = this;
    for (const part of this.answers.keys()) {
      if (part.kind !== "number") continue;
      copiers.numberParts++;
      if (isRight(template, variant.values, part, classmate.values[part.of.slot] as Value))
        copiers.numberPartsCorrect++;
    }
    const weight = template.parts.length ** 2 * (template.operations + 10 * template.bySlot.length);
    if (copiers.count >= Math.min(MOST_COPIERS, COPIERS_OPERATIONS / weight)) return;
    copiers.count++;
    const answers = referenceAnswers(template, classmate);
    const copied = mark(template, variant, answers);
    copiers.score += copied.score;
    if (this.answers.size < 2) return;
    this.followed.classmate += followThroughsIn(copied);
    this.followed.guesses += followThroughsIn(mark(template, variant, { ...answers, ...this.guessesAt(variant) }));
  }

  /** Each number is within a factor of ten of the right one. */
  private guessesAt({ values }: Variant): Answers {
    const numbers = [...this.answers.keys()].filter((part) => part.kind === "number");
    const guess = ({ of }: NumberPart): number =>
      fromSi(values[of.slot] as number, of.unit) * 100 ** (this.random() - 0.5);
    return Object.fromEntries(numbers.map((part) => [part.name, withUnit(guess(part).toPrecision(4), part.of.unit)]));
  }
}
