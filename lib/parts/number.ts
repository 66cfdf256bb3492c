import type { NumberPart } from "@/lib/templates/model";
import { describeTolerance } from "@/lib/templates/tolerance";
import { withNamedAnswers } from "./named-answers";
import type { AnsweredKind } from "./part-kind";
import { carryQuantity, describeNumber, readNumber } from "./quantities";
import { markInChain, slipTexts, stepSlots, stepText } from "./steps";

export const numberKind: AnsweredKind<NumberPart> = {
  earnsPoints: true,
  isGuessable: false,
  answerStandsAlone: true,
  texts: (part) => [
    ...slipTexts(part),
    ...(part.answers ?? []).map(({ say }) => [[...part.path, "answers"], say] as const),
  ],
  slotsNeeded: stepSlots,
  describeAnswer: (part) => describeNumber({ ...part.of.unit, text: part.field.shownUnit ?? part.of.unit.text }),
  describeTolerance,
  input(part, { numberStyle }) {
    // Another right answer has a width of its own, so one tolerance would not be the truth.
    const hasOthers = part.answers?.some(({ kind, credit }) => kind !== "own" && credit === 1);
    const marked = hasOthers ? "" : `Marked ${describeTolerance(part, numberStyle)}.`;
    const hint = `${marked}${part.field.unitRequired ? " Give the unit." : ""}`.trim();
    return { kind: "quantity", symbol: part.of.symbol, field: part.field, hint };
  },
  read: (part, typed, { numberStyle }) => readNumber(typed, part.field, numberStyle),
  mark: (part, answer, context) => withNamedAnswers(part, answer, markInChain(part, answer, context), context),
  reference: stepText,
  carry: (part, answer) => carryQuantity(part.field, answer),
};
