import { unitReadings } from "./read-unit";
import { NO_UNIT, type Unit } from "./unit";

/** A number in a sentence, with the unit that follows it. */
export interface QuantityInText {
  from: number;
  to: number;
  /** As it is written, with its sign. */
  number: string;
  unit: Unit;
}

const NUMBER =
  /(?<![\p{L}\d_.,^/])(?:(?<![\d)] ?)[-−])?(?:\d{1,3}(?:[ \u00a0\u2009\u202f]\d{3})+(?![\d.,]\d)|\d+(?:[.,]\d+)*)(?: ?[×x] ?10(?:\^-?\d+|⁻?[⁰¹²³⁴-⁹]+))?(?![\d⁰¹²³⁴-⁹])/gu;
/** English words that are also units. */
const WORDS = /^(?:at|in (?!\/)[a-z]|[aAT]s?\b|P\b|C\b|F\b|[rt]\b(?![./])|turn\b|second\b(?= [a-z])|lit\b)/;
const MOST_WORDS = 4;

/** The unit that `text` starts with, and how many characters it takes. */
export function leadingUnit(text: string): { unit: Unit; length: number } | undefined {
  const [gap = ""] = /^[ \u00a0\u2009\u202f-]?/.exec(text) ?? [];
  const [line = ""] = /^[^\n,;:{$]{0,40}/.exec(text.slice(gap.length)) ?? [];
  if (WORDS.test(line)) return undefined;
  const ends = [...line.matchAll(/[\p{L}°%²³⁴\d)](?=[ .?!)]|$)/gu)]
    .map(({ index }) => index + 1)
    .slice(0, MOST_WORDS + 2);
  for (const end of ends.toReversed()) {
    const written = line.slice(0, end);
    if (/\. | (?:in|at|a|t|r)$| (?:in|at) |^\(/i.test(written)) continue;
    const reading = unitReadings(written).find(({ repairs, usual }) => repairs === 0 && usual);
    if (!reading) continue;
    const isAbbreviation = /\.\w$/.test(written) && /^\. +[a-z]|^\.,/.test(text.slice(gap.length + end));
    return { unit: reading.unit, length: gap.length + end + Number(isAbbreviation) };
  }
  return undefined;
}

export function quantitiesInText(text: string): QuantityInText[] {
  const found: QuantityInText[] = [];
  for (const { 0: number, index: from } of text.matchAll(NUMBER)) {
    if (from < (found.at(-1)?.to ?? 0)) continue;
    const end = from + number.length;
    const { unit = NO_UNIT, length = 0 } = leadingUnit(text.slice(end, end + 50)) ?? {};
    if (length > 0 || !/^\p{L}/u.test(text.slice(end, end + 1))) found.push({ from, to: end + length, number, unit });
  }
  return found;
}
