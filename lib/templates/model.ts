import type { EngineLibrary } from "@/lib/engine/library";
import type { FigureKind } from "@/lib/figures/types";
import type { Comparison, Formula } from "@/lib/formula/syntax";
import type { FormulaField } from "@/lib/formula/typed/field";
import type { Binding, Evaluate, Scope, Value, ValueType } from "@/lib/formula/types";
import type { QuantityField } from "@/lib/units/read-quantity";
import type { Unit } from "@/lib/units/unit";
import type { Path } from "./faults";
import type { TemplateData } from "./schema";

/** Each declared name's value, at its slot. The first two slots hold π and g. */
export type Values = readonly Value[];

export const PI_SLOT = 0;
export const GRAVITY_SLOT = 1;
export const CONSTANTS: Values = [Math.PI, 9.81];

/** A formula of a template, checked and ready to run. */
export interface Expression<Result = Value> {
  source: string;
  path: Path;
  formula: Formula;
  type: ValueType;
  evaluate: Evaluate<Result>;
  /** The slots that it reads. */
  needs: readonly number[];
}

/** How a formula is worked that is written in a book's units. */
export interface Book {
  /** Each of these names stands for its number in that unit. */
  units: ReadonlyMap<string, Unit>;
  scope: Scope;
  /** The formula, or a condition in it, made ready to compile in that scope. */
  asWorked(formula: Formula): Formula;
}

/** A formula of a step, slip or condition, as its author wrote it. */
export interface WrittenFormula {
  source: string;
  path: Path;
  formula: Formula;
  /** The step whose value it gives. */
  of?: string;
  book?: Book;
  /** A name that it takes for a unit, though the formula would make sense with the name too. */
  rivalName(): { name: string; at: number } | undefined;
}

export interface Described {
  name: string;
  label: string;
  /** TeX. */
  symbol: string;
  type: ValueType;
  unit: Unit;
}

export interface Meaning extends Described, Binding {
  /** The slot that it reads; none for a table's column. */
  slot?: number;
}

interface Declared extends Described {
  slot: number;
  path: Path;
  needs: readonly number[];
  /** Every slot that it depends on, however indirectly, in slot order. */
  ancestors: readonly number[];
}

export type Draw =
  /** `step` is in the given's unit. The grid starts at `from` when `anchored`, else at zero. */
  | { kind: "range"; from: Evaluate<number>; to: Evaluate<number>; step: number; anchored: boolean }
  | { kind: "pick"; values: readonly Value[] }
  | { kind: "value"; value: Evaluate };

export interface Given extends Declared {
  role: "given";
  draw: Draw;
  /** Whether it can differ between students. */
  varies: boolean;
}

export interface Method {
  formula: Formula;
  /** `root` solves the equation in `formula`; `tabulated` reads that root off a table of it. */
  kind: "formula" | "root" | "tabulated";
  why?: string;
  book?: Book;
  evaluate: Evaluate;
  /** The same, worked with angles left in degrees. */
  inDegrees(): Evaluate;
}

/** A step of the chain, or a size that a student chooses, whose method gives the sample design. */
export interface Step extends Declared {
  role: "step" | "choice";
  method: Method;
  secondMethod?: Method;
  /** Markdown that shows where its formula comes from. */
  derivation?: string;
}

export type Named = Given | Step;

export interface Table {
  name: string;
  label: string;
  columns: readonly Described[];
  /** In a two-way table, what the columns after the first stand for, and each one's value of it. */
  across?: Described & { values: readonly Value[] };
  /** In SI units. The first cell names the row. */
  rows: readonly (readonly Value[])[];
}

export interface Condition extends Expression<boolean> {
  say?: string;
}

/** `size` is a share for `relative`, in the part's unit for `absolute`, and a count otherwise. */
export interface Tolerance {
  kind: "relative" | "absolute" | "figures" | "places" | "whole";
  size: number;
  /** For an angle that wraps, the turn after which it is the same, in the part's unit. */
  period?: number;
}

export interface Slip {
  id: string;
  value: Expression;
  when?: Expression<boolean>;
  say: string;
}

/** What an answer earns, as a share of its part's points, and the Markdown that the student is told. */
export interface Credited {
  credit: number;
  say: string;
}

/** `own` is the part's own answer, and `any` is every number. An open range leaves out its lower end. */
export type NamedAnswer = Credited &
  (
    | { kind: "own" }
    | { kind: "any" }
    | { kind: "value"; value: Evaluate<number>; tolerance?: Tolerance }
    | { kind: "range"; from: Evaluate<number>; to: Evaluate<number>; isOpen: boolean }
  );

export interface NumberField extends QuantityField {
  /** For a plain number, the unit that stands beside its field. */
  shownUnit?: string;
  /** For a plain number, the units that may follow it, and how many of each make one. */
  statedUnits?: readonly { text: string; perOne: number; known?: Unit }[];
}

interface PartBase {
  name: string;
  /** Plain text. */
  label: string;
  /** The label as it is written, if it holds TeX or values. */
  richLabel?: string;
  /** Markdown that stands before the part. */
  before?: string;
  /** The author's own help, in Markdown. */
  hints?: readonly string[];
  /** Markdown that is added to the feedback, by how much the answer earns. */
  feedback?: Partial<Record<"right" | "partly" | "wrong", string>>;
  points: number;
  path: Path;
}

