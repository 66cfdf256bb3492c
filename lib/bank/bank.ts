import { compileTemplate } from "@/lib/templates/compile";
import type { Template } from "@/lib/templates/model";
import { bankFiles, readTemplateFile } from "./files";

export interface BankProblem {
  id: string;
  source: string;
  template: Template;
}

/** The order in which the course teaches them. Any other topic comes after. */
const TOPICS: readonly string[] = [
  "Energy and distance",
  "Block brakes",
  "Band brakes",
  "Disc brakes",
  "Drum brakes",
  "Cone brakes and clutches",
  "Engine parts and the hook",
  "Belts and chains",
  "Gears",
  "Sliding bearings",
  "Rolling bearings",
  "Design for manufacture",
  "Design problems",
  "Concept questions",
];

const loaded = new Map<string, BankProblem>();

export function findInBank(id: string): BankProblem | undefined {
  const file = bankFiles().get(id);
  if (file && !loaded.has(id)) {
    const source = readTemplateFile(file);
    loaded.set(id, { id, source, template: compileTemplate(source) });
  }
  return loaded.get(id);
}

export function wholeBank(): BankProblem[] {
  const rank = ({ template }: BankProblem): number => TOPICS.indexOf(template.topic) + 1 || TOPICS.length + 1;
  return [...bankFiles().keys()].flatMap((id) => findInBank(id) ?? []).sort((a, b) => rank(a) - rank(b));
}
