/** One formula of mechanics. Its value, dimension check, TeX and page in the manual all come from this. */
export interface EngineFormula {
  /** What it gives, such as "Friction radius under uniform pressure". */
  gives: string;
  /** A unit of the result's dimension; "" for a pure number. */
  unit: string;
  /** In call order: each parameter's unit and what it is. */
  parameters: Readonly<Record<string, readonly [unit: string, meaning: string]>>;
  /** In the formula language. It may call other engine formulas by their full names. */
  is: string;
  /** The range in which it holds: each condition, and the clause that explains a breach of it. */
  holds?: Readonly<Record<string, string>>;
  assumes?: string;
}

/** Standard data, kept once for every template that uses it. It is written as a template's own table is. */
export interface StandardTable {
  label: string;
  /** Where the figures come from, for the manual. */
  source: string;
  across?: { label?: string; symbol?: string; unit?: string; values: (string | number)[] };
  columns: Record<string, { label?: string; symbol?: string; unit?: string }>;
  rows: (string | number)[][];
}

export interface MachineElement {
  /** What comes before the dot in `disc.frictionRadius`. */
  name: string;
  title: string;
  formulas: Readonly<Record<string, EngineFormula>>;
  tables?: Readonly<Record<string, StandardTable>>;
}
