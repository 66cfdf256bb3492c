import { engine } from "@/lib/engine/library";
import { expandFormula } from "@/lib/formula/expand";
import { parseFormula } from "@/lib/formula/parse";
import { type Formula, FormulaError } from "@/lib/formula/syntax";
import { formulaTex, symbolOf } from "@/lib/formula/tex";
import { compileTemplate } from "@/lib/templates/compile";
import { type Fault, TemplateError } from "@/lib/templates/faults";
import { texHtml } from "@/lib/templates/html";
import type { Template } from "@/lib/templates/model";
import { openDoubts } from "@/lib/variants/doubts/doubts";
import type { DeclaredName } from "./names";

export interface Analysis {
  template?: Template;
  faults: readonly Fault[];
  /** Those that show without drawing many variants. */
  doubts: readonly Fault[];
}

export function analyse(source: string): Analysis {
  try {
    const template = compileTemplate(source);
    return { template, faults: [], doubts: openDoubts(template) };
  } catch (error) {
    if (error instanceof TemplateError) return { faults: error.faults, doubts: [] };
    throw error;
  }
}

/** A formula typeset while the rest of its template may still be broken. Nothing, if it cannot be read yet. */
export function formulaHtml(
  source: string,
  names: readonly DeclaredName[],
  of?: string,
  compiled?: Formula,
): string | undefined {
  const symbol = (name: string): string =>
    names.find((known) => known.name === name)?.symbol || symbolOf(name.split(".").at(-1) ?? name);
  try {
    const declared = names.map(({ name }) => name);
    const reading = { known: new Set([...declared, "pi", "g"]), of, notUnits: declared };
    const formula = compiled ?? expandFormula(parseFormula(source, reading), engine);
    const tex = formulaTex(formula, { print: (name) => ({ tex: symbol(name), shape: "symbol" }) });
    return texHtml(`\\displaystyle ${of ? `${symbol(of)} = ` : ""}${tex}`);
  } catch (error) {
    // The printer expects a checked formula, so it may trip on a call with arguments still to come.
    if (error instanceof FormulaError || error instanceof TypeError) return undefined;
    throw error;
  }
}

/** The stretch of `text` to underline for a mistake at `at`: the word there, or all of it for a mistake of the whole. */
export function spanAt(text: string, at: number | undefined): { from: number; to: number } {
  if (at === undefined) return { from: text.length - text.trimStart().length, to: text.length };
  const from = Math.max(0, Math.min(at, text.length - 1));
  return { from, to: from + (/^(?:[\w.]+|.)/s.exec(text.slice(from))?.[0].length ?? 0) };
}

const PLACES: Readonly<Record<string, string>> = {
  given: "Given",
  steps: "Step",
  require: "Condition",
  possible: "Physical limit",
  ask: "Part",
  checks: "Check",
  choose: "Choice",
  tables: "Table",
  plots: "Plot",
  examples: "Example",
};

/** Where a fault is, in the form's words. */
export function placeOf({ path: [section, entry] }: Fault): string {
  if (typeof section !== "string") return "The template";
  const place = Object.hasOwn(PLACES, section) ? PLACES[section] : undefined;
  if (!place) return section.charAt(0).toUpperCase() + section.slice(1);
  return entry === undefined ? `${place}s` : `${place} ${typeof entry === "number" ? entry + 1 : entry}`;
}
