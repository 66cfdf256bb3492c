import { blankPart, type Content, LeftOut, ONLY_PART, type QuestionPart, type TextAnswer } from "../question";
import { childAt, childrenNamed, findAll, type XmlElement } from "../reading/element";
import type { Texts } from "../text/texts";
import { Item, materialIn, materialOf, metadata, type Rule } from "./item";
import { formulaAnswer, numericalAnswers } from "./numbers";

/** A course export also holds its quizzes in a poorer form, with these types. */
const CARTRIDGE_TYPES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    multiple_choice: "multiple_choice_question",
    multiple_response: "multiple_answers_question",
    true_false: "true_false_question",
    fib: "short_answer_question",
    essay: "essay_question",
  }),
);

export function canvasType(element: XmlElement): string {
  const profile = metadata(element, "cc_profile");
  return metadata(element, "question_type") || (CARTRIDGE_TYPES.get(profile.split(".")[1] ?? "") ?? profile);
}

/** The options or spellings that these tests demand, or with `negated` those that they forbid. */
function testedValues(
  tests: readonly XmlElement[],
  response: XmlElement | undefined,
  negated: boolean = false,
): string[] {
  return tests.flatMap(({ name, attributes, children, text }) => {
    if (name !== "varequal") return testedValues(children, response, negated !== (name === "not"));
    return negated || (response && attributes.respident !== response.attributes.ident) ? [] : [text.trim()];
  });
}

interface Option extends TextAnswer {
  label: XmlElement;
}

/** `credit` is as the file scores the option by itself. */
function optionsOf(item: Item, response: XmlElement | undefined): Option[] {
  const only = item.responses.length > 1 ? response : undefined;
  const labels = findAll(response, "response_label");
  const scoring = item.rules.filter(({ credit }) => credit > 0);
  const demanded = scoring.flatMap(({ tests }) => testedValues(tests, only));
  if (scoring.some(({ tests }) => testedValues(tests, only, true).some((id) => testedValues(tests, only).includes(id))))
    throw new LeftOut("Its key both demands and forbids the same option.");
  const ids = labels.map(({ attributes }) => attributes.ident ?? "");
  if (demanded.some((id) => !ids.includes(id))) throw new LeftOut("Its key names an option that it does not have.");
  if (demanded.some((id) => ids.indexOf(id) !== ids.lastIndexOf(id)))
    throw new LeftOut("Its key names two options by one id.");
  return labels.map((label, index) => {
    const rules = item.rules.filter(({ tests }) => testedValues(tests, only).includes(ids[index] as string));
    const isOwn = ({ tests }: Rule): boolean => testedValues(tests, only).length === 1;
    const credit = Math.max(0, ...rules.map((rule) => rule.credit));
    return { label, text: item.texts.inline(materialIn(label)), credit, say: item.say(rules.filter(isOwn)) };
  });
}

function answersFrom(options: readonly Option[], creditOf: (option: Option) => number): TextAnswer[] {
  return options
    .map((option) => ({ text: option.text, credit: creditOf(option), say: option.say }))
    .filter(({ text, credit }) => text !== "" || credit > 0);
}

/** In multiple answers, each right option earns its share, and each wrong one costs as much. */
function choicePart(item: Item, type: string): QuestionPart {
  const options = optionsOf(item, item.responses[0]);
  const multiple = type === "multiple_answers_question";
  const right = options.filter(({ credit }) => credit > 0).length;
  if (multiple)
    item.texts.notes.add("As in Classic Quizzes, each right option earns its share, and each wrong one costs as much.");
  const answers = answersFrom(options, ({ credit }) => (multiple ? (credit > 0 ? 1 : -1) / (right || 1) : credit));
  const shuffle = /^yes$/i.test(findAll(item.responses[0], "render_choice")[0]?.attributes.shuffle ?? "");
  return { ...ONLY_PART, points: item.points, kind: "options", answers, multiple, shuffle };
}

function shortAnswerPart(item: Item): QuestionPart {
  const rulesFor = (text: string): Rule[] =>
    item.rules.filter(({ tests }) => testedValues(tests, undefined).includes(text));
  const spellings = new Set(
    item.rules.filter(({ credit }) => credit > 0).flatMap(({ tests }) => testedValues(tests, undefined)),
  );
  const answers = [...spellings].filter(Boolean).map((text) => ({
    text,
    credit: Math.max(...rulesFor(text).map(({ credit }) => credit)),
    say: item.say(rulesFor(text)),
  }));
  return { ...ONLY_PART, points: item.points, kind: "spelling", answers, matchCase: false, wildcards: false };
}

