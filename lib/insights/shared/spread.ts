import { LRUCache } from "lru-cache";
import { withPauses } from "@/lib/support/yielding";
import type { NumberPart, Template, Values } from "@/lib/templates/model";
import { rework } from "@/lib/templates/solve";
import { drawVariant, NoFairVariant } from "@/lib/variants/draw";
import { centred, dot, residuals, runLengths } from "../statistics";

const SAMPLE = 200;
const FEWEST_USABLE = 20;

/** Sorted logarithms about their mean. */
interface Scatter {
  sorted: number[];
  deviation: number;
}

function scatterOf(logs: readonly number[]): Scatter {
  const sorted = centred(logs).sort((a, b) => a - b);
  return { sorted, deviation: Math.sqrt(dot(sorted, sorted) / sorted.length) };
}

/**
 * The chance of landing within `width` of a given value: at the peak of a bell curve or, where the givens' grids make
 * values repeat, as often as two of the sample do.
 */
function chanceWithin({ sorted, deviation }: Scatter, width: number): number {
  const count = sorted.length;
  if (count < FEWEST_USABLE) return 1;
  const closePairs = runLengths(sorted, width).reduce((sum, length) => sum + length - 1, 0);
  const atPeak = (2 * width) / (deviation * Math.sqrt(2 * Math.PI));
  return Math.min(1, Math.max(atPeak, closePairs / ((count * (count - 1)) / 2)));
}

function logOf(values: Values | undefined, { of }: NumberPart): number {
  return Math.log(Math.abs(Number(values?.[of.slot])));
}

/** How widely the answers of one template version differ between students. */
export class Spread {
  private readonly scatters = new LRUCache<string, Scatter[]>({ max: 2000 });

  private constructor(
    private readonly template: Template,
    private readonly sample: readonly Values[],
  ) {}

  /** From the class's variants, made up to a fair sample with fresh draws. */
  static async of(template: Template, known: readonly Values[]): Promise<Spread> {
    const sample = known.slice(0, SAMPLE);
    const seeds = Array.from({ length: SAMPLE - sample.length }, (_, index) => `spread/${index}`);
    try {
      for await (const seed of withPauses(seeds)) sample.push(drawVariant(template, seed).values);
    } catch (error) {
      if (!(error instanceof NoFairVariant)) throw error;
    }
    return new Spread(template, sample);
  }

  /** The chance that a classmate's answer to `part` fits within `width`, given that their `earlier` ones do. */
  chanceOfFit(part: NumberPart, earlier: readonly NumberPart[], width: number): number {
    const key = [...earlier, part].map(({ name }) => name).join(" ");
    const scatters = this.scatters.get(key) ?? [this.beyondTrend(part, earlier), ...this.workedOn(part, earlier)];
    this.scatters.set(key, scatters);
    return Math.max(...scatters.map((scatter) => chanceWithin(scatter, width)));
  }

  /** Parts that share givens rise and fall together, and only what is left over is new. */
  private beyondTrend(part: NumberPart, earlier: readonly NumberPart[]): Scatter {
    const usable = this.sample.filter((values) => [part, ...earlier].every((it) => Number.isFinite(logOf(values, it))));
    const column = (it: NumberPart): number[] => usable.map((values) => logOf(values, it));
    return scatterOf(residuals(column(part), earlier.map(column)));
  }

  /** A part worked from earlier ones varies only by the further givens that it reads, which may be none. */
  private workedOn(part: NumberPart, earlier: readonly NumberPart[]): Scatter[] {
    const slots = earlier.map(({ of }) => of.slot).filter((slot) => part.of.ancestors.includes(slot));
    if (slots.length === 0) return [];
    const put = new Map(slots.map((slot) => [slot, this.sample[0]?.[slot] as number]));
    const logs = this.sample.map((values) => logOf(rework(this.template, values, part.of, { put }), part));
    return [scatterOf(logs.filter(Number.isFinite))];
  }
}
