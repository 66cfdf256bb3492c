import type { DesignValuePart, NumberPart } from "@/lib/templates/model";
import { valueText } from "@/lib/templates/print-value";
import { figuresToShow } from "@/lib/templates/tolerance";
import type { PartMark } from "./marks";
import { numberKind } from "./number";
import type { AnsweredKind } from "./part-kind";

export function asNumber(part: DesignValuePart): NumberPart {
  return { ...part, kind: "number" };
}

/** The student's own figure for their design. It is typed like any number, and `markDesign` marks it. */
export const designValueKind: AnsweredKind<DesignValuePart> = {
  earnsPoints: true,
  isGuessable: false,
  answerStandsAlone: true,
  texts: (part) => numberKind.texts(asNumber(part)),
  slotsNeeded: (part) => numberKind.slotsNeeded(asNumber(part)),
  describeAnswer: (part) => numberKind.describeAnswer(asNumber(part)),
  describeTolerance: (part, numberStyle) => numberKind.describeTolerance(asNumber(part), numberStyle),
  input(part, context) {
    const input = numberKind.input(asNumber(part), context);
    return input.kind === "quantity" ? { ...input, hint: `For your own design. ${input.hint}` } : input;
  },
  read: (part, typed, context) => numberKind.read(asNumber(part), typed, context),
  mark: ({ name }, _, { checkMarks }) => checkMarks.get(name) as PartMark,
  reference(part, { template, variant, numberStyle }) {
    const si = variant.values[part.of.slot] as number;
    return valueText(template, part.of, si, numberStyle, figuresToShow(part, si));
  },
  carry: (part, answer) => numberKind.carry(asNumber(part), answer),
};
