import { type AdjustedParts, scoreOfParts } from "@/lib/marking/adjustments";
import { type Marks, partsAwaiting } from "@/lib/parts/marks";
import type { Template } from "@/lib/templates/model";

/** The score before penalties, if staff gave full points to every part that awaits them. */
export function highestScore(template: Template, marks: Marks): number {
  const parts: AdjustedParts = { ...marks.parts };
  for (const name of partsAwaiting(marks)) {
    const marked = parts[name] as AdjustedParts[string];
    parts[name] = { ...marked, credit: 1 - (marked.helpCost ?? 0) };
  }
  return Math.max(marks.score, scoreOfParts(template, parts));
}

export { partsAwaiting };
