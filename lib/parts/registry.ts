import type { CheckPart, Part, Template } from "@/lib/templates/model";
import { checkKind } from "./check";
import { choiceKind } from "./choice";
import { designValueKind } from "./design-value";
import { formulaKind } from "./formula";
import { numberKind } from "./number";
import type { AnsweredKind, AnsweredPart, PartKind } from "./part-kind";
import { quizKind } from "./quiz";
import { spellingKind } from "./spelling";
import { wordKind } from "./word";
import { writtenKind } from "./written";

/** A kind that is added to `Part` does not compile until it is listed here. */
const PART_KINDS: { [Of in Part as Of["kind"]]: Of extends CheckPart ? PartKind<Of> : AnsweredKind<Of> } = {
  number: numberKind,
  word: wordKind,
  formula: formulaKind,
  quiz: quizKind,
  spelling: spellingKind,
  written: writtenKind,
  choice: choiceKind,
  "design-value": designValueKind,
  check: checkKind,
};

export function kindOf(part: AnsweredPart): AnsweredKind<AnsweredPart>;
export function kindOf(part: Part): PartKind<Part>;
export function kindOf(part: Part): PartKind<Part> {
  return PART_KINDS[part.kind];
}

/** A part that takes no answer is not in the problem as the student reads it. It is named only with its verdict. */
export function isAnswered(part: Part): part is AnsweredPart {
  return "read" in kindOf(part);
}

export function answeredParts(template: Template): AnsweredPart[] {
  return template.parts.filter(isAnswered);
}
