import type { Context } from "@/lib/parts/part-kind";
import { markdownHtml } from "@/lib/templates/html";
import { fillText } from "@/lib/templates/text";
import type { SolutionView } from "./solution";

/** Puts each written part's model answer, under its label, before the solution's notes. */
export function withModelAnswers(solution: SolutionView, { template, variant, numberStyle }: Context): SolutionView {
  const texts = template.parts.flatMap((part) =>
    part.kind === "written" && part.modelAnswer
      ? [`**${(part.richLabel ?? part.label).trim()}**`, part.modelAnswer]
      : [],
  );
  if (texts.length === 0) return solution;
  const html = markdownHtml(fillText(texts.join("\n\n"), template, variant.values, numberStyle));
  return { ...solution, notesHtml: html + solution.notesHtml };
}
