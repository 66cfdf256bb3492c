import type { FormulaField } from "@/lib/formula/typed/field";
import type { Value } from "@/lib/formula/types";
import type { Path } from "@/lib/templates/faults";
import type { CheckPart, NumberField, Part, Template, Variant } from "@/lib/templates/model";
import type { NumberStyle } from "@/lib/units/digits";
import type { PartMark } from "./marks";
import type { OptionPairs } from "./option-pairs";

export type AnsweredPart = Exclude<Part, CheckPart>;

/** One student's problem, in one version of its template. */
export interface StudentProblem {
  template: Template;
  variant: Variant;
}

/** The same, with the way in which numbers are typed and printed. */
export interface Context extends StudentProblem {
  numberStyle: NumberStyle;
}

/** For a quiz part, `value` is the letters of the options chosen, in alphabetical order. For a formula, it is its text. */
export type ReadAnswer = { kind: "read"; value: Value; readAs: string };
export type Reading = { kind: "blank" } | { kind: "unreadable"; reason: string } | ReadAnswer;

/** What the student fills in. An option's text is Markdown, and `symbol` is TeX. */
export type Input =
  | { kind: "quantity"; symbol: string; field: NumberField; hint: string }
  | { kind: "text"; hint: string }
  | { kind: "formula"; symbol: string; field: FormulaField; hint: string }
  | { kind: "written"; handIn: "text" | "files"; hint: string }
  | { kind: "options"; multiple: boolean; lettered: boolean; options: { value: string; text: string }[] };

export interface MarkingContext extends Context {
  /** The marks that depend on other answers: those of the chain of steps, and those of a design's checks. By name. */
  chainMarks: ReadonlyMap<string, PartMark>;
  checkMarks: ReadonlyMap<string, PartMark>;
}

/** An answer on its way from one version of a problem to another. */
export interface CarriedAnswer {
  from: StudentProblem;
  to: Context;
  oldPart: Part;
  text: string;
  reading: ReadAnswer;
  optionPairs: OptionPairs;
}

export type PlacedText = readonly [path: Path, text: string | undefined];

/** What every kind of part says about itself. */
export interface PartKind<Of extends Part> {
  earnsPoints: boolean;
  /** Whether a student could earn its points by trying each option in turn. */
  isGuessable: boolean;
  /** Its texts that may hold TeX or placeholders, for `check`. */
  texts(part: Of): PlacedText[];
  /** The slots of the values that a student has to work out for it. */
  slotsNeeded(part: Of): readonly number[];
  /** For a regrade's dry run: what it takes for an answer, and how near that must be. */
  describeAnswer(part: Of): string;
  describeTolerance(part: Of, numberStyle: NumberStyle): string | null;
}

/** A kind of part that the student answers. */
export interface AnsweredKind<Of extends Part> extends PartKind<Of> {
  /** False if an answer's text means something only beside the variant that it was given for. */
  answerStandsAlone: boolean;
  /** In characters, if it is not the usual limit. */
  longestAnswer?: number;
  input(part: Of, context: Context): Input;
  /** `typed` is trimmed, and not blank. No reading may depend on a reference value. */
  read(part: Of, typed: string, context: Context): Reading;
  mark(part: Of, answer: ReadAnswer, context: MarkingContext): PartMark;
  /** The right answer as it is displayed. Typed back in, it earns full marks. Empty for a part that staff mark. */
  reference(part: Of, context: Context): string;
  /** The text that means, at this part, what the answer meant at the old one. */
  carry(part: Of, answer: CarriedAnswer): string;
}
