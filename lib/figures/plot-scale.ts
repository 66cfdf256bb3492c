import type { NumberStyle } from "@/lib/units/digits";
import { ALL_FIGURES, printNumber, withTrueMinus } from "@/lib/units/print";

export interface Scale {
  ticks: readonly { value: number; text: string }[];
  /** Where a value lies along the axis, from 0 to 1. */
  share(value: number): number;
}

/** Beyond this the span of an axis could overflow. */
export const isPlottable = (value: number): boolean => Math.abs(value) < 1e150;

export function plotNumber(value: number, figures: number, numberStyle?: NumberStyle): string {
  return withTrueMinus(printNumber(value, { figures, numberStyle }));
}

/** An axis that covers the values, ending on ticks at 1, 2 or 5 times a power of ten, with at most about `most` steps. */
export function roundScale(values: readonly number[], most: number, numberStyle?: NumberStyle): Scale {
  let low = values.reduce((least, value) => Math.min(least, value), values[0] ?? 0);
  let high = values.reduce((greatest, value) => Math.max(greatest, value), low);
  if (high - low <= Math.max(1e-6 * Math.abs(high), 1e-150)) {
    const margin = Math.abs(high) > 1e-140 ? Math.abs(high) / 10 : 1;
    [low, high] = [low - margin, high + margin];
  }
  const rough = (high - low) / most;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((multiple) => multiple * power >= rough * (1 - 1e-9)) ?? 10);
  const [first, last] = [Math.floor(low / step + 1e-6), Math.ceil(high / step - 1e-6)];
  const ticks = Array.from({ length: last - first + 1 }, (_, index) => {
    const value = (first + index) * step;
    return { value, text: plotNumber(value, ALL_FIGURES, numberStyle) };
  });
  return { ticks, share: (value) => (value / step - first) / (last - first) };
}
