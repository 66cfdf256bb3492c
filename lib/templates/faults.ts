import { FormulaError } from "@/lib/formula/syntax";
import type { Repair } from "./repairs";

/** The keys that lead to a place in a template, such as `["steps", "Rf", "is"]`. */
export type Path = readonly (string | number)[];

export interface Fault {
  line: number;
  path: Path;
  message: string;
  /** For a formula, the offset of the mistake in its text. */
  at?: number;
  repairs?: readonly Repair[];
  /** Present in a warning that could mean a wrong key: the entry of `confirmed` with which the author dismisses it. */
  confirm?: string;
}

/** A template that cannot be used, with everything found wrong in it. */
export class TemplateError extends Error {
  constructor(readonly faults: readonly Fault[]) {
    super(faults.map((fault) => `line ${fault.line}: ${fault.message}`).join("\n"));
  }
}

/** A mistake at one place, raised while compiling. */
export class Mistake extends Error {
  constructor(
    readonly path: Path,
    message: string,
    readonly at?: number,
    /** Past a limit, there is no point in compiling the rest. */
    readonly final: boolean = false,
  ) {
    super(message);
  }

  repairs?: readonly Repair[];

  offering(...repairs: (Repair | undefined)[]): this {
    const offered = repairs.filter((repair) => repair !== undefined);
    if (offered.length > 0) this.repairs = offered;
    return this;
  }
}

/** Raised for whatever uses a name whose own mistake is on record, so that it is reported once. */
export class AlreadyReported extends Error {}

/** Places a formula's mistake in the template. */
export function located<Result>(path: Path, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof FormulaError ? new Mistake(path, error.message, error.at) : error;
  }
}

const MOST_FAULTS = 50;

/** A message may quote the template, which can be long. */
export function shortened(message: string): string {
  return message.length > 500 ? `${message.slice(0, 250)}…${message.slice(-250)}` : message;
}

/** Gathers mistakes, so that an author sees them all at once. */
export class FaultList {
  readonly faults: Fault[] = [];

  constructor(private readonly lineOf: (path: Path, at?: number) => number) {}

  add(path: Path, message: string, at?: number, repairs?: readonly Repair[]): void {
    this.faults.push({ line: this.lineOf(path, at), path, message: shortened(message), at, repairs });
    if (this.faults.length >= MOST_FAULTS) this.throwIfAny();
  }

  attempt<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (error instanceof AlreadyReported) return undefined;
      if (!(error instanceof Mistake)) throw error;
      this.add(error.path, error.message, error.at, error.repairs);
      if (error.final) this.throwIfAny();
      return undefined;
    }
  }

  /** The results of the items that compile. */
  each<Item, Result>(items: Iterable<Item>, work: (item: Item, index: number) => Result): Result[] {
    return [...items].map((item, index) => this.attempt(() => work(item, index))).filter((it) => it !== undefined);
  }

  throwIfAny(): void {
    if (this.faults.length > 0) throw new TemplateError(this.faults.toSorted((a, b) => a.line - b.line));
  }
}

/** Raised when a formula turns out to read a name that is still to be compiled. */
export class NeededFirst extends Error {
  constructor(readonly needed: string) {
    super();
  }
}
