import type { NumberPart } from "@/lib/templates/model";
import { describeTolerance } from "@/lib/templates/tolerance";
import type { AnsweredKind } from "./part-kind";
import { carryQuantity, describeNumber, readNumber } from "./quantities";
import { markInChain, slipTexts, stepSlots, stepText } from "./steps";

export const numberKind: AnsweredKind<NumberPart> = {
  earnsPoints: true,
  isGuessable: false,
  answerStandsAlone: true,
  texts: slipTexts,
  slotsNeeded: stepSlots,
  describeAnswer: (part) => describeNumber(part.of.unit),
  describeTolerance,
  input(part, { numberStyle }) {
    const hint = `Marked ${describeTolerance(part, numberStyle)}.${part.field.unitRequired ? " Give the unit." : ""}`;
    return { kind: "quantity", symbol: part.of.symbol, field: part.field, hint };
  },
  read: (part, typed, { numberStyle }) => readNumber(typed, part.field, numberStyle),
  mark: markInChain,
  reference: stepText,
  carry: (part, answer) => carryQuantity(part.field, answer),
};
