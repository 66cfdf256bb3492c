import { type AdjustedParts, scoreOfParts, totalWeight, weightOf } from "@/lib/marking/adjustments";
import type { Answers, Marks, Verdict } from "@/lib/parts/marks";
import { isAnswered, kindOf } from "@/lib/parts/registry";
import { inlineHtml } from "@/lib/templates/html";
import type { Template } from "@/lib/templates/model";

/** How much of a mark is shown, from least to most. */
export type Disclosure = "nothing" | "score" | "verdicts" | "hints";

export interface PartView {
  name: string;
  label: string;
  /** Null for a design's check, for which nothing is typed. */
  typed: string | null;
  /** Absent while marks are withheld, and for a design's choices, which earn nothing themselves. */
  mark?: { verdict: Verdict; readAs: string | null; earned: number; available: number; feedbackHtml: string };
}

export interface MarksView {
  score: number | null;
  /** Whether a regrade that lowers no mark holds the score above what the parts add up to. */
  kept: boolean;
  parts: PartView[];
}

const OPTION_NOTES = { granted: "Everyone is given these points.", dropped: "This part is dropped." } as const;
const UNCOUNTED_NOTE = "This earns nothing, since only one choice counts and yours is in another attempt.";

function helpNote(cost: number): string {
  return cost > 0
    ? `Help with this part cost ${Number((cost * 100).toPrecision(4))} % of its points.`
    : "Answered with help.";
}

/** Whatever `disclosure` withholds is left out here, on the server. `points` is what the whole problem is worth. */
export function marksView(
  template: Template,
  answers: Answers,
  marks: Marks,
  disclosure: Disclosure,
  points?: number,
): MarksView {
  const adjusted: AdjustedParts = marks.parts;
  const weight = totalWeight(template, adjusted);
  const parts = template.parts.map((part): PartView => {
    const { name, label } = part;
    const typed = !isAnswered(part) ? null : Object.hasOwn(answers, name) ? (answers[name] ?? "") : "";
    const marked = Object.hasOwn(adjusted, name) ? adjusted[name] : undefined;
    if (!marked || !kindOf(part).earnsPoints || disclosure === "nothing" || disclosure === "score")
      return { name, label, typed };
    const available = (weightOf(part, adjusted) * (points ?? weight)) / weight;
    const hints = disclosure === "hints";
    const feedback = [
      marked.option && OPTION_NOTES[marked.option],
      marked.helpCost !== undefined && helpNote(marked.helpCost),
      marked.uncounted && UNCOUNTED_NOTE,
      hints && marked.feedback,
    ]
      .filter(Boolean)
      .join(" ");
    const mark = {
      verdict: marked.verdict,
      // A check's figure is worked out for the student, which is a hint.
      readAs: hints || isAnswered(part) ? marked.readAs : null,
      earned: available * marked.credit,
      available,
      feedbackHtml: feedback && inlineHtml(feedback),
    };
    return { name, label, typed, mark };
  });
  return {
    score: disclosure === "nothing" ? null : marks.score,
    kept: disclosure !== "nothing" && marks.score > scoreOfParts(template, adjusted) + 1e-9,
    parts: parts.filter(({ typed, mark }) => typed !== null || mark),
  };
}
