import type { ChoicePart } from "@/lib/templates/model";
import { partMark } from "./marks";
import type { AnsweredKind } from "./part-kind";
import { carryQuantity, describeNumber, isQuantityPart, readNumber } from "./quantities";
import { stepSlots, stepText } from "./steps";
import { readWord, wordInput } from "./words";

/** What the student picks in a design: a size, or a row of a table. */
export const choiceKind: AnsweredKind<ChoicePart> = {
  earnsPoints: false,
  isGuessable: false,
  answerStandsAlone: true,
  texts: () => [],
  slotsNeeded: stepSlots,
  describeAnswer: ({ of }) => (of.type.kind === "word" ? of.type.words.join(", ") : describeNumber(of.unit)),
  describeTolerance: () => null,
  input: ({ of }) =>
    of.type.kind === "word"
      ? wordInput(of.type.words)
      : { kind: "quantity", symbol: of.symbol, field: { unit: of.unit }, hint: "" },
  read: ({ of }, typed, { numberStyle }) =>
    of.type.kind === "word" ? readWord(typed, of.type.words, false) : readNumber(typed, { unit: of.unit }, numberStyle),
  mark(_, { readAs }, { template, checkMarks }) {
    // A choice is neither right nor wrong by itself: it stands or falls with the design.
    const isSound = template.parts.every(
      ({ kind, name }) => kind !== "check" || checkMarks.get(name)?.verdict === "correct",
    );
    return partMark(isSound ? "correct" : "incorrect", readAs);
  },
  reference: stepText,
  carry: (part, answer) => (isQuantityPart(part) ? carryQuantity({ unit: part.of.unit }, answer) : answer.text),
};
