// A question as the readers understand it, whichever system it came from. All its texts are our Markdown.
import { Refusal } from "@/lib/support/refusal";

/** Why one question cannot be imported. The others go on. */
export class LeftOut extends Error {}

/** Even a fault of our own costs only the question that met it. */
export function reasonFor(error: unknown): string {
  if (error instanceof Refusal) throw error;
  return error instanceof LeftOut ? error.message : `It could not be converted (${error}).`;
}

/** A number, or a formula in the question's names. */
export type Amount = number | string;

export interface Credited {
  /** A share of the part's points. */
  credit: number;
  say: string;
}

export type NumberAnswer = Credited &
  (
    | { kind: "absolute" | "relative" | "ratio"; value: Amount; tolerance: Amount }
    /** In an `open-range`, `from` itself is wrong. */
    | { kind: "range" | "open-range"; from: Amount; to: Amount }
    | { kind: "any" }
  );

export interface TextAnswer extends Credited {
  text: string;
}

export interface Units {
  unit?: string;
  /** How many of each make one of the answer's. */
  otherUnits?: Record<string, number>;
}

export type Feedback = Record<"right" | "partly" | "wrong", string>;

export type QuestionPart = {
  name: string;
  label: string;
  points: number;
  before?: string;
  feedback?: Partial<Feedback>;
} & (
  | { kind: "number"; answers: NumberAnswer[]; units?: Units }
  | { kind: "spelling"; answers: TextAnswer[]; matchCase: boolean; wildcards: boolean }
  | { kind: "options"; answers: TextAnswer[]; multiple: boolean; shuffle: boolean }
  | { kind: "essay"; guide: string; handIn: "text" | "files" }
);

export type Cell = number | string;

/** The values that differ between students, and the formulas worked from them. */
export interface Variables {
  /** Each has a cell for every row. */
  columns: Map<string, Cell[]>;
  /** The columns that hold answers. They are never givens, which a student can be shown. */
  keys: Set<string>;
  /** Formulas whose results the text prints. */
  printed: Map<string, string>;
  steps: Map<string, string>;
}

export interface Image {
  /** It holds a hash of the bytes. */
  file: string;
  bytes: Uint8Array;
}

export interface Content {
  statement: string;
  parts: QuestionPart[];
  solution: string;
  hints: string[];
  variables?: Variables;
}

export interface Heading {
  name: string;
  /** As the file calls it. */
  type: string;
  category: string;
  /** Only questions of one group can be copies of each other. */
  group: string;
}

export interface Question extends Heading, Content {
  /** By the name that the texts use. */
  images: Map<string, Image & { description: string }>;
  /** What changed on the way. */
  notes: Set<string>;
}

export function blankPart(number: number): { name: string; label: string } {
  return { name: `blank${number}`, label: `Blank ${number}` };
}

export const ONLY_PART = { name: "answer", label: "Your answer" } as const;

const NUMBER = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i;

/** A comma counts as the decimal mark. `what` names the number for the message. */
export function readNumber(text: string, what: string): number {
  const plain = text.trim().replace(",", ".");
  if (plain.length < 400 && NUMBER.test(plain) && Number.isFinite(Number(plain))) return Number(plain);
  throw new LeftOut(`${what} is “${text.trim().slice(0, 60)}”, which is not a number.`);
}
