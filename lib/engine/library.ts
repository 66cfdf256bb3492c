import { expandFormula } from "@/lib/formula/expand";
import { parseFormula } from "@/lib/formula/parse";
import type { Formula } from "@/lib/formula/syntax";
import type { Library, NamedFormula } from "@/lib/formula/types";
import { unitOf } from "@/lib/units/read-unit";
import { type PinnedFormula, type PinnedFormulas, PRESENT_FORMULAS } from "./pinned";

/** Formulas that are each parsed when first called. */
export class EngineLibrary implements Library {
  private readonly parsed = new Map<string, NamedFormula>();

  constructor(private readonly formulas: PinnedFormulas) {}

  find(name: string): NamedFormula | undefined {
    const formula = Object.hasOwn(this.formulas, name) ? this.formulas[name] : undefined;
    if (formula && !this.parsed.has(name)) this.parsed.set(name, this.parse(formula));
    return this.parsed.get(name);
  }

  names(): Iterable<string> {
    return Object.keys(this.formulas);
  }

  /** Those that have been called so far, by a template or by each other. */
  called(): PinnedFormulas {
    return Object.fromEntries(Object.entries(this.formulas).filter(([name]) => this.parsed.has(name)));
  }

  private parse({ parameters, is, holds }: PinnedFormula): NamedFormula {
    const read = (source: string): Formula => expandFormula(parseFormula(source), this);
    return {
      parameters: parameters.map(([name, unit]) => ({ name, dimension: unitOf(unit).dimension })),
      body: read(is),
      guards: holds.map(([condition, needs]) => ({ condition: read(condition), needs })),
    };
  }
}

/** The engine as it is today. A stored version of a template has its own. */
export const engine: Library = new EngineLibrary(PRESENT_FORMULAS);
