import { type AdjustedParts, scoreOfParts, totalWeight, weightOf } from "@/lib/marking/adjustments";
import { type Answers, type Marks, partsAwaiting, type StaffFeedback, type Verdict } from "@/lib/parts/marks";
import { isAnswered, kindOf } from "@/lib/parts/registry";
import { staffMarkedParts } from "@/lib/parts/written";
import { inlineHtml } from "@/lib/templates/html";
import type { Template, WrittenPart } from "@/lib/templates/model";

/** How much of a mark is shown, from least to most. */
export type Disclosure = "nothing" | "score" | "verdicts" | "hints";

export interface PartView {
  name: string;
  label: string;
  /** Null for a design's check, for which nothing is typed. */
  typed: string | null;
  /** Present for written work. */
  handIn?: WrittenPart["handIn"];
  /** Absent while marks are withheld, and for a design's choices, which earn nothing themselves. */
  mark?: {
    verdict: Verdict;
    readAs: string | null;
    earned: number;
    available: number;
    feedbackHtml: string;
    /** A marker's own words, as plain text. */
    comment?: string;
    /** In the same points as `earned`. */
    rubric?: { html: string; earned: number; available: number }[];
  };
}

export interface MarksView {
  /** Null while it is withheld, or a part awaits marking. */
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

/** The rubric says what a good answer has, which is a hint. */
function staffFeedbackView(
  { rubric, outOf, comment }: StaffFeedback,
  available: number,
  hints: boolean,
): Pick<NonNullable<PartView["mark"]>, "comment" | "rubric"> {
  const scale = available / outOf;
  const items = rubric
    .filter(({ points, share }) => hints && (points > 0 || share > 0))
    .map(({ text, points, share }) => ({
      html: inlineHtml(text),
      earned: points * share * scale,
      available: points * scale,
    }));
  return { comment, rubric: items };
}

/** Nobody marks written work in practice or a preview, so there the score is out of the other parts. */
function shownScore(template: Template, marks: Marks, isTrial: boolean): number | null {
  if (!isTrial) return partsAwaiting(marks).length > 0 ? null : marks.score;
  const whole = template.parts.reduce((sum, { points }) => sum + points, 0);
  const written = staffMarkedParts(template).reduce((sum, { points }) => sum + points, 0);
  if (written === 0) return marks.score;
  return whole - written > 1e-9 ? (marks.score * whole) / (whole - written) : null;
}

/** Whatever `disclosure` withholds is left out here, on the server. `points` is what the problem is worth in its assignment, if it has one. */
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
    const handedIn = { name, label, typed, ...(part.kind === "written" && { handIn: part.handIn }) };
    const marked = Object.hasOwn(adjusted, name) ? adjusted[name] : undefined;
    if (!marked || !kindOf(part).earnsPoints || disclosure === "nothing" || disclosure === "score") return handedIn;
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
      ...(marked.byStaff && staffFeedbackView(marked.byStaff, available, hints)),
    };
    return { ...handedIn, mark };
  });
  return {
    score: disclosure === "nothing" ? null : shownScore(template, marks, points === undefined),
    kept: disclosure !== "nothing" && marks.score > scoreOfParts(template, adjusted) + 1e-9,
    parts: parts.filter(({ typed, mark }) => typed !== null || mark),
  };
}
