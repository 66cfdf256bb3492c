// Checks what was typed from a script, and works out what it earns. It stores nothing.
import { isDeepStrictEqual } from "node:util";
import type { Treatment } from "@/db/schema/scripts";
import { readAnswers } from "@/lib/marking/read-answers";
import type { Answers } from "@/lib/parts/marks";
import { awaitsMarking, pointsCounted, pointsEarned } from "@/lib/rules/points";
import { notFound, Refusal } from "@/lib/support/refusal";
import type { VariantRow } from "../submissions/context";
import { markSubmission } from "../submissions/rescore";
import { answerTo, ILLEGIBLE_HINT, isIllegible } from "./fields";
import type { EntryInput } from "./inputs";
import type { Script, ScriptProblem } from "./load";

export interface Plan {
  at: ScriptProblem;
  /** For the parts of the printed paper. */
  answers: Answers;
  treatment: Treatment;
  /** The last entry said the same, and that still stands. */
  isUnchanged: boolean;
}

/** Why staff must choose what becomes of a problem's answers. */
export function doubtAbout({ page }: Pick<ScriptProblem, "page">): string {
  if (!page) return "The student has been given other numbers since this paper was printed.";
  return page.changed
    ? "A regrade has changed this problem since the paper was printed."
    : "The student has also answered this problem online.";
}

function assertReadable({ number, problem, asPrinted, fields, work }: ScriptProblem, answers: Answers): void {
  const readings = readAnswers(asPrinted.template, asPrinted.variant, answers, work.course.numberStyle);
  for (const { name, letter } of fields) {
    const reading = readings.get(name);
    const typed = answerTo(answers, name);
    if (reading?.kind !== "unreadable" || isIllegible(typed)) continue;
    const message = `${number}${letter}, "${typed.slice(0, 40)}": ${reading.reason} ${ILLEGIBLE_HINT}`;
    throw new Refusal("invalid", message, `${problem.id}/${name}`);
  }
}

function planProblem(at: ScriptProblem, typed: EntryInput["problems"][number] | undefined): Plan {
  const { number, problem, fields, treatments, settled, entered } = at;
  if (!typed) throw new Refusal("invalid", `The answers to problem ${number} were not sent. Reload the page.`);
  const answers = Object.fromEntries(fields.map(({ name }) => [name, answerTo(typed.answers, name).trim()]));
  const treatment = treatments.find((each) => each === typed.treatment) ?? (typed.treatment ? undefined : settled);
  if (!treatment) throw new Refusal("invalid", `Problem ${number}: ${doubtAbout(at)} Choose what counts.`, problem.id);
  if (treatment !== "skip") assertReadable(at, answers);
  const stands = entered?.submissionsSeen === at.submissions.length && entered.treatment === treatment;
  return { at, answers, treatment, isUnchanged: stands && isDeepStrictEqual({ ...entered.answers }, answers) };
}

/** Refuses an answer that cannot be read, and a choice that has not been made. */
export function planEntry(script: Script, typed: EntryInput["problems"]): Plan[] {
  const isOnPaper = (id: string): boolean => script.problems.some(({ problem }) => problem.id === id);
  if (!typed.every(({ problemId }) => isOnPaper(problemId))) throw notFound("problem");
  return script.problems.map((at) =>
    planProblem(
      at,
      typed.find(({ problemId }) => problemId === at.problem.id),
    ),
  );
}

/** The answers in the words of the student's present problem. */
export function carriedAnswers({ at, answers }: Plan): Answers {
  return at.page?.reword(answers) ?? answers;
}

/** What a problem now adds to the grade. Null with no mark, and while it awaits marking. */
export function pointsNow(points: number, variant: VariantRow): number | null {
  return isAwaiting(points, variant) ? null : pointsCounted(points, variant);
}

export function isAwaiting(points: number, { awaitingParts, overridePoints }: VariantRow): boolean {
  return awaitsMarking(points, { awaiting: awaitingParts.length > 0, overridePoints });
}

/** What the typed answers earn, without the parts that staff mark. Null if they are skipped. */
export function pointsPlanned(plan: Plan): number | null {
  const { at, treatment } = plan;
  if (treatment === "skip") return null;
  const { template, variant, assignment, course, points } = at.work;
  const typed = { attempt: at.submissions.length + 1, numberStyle: course.numberStyle };
  const printed = { drawn: at.printed.drawn, adjustments: { parts: variant.adjustments.parts } };
  const marks =
    treatment === "submit"
      ? markSubmission(template, variant, { ...typed, answers: carriedAnswers(plan) }, assignment)
      : markSubmission(at.asPrinted.template, printed, { ...typed, answers: plan.answers }, assignment);
  return pointsEarned(points, marks.score);
}

/** Such as `2b from "12" to "21"`, for each answer that differs. */
export function corrections(
  { number, fields }: Pick<ScriptProblem, "number" | "fields">,
  before: Answers | undefined,
  after: Answers | undefined,
): string[] {
  const quoted = (text: string): string => (text === "" ? "blank" : `"${text}"`);
  return fields.flatMap(({ name, letter }) => {
    const [old, typed] = [answerTo(before, name), answerTo(after, name)];
    return old === typed ? [] : `${number}${letter} from ${quoted(old)} to ${quoted(typed)}`;
  });
}
