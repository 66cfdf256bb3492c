import {
  blankPart,
  LeftOut,
  type NumberAnswer,
  ONLY_PART,
  type QuestionPart,
  readNumber,
  type Units,
} from "../question";
import { childAt, childrenNamed, textAt, type XmlElement } from "../reading/element";
import type { Fill } from "../text/texts";
import type { WildCards } from "./calculated";
import { answersOf, combinedFeedback, creditOf, flagOf, type MoodleQuestion, rawText, sourceOf } from "./source";

const TOLERANCE_KINDS: ReadonlyMap<string, "relative" | "absolute" | "ratio"> = new Map([
  ["1", "relative"],
  ["2", "absolute"],
  ["3", "ratio"],
]);

function unitsOf({ element, texts }: MoodleQuestion): Units | undefined {
  const listed = childrenNamed(childAt(element, "units"), "unit").filter((it) => textAt(it, "unit_name") !== "");
  const [first, ...others] = listed.map(
    (it) => [textAt(it, "unit_name"), readNumber(textAt(it, "multiplier") || "1", "A multiplier")] as const,
  );
  if (!first) return undefined;
  if (first[1] !== 1) throw new LeftOut("The multiplier of its first unit is not 1.");
  texts.notes.add(
    ["1", "2"].includes(textAt(element, "unitgradingtype"))
      ? `Moodle took marks off for a missing or wrong unit. Here a bare number is in ${first[0]}, other units are converted, and a unit that does not fit uses no attempt.`
      : `A bare number is in ${first[0]}, and other units are converted. Moodle also took the right digits with a wrong unit; here they are wrong.`,
  );
  return { unit: first[0], ...(others.length > 0 && { otherUnits: Object.fromEntries(others) }) };
}

export function numberPart(question: MoodleQuestion, wildCards?: WildCards): QuestionPart {
  const answers = answersOf(question).map((answer): NumberAnswer => {
    const credited = creditOf(question, answer, wildCards?.fill(answer));
    const text = rawText(answer);
    if (text === "*") return { kind: "any", ...credited };
    const tolerance = Math.abs(readNumber(textAt(answer, "tolerance") || "0", "A tolerance"));
    if (!wildCards) return { kind: "absolute", value: readNumber(text, "An answer"), tolerance, ...credited };
    const kind = TOLERANCE_KINDS.get(textAt(answer, "tolerancetype") || "1");
    if (!kind) throw new LeftOut("It has a type of tolerance that Moodle does not have.");
    return { kind, value: wildCards.formula(text), tolerance, ...credited };
  });
  return { ...ONLY_PART, points: question.points, kind: "number", answers, units: unitsOf(question) };
}

export function choicePart(question: MoodleQuestion, wildCards?: WildCards): QuestionPart {
  const answers = answersOf(question).map((answer) => ({
    text: question.texts.inline(sourceOf(question, answer), wildCards?.fill(answer)),
    ...creditOf(question, answer, wildCards?.fill(answer)),
  }));
  const multiple = !flagOf(question, "single", true);
  const shuffle = flagOf(question, "shuffleanswers", false);
  return {
    ...ONLY_PART,
    points: question.points,
    kind: "options",
    answers,
    multiple,
    shuffle,
    feedback: combinedFeedback(question),
  };
}

export function trueFalsePart(question: MoodleQuestion): QuestionPart {
  const given = childrenNamed(question.element, "answer");
  const answerFor = (word: string, place: number): XmlElement | undefined =>
    given.find((it) => rawText(it).toLowerCase() === word) ?? (given.length === 2 ? given[place] : undefined);
  const [yes, no] = [answerFor("true", 0), answerFor("false", 1)].map((it) => it && creditOf(question, it));
  const isTrue = yes ? yes.credit === 1 : no?.credit !== 1;
  if ((!yes && !no) || (yes && no && isTrue === (no.credit === 1)))
    throw new LeftOut("Its key does not say whether true or false is right.");
  const answers = [
    { text: "True", credit: Number(isTrue), say: yes?.say ?? "" },
    { text: "False", credit: Number(!isTrue), say: no?.say ?? "" },
  ];
  return { ...ONLY_PART, points: question.points, kind: "options", answers, multiple: false, shuffle: false };
}

