import type { WordPart } from "@/lib/templates/model";
import type { AnsweredKind } from "./part-kind";
import { markInChain, slipTexts, stepSlots, stepText } from "./steps";
import { readWord, wordInput } from "./words";

export const wordKind: AnsweredKind<WordPart> = {
  earnsPoints: true,
  isGuessable: true,
  answerStandsAlone: true,
  texts: slipTexts,
  slotsNeeded: stepSlots,
  describeAnswer: (part) => part.words.join(", "),
  describeTolerance: () => null,
  input: (part) => wordInput(part.words),
  read: (part, typed) => readWord(typed, part.words, part.of.type.kind === "truth"),
  mark: markInChain,
  reference: stepText,
  carry: (_, { text }) => text,
};
