import { compareValues } from "@/lib/formula/compare";
import type { Comparison } from "@/lib/formula/syntax";
import { limitsOf } from "@/lib/templates/compile-conditions";
import type { CheckPart, Limit, Values } from "@/lib/templates/model";
import { unlessOutOfRange } from "@/lib/templates/solve";
import type { NumberStyle } from "@/lib/units/digits";
import { ALL_FIGURES, printQuantity } from "@/lib/units/print";

/** One figure of a check against its limits: "1200 N·m" and "at least 1500 N·m". */
export interface LimitRow {
  about: string;
  figure: string;
  mustBe: string;
}

const MUST_BE: Readonly<Record<Comparison, string>> = {
  "<": "less than",
  "<=": "at most",
  ">": "more than",
  ">=": "at least",
  "==": "exactly",
  "!=": "other than",
};

/** The two numbers, with enough figures to tell them apart. */
function printApart({ unit }: Limit, figure: number, limit: number, numberStyle: NumberStyle): [string, string] {
  const print = (si: number, figures: number): string => printQuantity(si, unit, { figures, numberStyle });
  let figures = 4;
  while (
    figures < ALL_FIGURES &&
    compareValues(figure, limit) !== 0 &&
    print(figure, figures) === print(limit, figures)
  )
    figures++;
  return [print(figure, figures), print(limit, figures)];
}

/** A side for which `isHidden` holds is not printed. `figure` is then empty, or `mustBe` names no number. */
export function againstLimits(
  check: CheckPart,
  values: Values,
  numberStyle: NumberStyle,
  isHidden: (slots: readonly number[]) => boolean = () => false,
): LimitRow[] {
  const rows = new Map<string, LimitRow>();
  for (const limit of limitsOf(check)) {
    const sides = unlessOutOfRange(() => [limit.figure(values), limit.limit(values)] as const);
    if (!sides) continue;
    const hidesFigure = isHidden(limit.figureNeeds);
    const hidesLimit = isHidden(limit.limitNeeds);
    // Extra digits on one side would tell how near the hidden side is.
    const printed = printApart(limit, sides[hidesFigure ? 1 : 0], sides[hidesLimit ? 0 : 1], numberStyle);
    const figure = hidesFigure ? "" : printed[0];
    const bound = hidesLimit ? "the limit that you work out" : printed[1];
    const key = `${limit.about} ${sides[0]}`;
    const earlier = rows.get(key);
    rows.set(key, {
      about: limit.about,
      figure: earlier && earlier.figure.length > figure.length ? earlier.figure : figure,
      mustBe: `${earlier ? `${earlier.mustBe} and ` : ""}${MUST_BE[limit.operator]} ${bound}`,
    });
  }
  return [...rows.values()];
}
