import { matchOptions, type OptionPairs } from "@/lib/parts/option-pairs";
import type { Part, QuizPart, Template } from "@/lib/templates/model";

/** By a part's name in the new version, its name in the old. */
export type Renames = Readonly<Record<string, string>>;

/** What an instructor has said is the same in two versions. The rest goes by equal names and equal texts. */
export interface Matching {
  renames: Renames;
  optionPairs: OptionPairs;
}

export const BY_NAME: Matching = { renames: {}, optionPairs: {} };

export function reversed({ renames, optionPairs }: Matching): Matching {
  return {
    renames: Object.fromEntries(Object.entries(renames).map(([name, oldName]) => [oldName, name])),
    optionPairs: Object.fromEntries(
      Object.entries(optionPairs).map(([name, pairs]) => [
        Object.hasOwn(renames, name) ? renames[name] : name,
        pairs.flatMap(({ from, to }) => (to === null ? [] : [{ from: to, to: from }])),
      ]),
    ),
  };
}

/** The part of the old version that the part `name` continues, if any. */
export function formerPart(from: Template, name: string, renames: Renames): Part | undefined {
  const find = (wanted: string | undefined): Part | undefined => from.parts.find((part) => part.name === wanted);
  const renamed = Object.hasOwn(renames, name) ? find(renames[name]) : undefined;
  return renamed ?? (Object.values(renames).includes(name) ? undefined : find(name));
}

export interface OptionDoubt {
  part: QuizPart;
  /** The texts that only the old version has, and those that only the new one has. */
  gone: string[];
  added: string[];
}

/** Where a part has lost options and gained others. Only the author knows whether they were reworded or replaced. */
export function optionDoubts(from: Template, to: Template, renames: Renames): OptionDoubt[] {
  return to.parts.flatMap((part) => {
    const old = formerPart(from, part.name, renames);
    if (part.kind !== "quiz" || old?.kind !== "quiz") return [];
    const matched = matchOptions(old, part, {});
    const gone = old.options.filter((_, index) => matched[index] === -1).map(({ text }) => text);
    const added = part.options.filter((_, index) => !matched.includes(index)).map(({ text }) => text);
    return gone.length > 0 && added.length > 0 ? [{ part, gone, added }] : [];
  });
}

/** A regrade from before pairs were stored took options in order as reworded, and must be followed as it was made. */
export function storedMatching(
  { renames, optionPairs }: { renames: Renames; optionPairs: OptionPairs | null },
  from: Template,
  to: Template,
): Matching {
  if (optionPairs) return { renames, optionPairs };
  const inOrder = optionDoubts(from, to, renames).map(({ part, gone, added }) => [
    part.name,
    gone.map((text, index) => ({ from: text, to: added[index] ?? null })),
  ]);
  return { renames, optionPairs: Object.fromEntries(inOrder) };
}
