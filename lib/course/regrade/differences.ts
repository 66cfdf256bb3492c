import { isDeepStrictEqual } from "node:util";
import { isQuantityPart } from "@/lib/parts/quantities";
import { isAnswered } from "@/lib/parts/registry";
import type { Part, Template } from "@/lib/templates/model";
import { sameDimension } from "@/lib/units/dimension";
import { formerPart, type Renames } from "@/lib/variants/matching";

/** The parts of `one` whose names `other` does not have. */
export function partsOnlyIn(one: Template, other: Template): Part[] {
  return one.parts.filter(({ name }) => !other.parts.some((part) => part.name === name));
}

/** A new part with the label of one that is gone is most likely the same part. */
export function likelyRenames(from: Template, to: Template): Renames {
  const gone = new Set(partsOnlyIn(from, to));
  return Object.fromEntries(
    partsOnlyIn(to, from).flatMap(({ name, kind, label }) => {
      const old = [...gone].find((part) => part.kind === kind && part.label === label);
      return old && gone.delete(old) ? [[name, old.name]] : [];
    }),
  );
}

function partDifference(old: Part, part: Part): string[] {
  const about = `"${part.label}"`;
  if (old.kind !== part.kind) return [`${about} takes another kind of answer. What was typed is read as that kind.`];
  if (old.label !== part.label)
    return [
      `"${old.label}" is now ${about}. What was typed for it is marked as an answer to ${about}.`,
      ...unitDifference(old, part),
    ];
  return unitDifference(old, part);
}

function unitDifference(old: Part, part: Part): string[] {
  const about = `"${part.label}"`;
  if (!isQuantityPart(old) || !isQuantityPart(part) || old.of.unit.text === part.of.unit.text) return [];
  const before = old.of.unit.text || "no unit";
  const after = part.of.unit.text || "no unit";
  return sameDimension(old.of.unit.dimension, part.of.unit.dimension)
    ? [`${about} changes from ${before} to ${after}. Numbers already typed keep their meaning.`]
    : [`${about} changes from ${before} to ${after}, which is another quantity. A bare number takes the new unit.`];
}

/** What a move between two versions does to the work so far, in sentences for the instructor. */
export function differences(from: Template, to: Template, renames: Renames): string[] {
  const formers = to.parts.map((part) => ({ part, old: formerPart(from, part.name, renames) }));
  const tables = [...to.tables.values()].filter(({ name, rows }) => {
    const old = from.tables.get(name);
    return old && !isDeepStrictEqual(old.rows, rows);
  });
  return [
    ...tables.map(({ name }) => `The table ${name} has changed. Students keep their rows, with the new values.`),
    ...formers.flatMap(({ part, old }) => {
      if (old) return partDifference(old, part);
      return !isAnswered(part)
        ? [`"${part.label}" is a new check, which designs already submitted must meet too.`]
        : [`"${part.label}" is new, so it is blank in what has been submitted.`];
    }),
    ...from.parts
      .filter((part) => !formers.some(({ old }) => old === part))
      .map(({ label }) => `"${label}" is gone, and no longer counts.`),
  ];
}
