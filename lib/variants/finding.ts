import type { Fault, Path } from "@/lib/templates/faults";
import type { Template } from "@/lib/templates/model";
import type { Repair } from "@/lib/templates/repairs";

/** What the check has to say about one place in a template. */
export type Finding = readonly [path: Path, message: string];

/** Something that may make the key wrong. The author repairs or confirms it before publishing. */
export interface Doubt {
  path: Path;
  at?: number;
  message: string;
  repairs: readonly Repair[];
  /** It quotes what is doubted, so that a confirmation ends when that is changed. */
  confirm: string;
}

export function placed(template: Template, [path, message]: Finding): Fault {
  return { line: template.lineOf(path), path, message };
}
