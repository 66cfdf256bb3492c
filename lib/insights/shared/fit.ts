import { sameDimension } from "@/lib/units/dimension";
import { numberParts } from "../work";
import { roundingOf, type Sheet, type SheetAnswer } from "./sheets";
import type { Spread } from "./spread";

/** How far from an answer, as a share of it, a classmate's number may lie and still fit. */
export type Reach = (entry: SheetAnswer) => number;

/** The classmate's number, rounded. A little is added for one that was rounded twice. */
const ROUNDED: Reach = (entry) => Math.min(0.1, 1.1 * roundingOf(entry, Math.max(3, entry.figures)));
/** Rounded harder, cut short, or worked out from the classmate's givens with rounded steps. */
const ROUGH: Reach = (entry) => Math.min(0.1, roundingOf(entry, Math.max(2, entry.figures)) + 0.005);
export const REACHES: readonly Reach[] = [ROUNDED, ROUGH];

export interface FittingPart {
  own: SheetAnswer;
  theirs: SheetAnswer;
  width: number;
  /** False when the student's own givens and earlier answers lead to the same number. */
  telling: boolean;
}

function fittingParts(sheet: Sheet, source: Sheet, reach: Reach): FittingPart[] {
  const fitting: FittingPart[] = [];
  for (const [name, theirs] of source.entries) {
    const own = sheet.entries.get(name);
    if (!own) continue;
    const width = reach(own);
    const isNear = (a: number, b: number): boolean => Math.abs(a / b - 1) <= width;
    if (!isNear(theirs.value, own.value)) continue;
    if (!sameDimension(own.part.of.unit.dimension, theirs.part.of.unit.dimension)) continue;
    // With equal givens, the same slip gives the same wrong answer.
    const sameReference = isNear(
      source.work.variant.values[theirs.part.of.slot] as number,
      sheet.work.variant.values[own.part.of.slot] as number,
    );
    const telling = !sameReference && !own.workedOn.some((result) => isNear(result, own.value));
    // Two people who both type a round number agree far more often than its digits suggest.
    fitting.push({ own, theirs, telling, width: Math.max(width, roundingOf(theirs, theirs.figures)) });
  }
  return fitting;
}

/** Copied mistakes appear on both sheets. They belong to the one whose givens they were worked from. */
function isOrigin(sheet: Sheet, source: Sheet, fitting: readonly FittingPart[]): boolean {
  if (!source.attempt || !sheet.attempt) return true;
  const theirs = fitting.filter((part) => part.theirs.ownWork).length;
  const own = fitting.filter((part) => part.own.ownWork).length;
  return theirs > own || (theirs > 0 && theirs === own && source.attempt.receivedAt < sheet.attempt.receivedAt);
}

/** The parts on which a submission fits a classmate's sheet, or none if ordinary slips account for them. */
export function fitBetween(sheet: Sheet, source: Sheet, reach: Reach): FittingPart[] {
  const fitting = fittingParts(sheet, source, reach);
  const wrong = fitting.filter(({ own, telling }) => telling && own.standing !== "right");
  const isEvidence =
    wrong.some(({ own }) => own.standing === "unexplained") &&
    wrong.length >= Math.min(2, numberParts(sheet.work.template).length) &&
    isOrigin(sheet, source, fitting);
  return isEvidence ? fitting : [];
}

/** The chance that one sheet, picked blind, fits this well: on these parts or as many others, at either reach. */
export function chanceOfFit(sheet: Sheet, fitting: readonly FittingPart[], spread: Spread): number {
  const parts = fitting.map(({ theirs }) => theirs.part);
  let chance = fitting.reduce(
    (product, { theirs, width, telling }, at) =>
      telling ? product * spread.chanceOfFit(theirs.part, parts.slice(0, at), width) : product,
    1,
  );
  // Any parts might have been the ones to miss, and any number of them: none gets half the odds, one a quarter…
  const misses = sheet.entries.size - fitting.length;
  for (let miss = 1; miss <= misses; miss++) chance *= (2 * (fitting.length + miss)) / miss;
  return chance * 2 * REACHES.length;
}