export function shortAnswerPart(question: MoodleQuestion): QuestionPart {
  const answers = answersOf(question).map((answer) => ({ text: rawText(answer), ...creditOf(question, answer) }));
  const matchCase = flagOf(question, "usecase", false);
  return { ...ONLY_PART, points: question.points, kind: "spelling", answers, matchCase, wildcards: true };
}

export function essayPart(question: MoodleQuestion): QuestionPart {
  const read = (name: string): string => question.texts.block(sourceOf(question, childAt(question.element, name)));
  const handIn = textAt(question.element, "responseformat") === "noinline" ? "files" : "text";
  if (handIn === "text" && flagOf(question, "attachments", false))
    question.texts.notes.add(
      "It also took attachments. Here it takes text; add a part for files in the editor if you need one.",
    );
  return {
    ...ONLY_PART,
    points: question.points,
    kind: "essay",
    handIn,
    guide: read("graderinfo"),
    before: read("responsetemplate"),
  };
}

function noteCombinedFeedback(question: MoodleQuestion): void {
  if (Object.values(combinedFeedback(question)).some(Boolean))
    question.texts.notes.add(
      "Each part has its own verdict here, so the feedback on the question as a whole was left out.",
    );
}

/** A part for each thing to be matched, with all the answers as its options. */
export function matchingParts(question: MoodleQuestion): QuestionPart[] {
  const { element, texts, points } = question;
  const pairs = childrenNamed(element, "subquestion").map((pair) => {
    const answer = childAt(pair, "answer");
    const source = answer?.attributes.format
      ? sourceOf(question, answer)
      : ({ text: rawText(answer), format: "plain" } as const);
    return { stem: texts.block(sourceOf(question, pair)), answer: texts.inline(source) };
  });
  const choices = [...new Set(pairs.map(({ answer }) => answer).filter(Boolean))];
  const asked = pairs.filter(({ stem }) => stem !== "");
  noteCombinedFeedback(question);
  return asked.map(({ stem, answer }, index) => ({
    name: `match${index + 1}`,
    label: `Match ${index + 1}`,
    before: stem,
    points: points / asked.length,
    kind: "options",
    answers: choices.map((text) => ({ text, credit: Number(text === answer), say: "" })),
    multiple: false,
    shuffle: true,
  }));
}

/** For missing words that are chosen or dragged. `[[2]]` is a blank whose right word is the second. */
export function missingWordsFill(parts: QuestionPart[], question: MoodleQuestion): Fill {
  const { element, texts, points } = question;
  const words = [...childrenNamed(element, "selectoption"), ...childrenNamed(element, "dragbox")].map((word) => ({
    text: texts.inline({ text: rawText(word), format: "html" }),
    group: textAt(word, "group"),
  }));
  noteCombinedFeedback(question);
  const GAP = /\[\[(\d+)\]\]/g;
  return (text, slots) => {
    const gaps = text.match(GAP)?.length ?? 1;
    return text.replace(GAP, (_, number: string) => {
      const right = words[Number(number) - 1];
      if (!right) throw new LeftOut(`It has no word for the blank [[${number}]].`);
      const choices = new Set(words.filter(({ group }) => group === right.group).map((word) => word.text));
      const answers = [...choices].map((choice) => ({ text: choice, credit: Number(choice === right.text), say: "" }));
      const part = blankPart(parts.length + 1);
      parts.push({
        ...part,
        points: points / gaps,
        kind: "options",
        answers,
        multiple: false,
        shuffle: flagOf(question, "shuffleanswers", true),
      });
      return slots.addPlaceholder(`blank ${part.name}`);
    });
  };
}
