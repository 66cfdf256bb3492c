import { plainCharacters } from "@/lib/units/characters";
import type { Input, Reading } from "./part-kind";

const TRUTHS: ReadonlyMap<string, string> = new Map(Object.entries({ y: "yes", true: "yes", n: "no", false: "no" }));

export function fold(text: string): string {
  return plainCharacters(text)
    .toLowerCase()
    .replace(/^["'(]|["').]+$/g, "");
}

export function readWord(typed: string, words: readonly string[], isTruth: boolean): Reading {
  if (!isTruth && words.includes(typed)) return { kind: "read", value: typed, readAs: typed };
  const folded = (isTruth && TRUTHS.get(fold(typed))) || fold(typed);
  const word = words.find((option) => fold(option) === folded);
  if (word === undefined) return { kind: "unreadable", reason: `Answer with one of: ${words.join(", ")}.` };
  return { kind: "read", value: isTruth ? word === "yes" : word, readAs: word };
}

export function wordInput(words: readonly string[]): Input {
  return {
    kind: "options",
    multiple: false,
    lettered: false,
    options: words.map((word) => ({ value: word, text: word })),
  };
}
