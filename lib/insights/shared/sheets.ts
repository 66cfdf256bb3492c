import { agrees } from "@/lib/marking/accept";
import { carriedInto, resultsOf, usesOwnGivens } from "@/lib/marking/follow-through";
import type { NumberPart } from "@/lib/templates/model";
import { fromSi } from "@/lib/units/unit";
import { type Attempt, numberParts, typedNumbers, type VariantWork } from "../work";

/** How a number stands to the variant of the student whose sheet it is on. */
export type AnswerClass = "right" | "follows" | "slip" | "unexplained";

export interface SheetAnswer {
  part: NumberPart;
  /** In SI units, and never zero. */
  value: number;
  /** The significant figures that it seems to be given to. */
  figures: number;
  standing: AnswerClass;
  /** Whether it shows working from this student's givens. */
  ownWork: boolean;
  /** What the sheet's earlier answers lead to, with this student's givens. */
  workedOn: readonly number[];
}

/** The numbers of one submission, or with no `attempt` a variant's reference answers. By part, in working order. */
export interface Sheet {
  work: VariantWork;
  attempt?: Attempt;
  entries: ReadonlyMap<string, SheetAnswer>;
}

/** Further figures would claim more than a sample of variants can tell about chance. */
const MOST_FIGURES = 4;

function figuresIn(shown: number): number {
  const digits = Math.abs(shown)
    .toExponential(9)
    .replace(/\.|e.*/g, "");
  return Math.min(MOST_FIGURES, Math.max(1, digits.replace(/0+$/, "").length));
}

/** How far rounding to so many figures can move an entry, as a share of it. */
export function roundingOf({ part, value }: SheetAnswer, figures: number): number {
  const { unit } = part.field;
  const exponent = Math.floor(Math.log10(Math.abs(fromSi(value, unit)) || 1) + 1e-9);
  return (0.5 * 10 ** (exponent - figures + 1) * unit.factor) / Math.abs(value);
}

export function referenceSheet(work: VariantWork): Sheet {
  const entries = new Map<string, SheetAnswer>();
  for (const part of numberParts(work.template)) {
    const value = work.variant.values[part.of.slot] as number;
    if (value === 0) continue;
    entries.set(part.name, { part, value, figures: MOST_FIGURES, standing: "right", ownWork: true, workedOn: [] });
  }
  return { work, entries };
}

export function typedSheet(work: VariantWork, attempt: Attempt): Sheet {
  const { template, variant } = work;
  const numbers = typedNumbers(work, attempt);
  const entries = new Map<string, SheetAnswer>();
  const earlier = new Map<number, number>();
  const figuresOf = ({ name, field }: NumberPart): number => figuresIn(fromSi(numbers.get(name) ?? 0, field.unit));
  const usualFigures = Math.min(3, Math.max(...numberParts(template).map(figuresOf)));
  for (const part of numberParts(template)) {
    const value = numbers.get(part.name);
    if (!value) continue;
    const { verdict, slip } = attempt.parts[part.name] ?? {};
    const carried = carriedInto(part.of, verdict === "correct" ? new Map() : earlier);
    const workedOn = carried.size > 0 ? (resultsOf(template, variant.values, part.of, carried) as number[]) : [];
    // The marker withholds follow-through from a sheet with no work of its own, so its verdict alone will not do.
    const follows = verdict === "follow-through" || workedOn.some((result) => agrees(part, value, result));
    const standing = verdict === "correct" ? "right" : follows ? "follows" : slip ? "slip" : "unexplained";
    const ownWork = standing !== "unexplained" && usesOwnGivens(template, part.of, carried);
    // A worked 1400 beside 1130 is three figures that end in a zero. An unexplained one may be a round guess.
    const figures = Math.max(figuresOf(part), standing === "unexplained" ? 1 : usualFigures);
    entries.set(part.name, { part, value, figures, standing, ownWork, workedOn });
    earlier.set(part.of.slot, value);
  }
  return { work, attempt, entries };
}

/** Whether a submission holds only the reference answers, rounded, and so nothing else to copy. */
export function repeatsReference({ work, entries }: Sheet): boolean {
  return [...entries.values()].every((entry) => {
    const reference = work.variant.values[entry.part.of.slot] as number;
    return Math.abs(reference / entry.value - 1) <= roundingOf(entry, Math.max(3, entry.figures));
  });
}
