import type { NumberStyle } from "@/lib/units/digits";

type EngineVerdict = "correct" | "follow-through" | "partly-correct" | "incorrect" | "unreadable" | "blank";
/** Only for written work. It is `received` if it is worth no points, and so never awaits marking. */
type StaffVerdict = "awaiting" | "received";
export type Verdict = EngineVerdict | StaffVerdict;

export interface PartMark {
  verdict: Verdict;
  /** The share of the part's points earned, 0 to 1. */
  credit: number;
  /** The answer as it was understood, or null if it was not. */
  readAs: string | null;
  slip: string | null;
  /** Markdown. It never holds the reference value. */
  feedback: string;
  /** Present once a member of staff has marked the part. */
  byStaff?: StaffFeedback;
}

export interface StaffFeedback {
  /** `text` is Markdown, and `share` is how much of the item's points was given. */
  rubric: { text: string; points: number; share: number }[];
  /** The part's points in its template. */
  outOf: number;
  /** Plain text. */
  comment: string;
}

export interface Marks {
  /** The share of the problem's points earned, 0 to 1. */
  score: number;
  parts: Record<string, PartMark>;
}

/** The text typed for each part, by its name. */
export type Answers = Readonly<Record<string, string>>;

export interface MarkingRules {
  numberStyle: NumberStyle;
  /** What a follow-through earns, as a share of the part's points. */
  followThroughCredit: number;
  /** Set for a submission that was first marked without the search for one mistake, until it is regraded. */
  withoutSearch?: boolean;
}

export const DEFAULT_RULES: MarkingRules = { numberStyle: "point", followThroughCredit: 1 };

export function partMark(verdict: Verdict, readAs: string | null, rest: Partial<PartMark> = {}): PartMark {
  return { verdict, credit: verdict === "correct" ? 1 : 0, readAs, slip: null, feedback: "", ...rest };
}

export function partsAwaiting({ parts }: Pick<Marks, "parts">): string[] {
  return Object.keys(parts).filter((name) => parts[name]?.verdict === "awaiting");
}

export function isRightOrFollows(verdict: Verdict | undefined): boolean {
  return verdict === "correct" || verdict === "follow-through";
}
