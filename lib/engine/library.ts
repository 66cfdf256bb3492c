import { expandFormula } from "@/lib/formula/expand";
import { parseFormula } from "@/lib/formula/parse";
import type { Formula } from "@/lib/formula/syntax";
import type { Library, NamedFormula } from "@/lib/formula/types";
import { unitOf } from "@/lib/units/read-unit";
import type { StandardTable } from "./element";
import { NO_LIMIT, type PinnedFormula, type PinnedFormulas, PRESENT_FORMULAS } from "./pinned";

/** Formulas, which are each parsed when first called, and standard tables. */
export class EngineLibrary implements Library {
  private readonly parsed = new Map<string, NamedFormula>();
  private readonly usedTables = new Set<string>();

  constructor(private readonly entries: PinnedFormulas) {}

  find(name: string): NamedFormula | undefined {
    const entry = this.entry(name);
    if (entry && !("table" in entry) && !this.parsed.has(name)) this.parsed.set(name, this.parse(entry));
    return this.parsed.get(name);
  }

  names(): Iterable<string> {
    return Object.entries(this.entries).flatMap(([name, entry]) => ("table" in entry ? [] : name));
  }

  table(name: string): Omit<StandardTable, "source"> | undefined {
    const entry = this.entry(name);
    if (!entry || !("table" in entry)) return undefined;
    this.usedTables.add(name);
    return JSON.parse(entry.table, (_, cell) => (cell === NO_LIMIT ? Number.POSITIVE_INFINITY : cell));
  }

  tableNames(): string[] {
    return Object.entries(this.entries).flatMap(([name, entry]) => ("table" in entry ? name : []));
  }

  /** Those that have been used so far, by a template or by each other. */
  called(): PinnedFormulas {
    return Object.fromEntries(
      Object.entries(this.entries).filter(([name]) => this.parsed.has(name) || this.usedTables.has(name)),
    );
  }

  private entry(name: string): PinnedFormulas[string] | undefined {
    return Object.hasOwn(this.entries, name) ? this.entries[name] : undefined;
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
export const engine: EngineLibrary = new EngineLibrary(PRESENT_FORMULAS);
