import type { PartChange, PartOutcome } from "@/db/schema/regrades";
import { type AdjustedParts, totalWeight, weightOf } from "@/lib/marking/adjustments";
import { kindOf } from "@/lib/parts/registry";
import { pointsEarned } from "@/lib/rules/points";
import type { Part, Template } from "@/lib/templates/model";
import { formerPart, type Renames } from "@/lib/variants/matching";

export type { PartChange };

/** With the part's names in the two versions. */
export type NamedChange = PartChange & { oldName?: string; name?: string };

interface Marked {
  template: Template;
  marks: { parts: AdjustedParts };
}

export function differ(one: number | null | undefined, other: number | null | undefined): boolean {
  return Math.abs((one ?? 0) - (other ?? 0)) > 1e-9;
}

export function changeInPoints<Change extends PartChange>(change: Change, points: number): Change {
  const scaled = (side: PartOutcome | null): PartOutcome | null =>
    side && { ...side, earned: pointsEarned(points, side.earned) };
  return { ...change, before: scaled(change.before), after: scaled(change.after) };
}

function resultAt({ template, marks: { parts } }: Marked, part: Part | undefined): PartOutcome | null {
  const marked = part && parts[part.name];
  if (!part || !marked) return null;
  const earned = (weightOf(part, parts) * marked.credit) / totalWeight(template, parts);
  return { verdict: marked.verdict, option: marked.option, earned };
}

/** The parts whose verdict or earnings differ. A design's choices earn nothing, so they are left out. */
export function partChanges(from: Marked, to: Marked, renames: Renames): NamedChange[] {
  const pairs = to.template.parts.map((part) => ({ part, old: formerPart(from.template, part.name, renames) }));
  const gone = from.template.parts.filter((old) => !pairs.some((pair) => pair.old === old));
  return [...pairs, ...gone.map((old) => ({ part: undefined, old }))].flatMap(({ part, old }) => {
    const either = (part ?? old) as Part;
    const before = resultAt(from, old);
    const after = resultAt(to, part);
    const same =
      before?.verdict === after?.verdict && before?.option === after?.option && !differ(before?.earned, after?.earned);
    return same || !kindOf(either).earnsPoints
      ? []
      : [{ label: either.label, before, after, oldName: old?.name, name: part?.name }];
  });
}
