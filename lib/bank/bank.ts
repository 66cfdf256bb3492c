import { EngineLibrary } from "@/lib/engine/library";
import { PRESENT_FORMULAS } from "@/lib/engine/pinned";
import { compileTemplate } from "@/lib/templates/compile";
import type { Template } from "@/lib/templates/model";
import { bankFiles, readTemplateFile } from "./files";
import { bankOutlines } from "./outline";

export interface BankProblem {
  id: string;
  source: string;
  /** It has a library of its own, which therefore knows what this template calls. */
  template: Template;
}

const loaded = new Map<string, BankProblem>();

export function findInBank(id: string): BankProblem | undefined {
  const file = bankFiles().get(id);
  if (file && !loaded.has(id)) {
    const source = readTemplateFile(file);
    loaded.set(id, { id, source, template: compileTemplate(source, new EngineLibrary(PRESENT_FORMULAS)) });
  }
  return loaded.get(id);
}

/** In teaching order. It takes seconds at first, so a page uses `bankOutlines`. */
export function wholeBank(): BankProblem[] {
  return bankOutlines().flatMap(({ id }) => findInBank(id) ?? []);
}
