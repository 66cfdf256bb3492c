import type { NamedAnswer, NumberPart, Values } from "@/lib/templates/model";
import { unlessOutOfRange } from "@/lib/templates/solve";
import { isWithin } from "@/lib/templates/tolerance";
import { creditedMark } from "./credit";
import type { PartMark } from "./marks";
import type { Context, ReadAnswer } from "./part-kind";

function isInRange(range: NamedAnswer & { kind: "range" }, typed: number, values: Values): boolean {
  const ends = [range.from(values), range.to(values)];
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  const noise = 1e-14 * Math.max(Math.abs(low), Math.abs(high));
  return typed <= high + noise && (range.isOpen ? typed > low + noise : typed >= low - noise);
}

/** `usual` is the mark without the list. A follow-through stands, unless the answer that fits earns more. */
export function withNamedAnswers(
  part: NumberPart,
  { value, readAs }: ReadAnswer,
  usual: PartMark,
  context: Context,
): PartMark {
  const { values } = context.variant;
  const fits = (answer: NamedAnswer): boolean => {
    if (answer.kind === "own") return usual.verdict === "correct";
    if (answer.kind === "range") return isInRange(answer, value as number, values);
    if (answer.kind === "any") return true;
    return isWithin({ ...part, tolerance: answer.tolerance ?? part.tolerance }, value as number, answer.value(values));
  };
  const index = part.answers?.findIndex((answer) => unlessOutOfRange(() => fits(answer))) ?? -1;
  const answer = part.answers?.[index];
  if (!answer || (usual.verdict === "follow-through" && usual.credit >= answer.credit)) return usual;
  return creditedMark(answer, readAs, answer.say ? `${part.name}-answer-${index + 1}` : null, context);
}
