import type { Spelling, SpellingPart } from "@/lib/templates/model";
import { valueText } from "@/lib/templates/print-value";
import { PLACEHOLDER } from "@/lib/templates/text";
import { creditedMark } from "./credit";
import { type PartMark, partMark } from "./marks";
import type { AnsweredKind, Context, ReadAnswer } from "./part-kind";

/** Phones put in curly quotes and no-break spaces by themselves. */
function comparable(text: string, { matchCase }: SpellingPart): string {
  const plain = text
    .normalize()
    .replace(/\p{Cf}/gu, "")
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/\s/g, " ");
  return matchCase ? plain : plain.toLowerCase();
}

/** The text between a spelling's wild cards, with this variant's values. */
function piecesOf({ text }: Spelling, part: SpellingPart, { template, variant, numberStyle }: Context): string[] {
  const filled = text.replace(PLACEHOLDER, (whole, name: string) => {
    const meaning = template.meaning(name);
    return meaning ? valueText(template, meaning, meaning.read(variant.values), numberStyle) : whole;
  });
  return part.wildcards ? filled.split(/(?<!\\)\*+/).map((piece) => piece.replaceAll("\\*", "*")) : [filled];
}

function fits(typed: string, [first = "", ...rest]: readonly string[]): boolean {
  const last = rest.pop();
  if (last === undefined) return typed === first;
  let at = typed.startsWith(first) ? first.length : Number.POSITIVE_INFINITY;
  for (const piece of rest) {
    const found = typed.indexOf(piece, at);
    if (found < at) return false;
    at = found + piece.length;
  }
  return typed.endsWith(last) && typed.length - last.length >= at;
}

function markSpelling(part: SpellingPart, { value, readAs }: Omit<ReadAnswer, "kind">, context: Context): PartMark {
  const typed = comparable(String(value), part).trim();
  const index = part.spellings.findIndex((spelling) =>
    fits(
      typed,
      piecesOf(spelling, part, context).map((piece) => comparable(piece, part)),
    ),
  );
  const spelling = part.spellings[index];
  if (!spelling) return partMark("incorrect", readAs);
  return creditedMark(spelling, readAs, spelling.say ? `${part.name}-spelling-${index + 1}` : null, context);
}

/** Of the texts that earn most, one with no wild card if there is one. */
function bestSpelling(part: SpellingPart, context: Context): string {
  const all = part.spellings.map((spelling) => piecesOf(spelling, part, context));
  const texts = all
    .toSorted((a, b) => Math.sign(a.length - 1) - Math.sign(b.length - 1))
    .map((pieces) => pieces.join(" ").trim() || "anything");
  const credits = texts.map((text) => markSpelling(part, { value: text, readAs: text }, context).credit);
  return texts[credits.indexOf(Math.max(...credits))] ?? "";
}

/** A word or short text that the student types. The first spelling that fits gives the mark. */
export const spellingKind: AnsweredKind<SpellingPart> = {
  earnsPoints: true,
  isGuessable: false,
  answerStandsAlone: true,
  texts: ({ path, spellings }) => spellings.map(({ say }, index) => [[...path, "spellings", index, "say"], say]),
  slotsNeeded: () => [],
  describeAnswer: () => "a typed word",
  // Students are shown a change in this, so it must not list the spellings.
  describeTolerance: ({ matchCase }) => (matchCase ? "capital letters matter" : "capital letters do not matter"),
  input: ({ matchCase }) => ({ kind: "text", hint: matchCase ? "Capital letters matter." : "" }),
  read: (_, typed) => ({ kind: "read", value: typed, readAs: typed }),
  mark: markSpelling,
  reference: bestSpelling,
  carry: (_, { oldPart, text }) => (oldPart.kind === "quiz" || oldPart.kind === "written" ? "" : text),
};