export interface NumberPart extends PartBase {
  kind: "number";
  of: Named;
  field: NumberField;
  tolerance: Tolerance;
  /** The tolerance holds as it is written, whether or not it is fair. */
  keepTolerance?: boolean;
  /** In the order in which they are tried. */
  answers?: readonly NamedAnswer[];
  /** A size may be rounded up to a multiple of this, in SI units. */
  standard?: number;
  unrounded?: boolean;
  slips: readonly Slip[];
}

/** A value that the student works out for their own design, and that is marked against that design. */
export interface DesignValuePart extends Omit<NumberPart, "kind" | "standard"> {
  kind: "design-value";
}

/** A step that gives a word, or a yes or no. */
export interface WordPart extends PartBase {
  kind: "word";
  of: Named;
  words: readonly string[];
  slips: readonly Slip[];
}

/** A step that is answered with a formula in some of the template's names. */
export interface FormulaPart extends PartBase {
  kind: "formula";
  of: Step;
  field: FormulaField;
  /** The step written in those names, and then the same by its second method, if it has one. */
  keys: readonly Formula[];
  /** The values of all names at each of the points where formulas are compared. */
  sample: readonly Values[];
  /** Makes a formula in those names ready to run. */
  compile(formula: Formula): Evaluate<number>;
  slips: readonly Slip[];
}

export interface QuizPart extends PartBase {
  kind: "quiz";
  /** Either every option has a `credit`, or none has. */
  options: readonly { text: string; right: boolean; why: string; credit?: number }[];
  multiple: boolean;
  shuffle: boolean;
}

export interface Spelling extends Credited {
  text: string;
}

/** A word or short text that is typed. */
export interface SpellingPart extends PartBase {
  kind: "spelling";
  spellings: readonly Spelling[];
  matchCase: boolean;
  wildcards: boolean;
}

/** `text` is Markdown. `points` below zero are taken away. */
export interface RubricItem {
  text: string;
  points: number;
}

/** Text, or photos or a PDF, that a member of staff marks. */
export interface WrittenPart extends PartBase {
  kind: "written";
  handIn: "text" | "files";
  rubric: readonly RubricItem[];
  /** Markdown, for markers and the solution. */
  modelAnswer?: string;
}

/** What the student picks in a design. It earns nothing itself. */
export interface ChoicePart extends PartBase {
  kind: "choice";
  of: Step;
}

export interface Limit {
  /** The figure's label, or its formula when it is no single name. */
  about: string;
  figure: Evaluate<number>;
  operator: Comparison;
  limit: Evaluate<number>;
  unit: Unit;
}

export interface CheckPart extends PartBase {
  kind: "check";
  condition: Condition;
  limits: readonly Limit[];
  /** The checks that must hold before this one earns anything. */
  after: readonly string[];
  /** A design that fails it is unsafe. */
  mustPass: boolean;
}

export type Part =
  | NumberPart
  | WordPart
  | FormulaPart
  | QuizPart
  | SpellingPart
  | WrittenPart
  | ChoicePart
  | DesignValuePart
  | CheckPart;

export interface FigureSpec {
  kind: FigureKind;
  inputs: readonly { parameter: string; expression: Expression; shown: Pick<Described, "symbol" | "unit"> }[];
}

/** A picture that the course holds under the name `file`. */
export interface TemplateImage {
  file: string;
  description: string;
}

export interface PlotSpec {
  title: string;
  x: { label: string; unit: Unit; from: Evaluate<number>; to: Evaluate<number> };
  y: { label: string; unit: Unit };
  /** Each reads x from the slot after the last declared one. */
  curves: readonly { label: string; evaluate: Evaluate<number> }[];
  mark?: { at: Evaluate<number>; label: string };
}

export interface Template {
  title: string;
  topic: string;
  level: "tutorial" | "exam";
  statement: string;
  notes?: string;
  /** In working order, as are `steps`, which include a design's choices. */
  givens: readonly Given[];
  steps: readonly Step[];
  byName: ReadonlyMap<string, Named>;
  bySlot: readonly (Named | undefined)[];
  tables: ReadonlyMap<string, Table>;
  /** The engine's formulas that it was compiled with. */
  library: EngineLibrary;
  /** What a name in a formula or a statement stands for, `lining.mu` and `pi` included. */
  meaning(name: string): Meaning | undefined;
  possible: readonly Condition[];
  require: readonly Condition[];
  parts: readonly Part[];
  figure?: FigureSpec;
  /** Figures for the solution, by the name of the step that each explains. */
  diagrams: ReadonlyMap<string, FigureSpec>;
  image?: TemplateImage;
  /** Those under `images` that no text places. */
  unplacedImages: readonly TemplateImage[];
  plots: readonly PlotSpec[];
  /** Its keys as they were read, and the formulas among them that can change a mark. */
  data: TemplateData;
  written: readonly WrittenFormula[];
  /** The size of all its formulas. Searches over a heavy template are cut short in proportion. */
  operations: number;
  lineOf(path: Path, at?: number): number;
}

/** One student's problem. */
export interface Variant {
  values: Values;
  /** For each quiz part, its options' indexes in the order shown. */
  order: Readonly<Record<string, readonly number[]>>;
}
