import type { QuizPart } from "@/lib/templates/model";

/** By a part's name in the new version: each old option's text, and its new wording, or null if it is gone. */
export type OptionPairs = Readonly<Record<string, readonly { from: string; to: string | null }[]>>;

export function pairsAt(optionPairs: OptionPairs, name: string): OptionPairs[string] {
  return (Object.hasOwn(optionPairs, name) && optionPairs[name]) || [];
}

/** Each old option's index among the new, or -1. Equal texts pair first, and then those that were said to be reworded. */
export function matchOptions(old: QuizPart, part: QuizPart, optionPairs: OptionPairs): number[] {
  const free = new Set(part.options.keys());
  const take = (text: string | null | undefined): number => {
    const index = [...free].find((at) => part.options[at]?.text === text) ?? -1;
    free.delete(index);
    return index;
  };
  const pairs = pairsAt(optionPairs, part.name);
  return old.options
    .map(({ text }) => ({ text, index: take(text) }))
    .map(({ text, index }) => (index >= 0 ? index : take(pairs.find(({ from }) => from === text)?.to)));
}
