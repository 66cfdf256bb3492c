// The keys under `ask` for each kind of part.
import {
  type Amount,
  LeftOut,
  type NumberAnswer,
  type Question,
  type QuestionPart,
  type TextAnswer,
} from "../question";
import { withBracesApart } from "../text/escape";
import { unitsFromText } from "./units";

export type Keys = Record<string, unknown>;
/** Gives an amount as a template writes it. */
export type Write = (amount: Amount) => Amount;

const tidy = (value: number, figures: number = 12): number => Number(value.toPrecision(figures));
const digits = (value: number): string =>
  value.toLocaleString("en", { useGrouping: false, maximumSignificantDigits: 14 });
const percent = (share: number): string => `${digits(tidy(share * 100, 9))}%`;

function credited({ credit, say }: Pick<TextAnswer, "credit" | "say">): Keys {
  return { credit: credit >= 1 ? undefined : percent(Math.max(0, credit)), say };
}

function plainTolerance(answer: NumberAnswer): string | undefined {
  if (
    !("value" in answer) ||
    typeof answer.tolerance !== "number" ||
    (answer.kind === "ratio" && answer.tolerance !== 0)
  )
    return undefined;
  if (answer.tolerance === 0) return "0";
  return answer.kind === "relative" ? `${digits(answer.tolerance * 100)}%` : `±${digits(answer.tolerance)}`;
}

/** `name` stands for the answer's value, if that is the step which is asked. */
function answerKeys(answer: NumberAnswer, write: Write, name?: string): Keys {
  if (answer.kind === "any") return { ...credited(answer), credit: percent(Math.max(0, answer.credit)) };
  if ("from" in answer)
    return {
      [answer.kind === "range" ? "from" : "above"]: write(answer.from),
      to: write(answer.to),
      ...credited(answer),
    };
  const tolerance = plainTolerance(answer);
  if (tolerance !== undefined)
    return { is: name ?? write(answer.value), tolerance: name ? undefined : tolerance, ...credited(answer) };
  const value = name ?? `(${write(answer.value)})`;
  const size = write(answer.tolerance);
  const ends = {
    absolute: [`${value} - ${size}`, `${value} + ${size}`],
    relative: [`${value} * (1 - ${size})`, `${value} * (1 + ${size})`],
    ratio: [`${value} / (1 + ${size})`, `${value} * (1 + ${size})`],
  }[answer.kind];
  return { from: ends[0], to: ends[1], ...credited(answer) };
}

/** The step that is asked is the first of the answers that earn most. */
export function mainAnswer(answers: readonly NumberAnswer[]): Exclude<NumberAnswer, { kind: "any" }> {
  const numbers = answers.filter((answer) => answer.kind !== "any");
  const best = numbers.find(({ credit }) => credit > 0 && numbers.every((other) => other.credit <= credit));
  if (!best) throw new LeftOut("It has no number that earns marks.");
  return best;
}

function numberKeys(part: QuestionPart & { kind: "number" }, question: Question, write: Write): Keys {
  const main = mainAnswer(part.answers);
  const tolerance = plainTolerance(main);
  const last = part.answers.findLastIndex(({ credit, say }) => credit > 0 || say !== "");
  const answers = part.answers.slice(0, last + 1).flatMap((answer, index) => {
    if (answer !== main) return answerKeys(answer, write);
    const isUsual = index === 0 && answer.credit >= 1 && answer.say === "";
    const keys = answerKeys(answer, write, "value" in answer ? part.name : undefined);
    if (tolerance !== undefined) return isUsual ? [] : keys;
    // The step's own value lies in the range, and must not earn more than the range does.
    return isUsual ? keys : [keys, { is: part.name, ...credited(answer) }];
  });
  const { unit, otherUnits } = part.units ?? unitsFromText(question, part);
  const areAlike = otherUnits && Object.values(otherUnits).every((perOne) => perOne === 1);
  return {
    tolerance: tolerance === undefined || tolerance === "0" ? 0 : tolerance,
    keepTolerance: true,
    arithmetic: false,
    unit,
    otherUnits: areAlike ? Object.keys(otherUnits) : otherUnits,
    answers,
  };
}

function optionKeys({ answers, multiple, shuffle }: QuestionPart & { kind: "options" }, { notes }: Question): Keys {
  const best = Math.max(...answers.map(({ credit }) => credit));
  if (answers.length < 2) throw new LeftOut("It has fewer than two options.");
  if (best <= 0) throw new LeftOut("No option is marked as right.");
  if (answers.some(({ text }) => text === "")) throw new LeftOut("One of its options has no text that can be shown.");
  if (!multiple && answers.some(({ credit }) => credit < 0))
    notes.add("An option had a negative mark. Here a part never earns less than nothing.");
  const first = answers.findIndex(({ credit }) => credit === best);
  const credits = answers.map(({ credit }) => (multiple ? Math.max(-1, credit) : Math.max(0, credit)));
  const isPlain = !multiple && credits.every((credit, index) => credit === Number(index === first));
  // Feedback on the right option is given at once only where options have credits.
  const showsRight = !isPlain || answers[first]?.say !== "";
  const options = answers.map(({ text, say }, index) => {
    const credit = credits[index] as number;
    const right = multiple ? credit > 0 : index === first;
    return {
      text,
      right: right || undefined,
      credit: showsRight && credit !== 0 ? percent(Math.min(1, credit)) : undefined,
      why: say,
    };
  });
  return { multiple: multiple || undefined, shuffle: shuffle ? undefined : false, options };
}

function spellingKeys(
  { answers, matchCase, wildcards }: QuestionPart & { kind: "spelling" },
  question: Question,
): Keys {
  if (!answers.some(({ credit }) => credit > 0)) throw new LeftOut("It has no answer that earns marks.");
  const isColumn = (text: string): boolean => question.variables?.columns.has(text.slice(2, -2)) ?? false;
  const spellings = answers.map((answer) => {
    const text = isColumn(answer.text) ? answer.text : withBracesApart(answer.text);
    return answer.credit >= 1 && answer.say === "" ? text : { text, ...credited(answer) };
  });
  const hasStars = answers.some(({ text }) => text.includes("*") || isColumn(text));
  return { matchCase: matchCase || undefined, wildcards: (wildcards && hasStars) || undefined, spellings };
}

export function partKeys(part: QuestionPart, question: Question, write: Write): Keys {
  const { label, points, before } = part;
  const common = {
    label: part.kind === "number" || label === "Your answer" ? undefined : label,
    points: points === 1 ? undefined : tidy(points),
    before,
  };
  const hints = part === question.parts[0] ? question.hints.slice(0, 10) : undefined;
  if (part.kind === "essay") {
    question.notes.add("Course staff mark it.");
    if (part.guide)
      question.notes.add("Its information for graders is now the model answer, which students see in the solution.");
    return { ...common, handIn: part.handIn, modelAnswer: part.guide, hints };
  }
  const own =
    part.kind === "number"
      ? numberKeys(part, question, write)
      : part.kind === "options"
        ? optionKeys(part, question)
        : spellingKeys(part, question);
  return { ...common, ...own, feedback: part.feedback, hints };
}
