import { Mistake, type Path } from "./faults";
import { setting } from "./repairs";

const COMMA_NUMBER = /^(\s*[-−]?\d+),(\d+)([^\d,()]*)$/;

/** Whether its comma could also be grouping thousands, as in 1,500. */
export function hasTwoReadings(text: string): boolean {
  return /^\s*[-−]?[1-9]\d{0,2},\d{3}(?!\d)/.test(text);
}

/** `0,35` as `0.35`. Anything else, and a number with two readings, stays as it is. */
export function commaToPoint(text: string): string {
  return hasTwoReadings(text) ? text : text.replace(COMMA_NUMBER, "$1.$2$3");
}

/** The same for a number field, which must not be left with two readings. */
export function withDecimalPoint(text: string, path: Path): string {
  if (!COMMA_NUMBER.test(text) || !hasTwoReadings(text)) return commaToPoint(text);
  const readings = [text.replace(",", ""), text.replace(",", ".")];
  throw new Mistake(path, `${text} could be ${readings.join(" or ")}. Write the one that you mean.`).offering(
    ...readings.map((reading) => setting(`Write ${reading}`, path, reading)),
  );
}