/** A part for each blank, menu or thing to be matched. They share the points equally. */
function severalParts(item: Item, type: string): QuestionPart[] {
  const blanks = new Map<string, string>();
  // Canvas's editor leaves an empty pair behind if one is not filled in.
  const isEmpty = (response: XmlElement): boolean =>
    type === "matching_question" &&
    materialIn(childAt(response, "material")).text.trim() === "" &&
    !optionsOf(item, response).some(({ text, credit }) => text && credit > 0);
  const responses = item.responses.filter((response) => !isEmpty(response));
  if (responses.length < item.responses.length)
    item.texts.notes.add("An empty pair was left out, and the others share its points.");
  const parts = responses.map((response, index): QuestionPart => {
    const points = item.points / responses.length;
    const options = optionsOf(item, response);
    const stem = materialIn(childAt(response, "material"));
    const choice = {
      kind: "options",
      answers: answersFrom(options, ({ credit }) => Number(credit > 0)),
      multiple: false,
    } as const;
    if (type === "matching_question")
      return {
        name: `match${index + 1}`,
        label: `Match ${index + 1}`,
        before: item.texts.block(stem),
        points,
        ...choice,
        shuffle: true,
      };
    const blank = blankPart(index + 1);
    blanks.set(stem.text.trim() || (response.attributes.ident ?? "").replace(/^response_/, ""), blank.name);
    if (type === "multiple_dropdowns_question") return { ...blank, points, ...choice, shuffle: false };
    if (
      options.some(
        ({ label }) =>
          !/^(?:|TextInChoices|Equivalence)$/.test(label.attributes.scoring_algorithm ?? "") ||
          /wordbank|dropdown/i.test(label.attributes.answer_type ?? ""),
      )
    )
      throw new LeftOut("It has a blank of New Quizzes that is not marked by a list of spellings.");
    // Every spelling that is listed is right, though the key names only the first.
    const answers = options.map(({ label, say }) => ({ text: materialIn(label).text.trim(), credit: 1, say }));
    return {
      ...blank,
      points,
      kind: "spelling",
      answers: answers.filter(({ text }) => text),
      matchCase: false,
      wildcards: false,
    };
  });
  item.fill = (text, slots) =>
    text.replace(/\[([^[\]]+)\]/g, (whole, id: string) =>
      blanks.has(id) ? slots.addPlaceholder(`blank ${blanks.get(id)}`) : whole,
    );
  return parts;
}

function contentOf(item: Item, type: string): Pick<Content, "parts" | "variables"> {
  const whole = { ...ONLY_PART, points: item.points };
  switch (type) {
    case "calculated_question": {
      const { answer, variables } = formulaAnswer(item);
      return { parts: [{ ...whole, kind: "number", answers: [answer] }], variables };
    }
    case "numerical_question":
      return { parts: [{ ...whole, kind: "number", answers: numericalAnswers(item) }] };
    case "multiple_choice_question":
    case "true_false_question":
    case "multiple_answers_question":
      return { parts: [choicePart(item, type)] };
    case "short_answer_question":
      return { parts: [shortAnswerPart(item)] };
    case "essay_question":
    case "file_upload_question":
      return { parts: [{ ...whole, kind: "essay", guide: "", handIn: type === "essay_question" ? "text" : "files" }] };
    case "fill_in_multiple_blanks_question":
    case "multiple_dropdowns_question":
    case "matching_question":
      return { parts: severalParts(item, type) };
    case "text_only_question":
      throw new LeftOut("It is only a text, and asks nothing.");
    default:
      throw new LeftOut(
        type ? `Questions of the type “${type}” cannot be imported.` : "It does not say what type of question it is.",
      );
  }
}

export function readCanvasQuestion(element: XmlElement, type: string, texts: Texts): Content {
  const item = new Item(element, texts);
  const { parts, variables } = contentOf(item, type);
  const presentation = childAt(element, "presentation");
  const materials = childrenNamed(childAt(presentation, "flow") ?? presentation, "material");
  const statement = texts.block(materialOf(materials.flatMap((it) => findAll(it, "mattext", "matimage"))), item.fill);
  if (!variables) item.fill = undefined;
  const feedback = item.feedback();
  const [only] = parts;
  if (only && parts.length === 1) only.feedback = feedback;
  else if (feedback.right || feedback.wrong)
    texts.notes.add("Each part has its own verdict here, so the feedback on the question as a whole was left out.");
  return {
    statement,
    parts,
    variables,
    solution: texts.block(item.feedbackSource("general_fb"), item.fill),
    hints: [],
  };
}
