import type { Template, Variant } from "@/lib/templates/model";
import { ImpossibleGivens } from "@/lib/templates/solve";
import type { NumberStyle } from "@/lib/units/digits";
import { NoFairVariant } from "@/lib/variants/draw";
import { BadSetting, pinnedVariant } from "@/lib/variants/pin";
import { type ProblemView, problemView } from "@/lib/views/problem";
import { type SolutionView, solutionView } from "@/lib/views/solution";

export interface Previewed {
  variant: Variant;
  problem: ProblemView;
  solution: SolutionView;
}

/** A numbered variant with some givens pinned, or why there is none. A pin that is blank or names no given is passed over. */
export function previewOf(
  template: Template,
  number: number,
  pins: ReadonlyMap<string, string>,
  numberStyle: NumberStyle,
): { shown?: Previewed; warnings: string[] } {
  const settings = [...pins].filter(
    ([name, text]) => text.trim() !== "" && template.byName.get(name)?.role === "given",
  );
  try {
    const { variant, warnings } = pinnedVariant(template, String(number), Object.fromEntries(settings), numberStyle);
    const problem = problemView(template, variant, numberStyle);
    return { shown: { variant, problem, solution: solutionView(template, variant, numberStyle) }, warnings };
  } catch (error) {
    if (error instanceof BadSetting || error instanceof ImpossibleGivens || error instanceof NoFairVariant) {
      return { warnings: [error.message] };
    }
    throw error;
  }
}
