import type { Credited } from "@/lib/templates/model";
import { fillText } from "@/lib/templates/text";
import { type PartMark, partMark } from "./marks";
import type { Context } from "./part-kind";

/** Three thirds that are each written as 33.333 % make a whole, and a third less a third makes nothing. */
const ROUNDING = 1e-4;

/** The mark for an answer that earns this share of the points. `slip` is kept unless the answer is fully right. */
export function creditedMark(
  { credit, say }: Credited,
  readAs: string,
  slip: string | null,
  context: Context,
): PartMark {
  const feedback = fillText(say, context.template, context.variant.values, context.numberStyle);
  if (credit >= 1 - ROUNDING) return partMark("correct", readAs, { feedback });
  if (credit <= ROUNDING) return partMark("incorrect", readAs, { slip, feedback });
  return partMark("partly-correct", readAs, { credit: Number(credit.toPrecision(12)), slip, feedback });
}
