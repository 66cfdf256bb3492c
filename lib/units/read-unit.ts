import { ResultCache } from "@/lib/support/cache";
import { plainCharacters } from "./characters";
import { combine, type Dimension, PURE } from "./dimension";
import { superscript } from "./print";
import { NO_UNIT, type Unit } from "./unit";
import { type Factor, splitUnit } from "./unit-syntax";
import { type Piece, readWord } from "./unit-words";

export interface UnitReading {
  unit: Unit;
  repairs: number;
  /** False when it needs a prefix that engineers seldom put on that unit, as in Mm or nm. */
  usual: boolean;
}

interface Candidate {
  terms: readonly { piece: Piece; power: number }[];
  dimension: Dimension;
  angle: number;
  repairs: number;
  usual: boolean;
  cost: number;
}

const LONGEST_UNIT = 100;
const MOST_CANDIDATES = 40;

function extend(sofar: Candidate, factor: Factor, pieces: readonly Piece[], repairs: number, shown: Unit): Candidate {
  const next = { ...sofar, repairs: sofar.repairs + repairs, cost: sofar.cost + repairs * 1000 };
  pieces.forEach((piece, index) => {
    // In kgm2 only the metre is squared.
    const power = (index === pieces.length - 1 ? factor.power : 1) * (factor.below ? -1 : 1);
    next.terms = [...next.terms, { piece, power }];
    next.dimension = combine(next.dimension, piece.base.dimension, power);
    next.angle += (piece.base.angle ?? 0) * power;
    const isShown = shown.text.split(/[·/()²³⁴]/).includes(piece.symbol);
    next.usual &&= isShown || piece.usual;
    next.cost += isShown ? 1 : piece.usual ? 2 : 10;
  });
  return next;
}

function printTerms(terms: Candidate["terms"]): string {
  const side = (sign: number): string[] =>
    terms
      .filter(({ power }) => Math.sign(power) === sign)
      .map(({ piece: { symbol }, power }) => {
        const size = Math.abs(power);
        const alone = symbol.includes("/") && (terms.length > 1 || power !== 1) ? `(${symbol})` : symbol;
        return size === 1 ? alone : alone + (Number.isInteger(size) ? superscript(size) : `^${size}`);
      });
  const above = side(1).join("·");
  const below = side(-1);
  if (below.length === 0) return above;
  return `${above || "1"}/${below.length > 1 ? `(${below.join("·")})` : below[0]}`;
}

function toUnit({ terms, dimension, angle }: Candidate): Unit {
  const lone = terms.length === 1 && terms[0]?.power === 1 ? terms[0].piece : undefined;
  const factor = terms.reduce((product, { piece, power }) => product * piece.factor ** power, 1);
  return { text: printTerms(terms), factor, dimension, angle, zero: lone?.base.zero ?? 0 };
}

function readFactors(factors: readonly Factor[], shown: Unit): Candidate[] {
  let candidates: Candidate[] = [{ terms: [], dimension: PURE, angle: 0, repairs: 0, usual: true, cost: 0 }];
  for (const factor of factors) {
    const words = readWord(factor.word);
    candidates = candidates
      .flatMap((sofar) => words.map(({ pieces, repairs }) => extend(sofar, factor, pieces, repairs, shown)))
      .sort((a, b) => a.cost - b.cost)
      .slice(0, MOST_CANDIDATES);
  }
  return candidates;
}

/** Every way to read a unit, likeliest first: exact spellings, then repairs of letter case, nearest to `shown`. */
export function unitReadings(text: string, shown: Unit = NO_UNIT): UnitReading[] {
  if (text.length > LONGEST_UNIT) return [];
  const plain = plainCharacters(text);
  return (plain.includes("/") ? [true, false] : [true])
    .flatMap((slashTakesRest) => {
      const factors = splitUnit(plain, slashTakesRest);
      return factors ? readFactors(factors, shown) : [];
    })
    .sort((a, b) => a.cost - b.cost)
    .map((candidate) => ({ unit: toUnit(candidate), repairs: candidate.repairs, usual: candidate.usual }));
}

const stated = new ResultCache<Unit | undefined>(500);

/** A unit as a template states it: the spelling must be exact, since no dimension is known to repair it by. */
export function findUnit(text: string): Unit | undefined {
  if (text.trim() === "" || text.trim() === "1") return NO_UNIT;
  return stated.get(text, () => unitReadings(text).find((reading) => reading.repairs === 0)?.unit);
}

export function unknownUnitMessage(text: string): string {
  const repaired = unitReadings(text)[0];
  return `"${text}" is not a unit${repaired ? `; did you mean ${repaired.unit.text}?` : "."}`;
}

/** For units that the program itself names. */
export function unitOf(text: string): Unit {
  const unit = findUnit(text);
  if (!unit) throw new Error(unknownUnitMessage(text));
  return unit;
}
