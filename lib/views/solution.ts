import type { Drawing } from "@/lib/figures/types";
import { againstLimits } from "@/lib/marking/mark-design";
import { letterOf, optionOrder } from "@/lib/parts/quiz";
import { kindOf } from "@/lib/parts/registry";
import { drawDiagram, drawFigure, drawPlots } from "@/lib/templates/drawings";
import { inlineHtml, markdownHtml, texHtml } from "@/lib/templates/html";
import type { Template, Values, Variant } from "@/lib/templates/model";
import { type WorkedStep, workedSteps } from "@/lib/templates/solution";
import { fillText } from "@/lib/templates/text";
import type { NumberStyle } from "@/lib/units/digits";

export interface StepView {
  name: string;
  label: string;
  labelHtml: string;
  chosen: boolean;
  diagram: Drawing | null;
  derivationHtml: string;
  workings: { whyHtml: string; tablesHtml: string; inputsHtml: string; piecesHtml: string[] }[];
  standard: string;
}

export interface SolutionView {
  /** A design's solution is one of many. */
  isDesign: boolean;
  steps: StepView[];
  checks: { name: string; label: string; lines: string[] }[];
  questions: {
    name: string;
    label: string;
    options: { letter: string; right: boolean; credit?: number; html: string; whyHtml: string }[];
    /** The right answer, if it is typed and there are no options. */
    word?: string;
  }[];
  /** A design's figure with the sample's sizes, then the plots. */
  drawings: Drawing[];
  notesHtml: string;
}

function stepView(step: WorkedStep, template: Template, values: Values, numberStyle: NumberStyle): StepView {
  const { name, label, chosen, standard } = step;
  const { label: written = label, symbol } = template.byName.get(name) ?? {};
  return {
    name,
    label,
    // A step with no label is headed by its symbol, and not by its name in the file.
    labelHtml: inlineHtml(written === name ? `$${symbol?.trim()}$` : fillText(written, template, values, numberStyle)),
    chosen,
    diagram: drawDiagram(template, name, values, numberStyle) ?? null,
    derivationHtml: markdownHtml(step.derivation),
    workings: step.workings.map(({ why, tables, inputs, tex }) => ({
      whyHtml: inlineHtml(why),
      tablesHtml: markdownHtml(tables.join("\n\n")),
      inputsHtml: inlineHtml(inputs),
      // A long piece may wrap, but not straight after the sign that starts it.
      piecesHtml: tex.map((piece) => texHtml(`\\displaystyle {}${piece.replace(/^= /, "=\\nobreak ")}`)),
    })),
    standard,
  };
}

/** Each written part's model answer, under its label. */
function modelAnswers({ parts }: Template): string[] {
  return parts.flatMap((part) =>
    part.kind === "written" && part.modelAnswer
      ? [`**${(part.richLabel ?? part.label).trim()}**`, part.modelAnswer]
      : [],
  );
}

export function solutionView(template: Template, variant: Variant, numberStyle: NumberStyle): SolutionView {
  const { values } = variant;
  const fill = (text: string = ""): string => fillText(text, template, values, numberStyle);
  const checks = template.parts.filter((part) => part.kind === "check");
  const sample = checks.length > 0 ? drawFigure(template, values, { numberStyle, solved: true }) : undefined;
  return {
    isDesign: checks.length > 0,
    steps: workedSteps(template, values, numberStyle).map((step) => stepView(step, template, values, numberStyle)),
    checks: checks.map((check) => ({
      name: check.name,
      label: check.label,
      lines: againstLimits(check, values, numberStyle).map(
        ({ figure, mustBe }) => `${figure}, which must be ${mustBe}`,
      ),
    })),
    questions: template.parts.flatMap((part): SolutionView["questions"] => {
      const { name, label } = part;
      if (part.kind === "spelling")
        return [{ name, label, options: [], word: kindOf(part).reference(part, { template, variant, numberStyle }) }];
      if (part.kind !== "quiz") return [];
      const options = optionOrder(part, variant).map((index, position) => {
        const { text, why, right = false, credit } = part.options[index] ?? {};
        return {
          letter: letterOf(position),
          right,
          credit,
          html: inlineHtml(fill(text)),
          whyHtml: inlineHtml(fill(why)),
        };
      });
      return [{ name, label, options }];
    }),
    drawings: [...(sample ? [sample] : []), ...drawPlots(template, values, numberStyle)],
    notesHtml: markdownHtml(fill([...modelAnswers(template), template.notes ?? ""].join("\n\n").trim())),
  };
}
