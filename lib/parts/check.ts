import type { CheckPart } from "@/lib/templates/model";
import type { PartKind } from "./part-kind";

/** A condition that a design must meet. Nothing is typed for it, and `markDesign` marks all of them together. */
export const checkKind: PartKind<CheckPart> = {
  earnsPoints: true,
  isGuessable: false,
  texts: (part) => [[[...part.path, "say"], part.condition.say]],
  slotsNeeded: (part) => part.condition.needs,
  describeAnswer: () => "nothing: it is a check",
  describeTolerance: () => null,
};
