import type { Drawing } from "@/lib/figures/types";
import { againstLimits } from "@/lib/marking/mark-design";
import { letterOf, optionOrder } from "@/lib/parts/quiz";
import { drawFigure, drawPlots } from "@/lib/templates/drawings";
import { inlineHtml, markdownHtml, texHtml } from "@/lib/templates/html";
import type { Template, Variant } from "@/lib/templates/model";
import { workedSteps } from "@/lib/templates/solution";
import { fillText } from "@/lib/templates/text";
import type { NumberStyle } from "@/lib/units/digits";

export interface SolutionView {
  /** A design's solution is one of many. */
  isDesign: boolean;
  steps: { name: string; label: string; chosen: boolean; workings: { whyHtml: string; piecesHtml: string[] }[] }[];
  checks: { name: string; label: string; lines: string[] }[];
  questions: {
    name: string;
    label: string;
    options: { letter: string; right: boolean; html: string; whyHtml: string }[];
  }[];
  /** A design's figure with the sample's sizes, then the plots. */
  drawings: Drawing[];
  notesHtml: string;
}

export function solutionView(template: Template, variant: Variant, numberStyle: NumberStyle): SolutionView {
  const { values } = variant;
  const fill = (text: string = ""): string => fillText(text, template, values, numberStyle);
  const checks = template.parts.filter((part) => part.kind === "check");
  const sample = checks.length > 0 ? drawFigure(template, values, { numberStyle, solved: true }) : undefined;
  return {
    isDesign: checks.length > 0,
    steps: workedSteps(template, values, numberStyle).map(({ workings, ...step }) => ({
      ...step,
      workings: workings.map(({ why, tex }) => ({
        whyHtml: inlineHtml(why),
        piecesHtml: tex.map((piece) => texHtml(`\\displaystyle {}${piece}`)),
      })),
    })),
    checks: checks.map((check) => ({
      name: check.name,
      label: check.label,
      lines: againstLimits(check, values, numberStyle).map(
        ({ figure, mustBe }) => `${figure}, which must be ${mustBe}`,
      ),
    })),
    questions: template.parts
      .filter((part) => part.kind === "quiz")
      .map((part) => ({
        name: part.name,
        label: part.label,
        options: optionOrder(part, variant).map((index, position) => {
          const { text, why, right = false } = part.options[index] ?? {};
          return { letter: letterOf(position), right, html: inlineHtml(fill(text)), whyHtml: inlineHtml(fill(why)) };
        }),
      })),
    drawings: [...(sample ? [sample] : []), ...drawPlots(template, values, numberStyle)],
    notesHtml: markdownHtml(fill(template.notes)),
  };
}
