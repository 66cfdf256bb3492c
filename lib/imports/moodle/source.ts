// Reading the pieces that all of Moodle's questions have.
import { type Credited, type Feedback, LeftOut, readNumber } from "../question";
import { childAt, childrenNamed, textAt, type XmlElement } from "../reading/element";
import type { Fill, Format, SourceText, Texts } from "../text/texts";

const FORMATS: ReadonlyMap<string, Format> = new Map([
  ["html", "html"],
  ["markdown", "markdown"],
  ["plain_text", "plain"],
  ["moodle_auto_format", "lines"],
]);
/** Moodle fills these in by itself, and a verdict says as much. */
const STOCK_FEEDBACK = /^Your answer is (?:partially |in)?correct\.$/;

export interface MoodleQuestion {
  element: XmlElement;
  texts: Texts;
  points: number;
  /** For a calculated question. */
  fill?: Fill;
}

/** A text with no format of its own has that of the question. */
export function sourceOf({ element }: MoodleQuestion, holder: XmlElement | undefined): SourceText {
  const format = holder?.attributes.format ?? childAt(element, "questiontext")?.attributes.format;
  return { text: rawText(holder), format: FORMATS.get(format ?? "") ?? "lines" };
}

export function rawText(holder: XmlElement | undefined): string {
  if (childAt(holder, "text")?.children.length)
    throw new LeftOut("One of its texts holds XML elements. HTML must be inside a CDATA section.");
  return textAt(holder, "text");
}

export function flagOf({ element }: MoodleQuestion, name: string, usual: boolean): boolean {
  const text = textAt(element, name).toLowerCase();
  return childAt(element, name) ? !["", "0", "false"].includes(text) : usual;
}

export function answersOf({ element }: MoodleQuestion): XmlElement[] {
  return childrenNamed(element, "answer").filter((answer) => rawText(answer) !== "");
}

export function creditOf(
  question: MoodleQuestion,
  answer: XmlElement,
  fill: Fill | undefined = question.fill,
): Credited {
  const old = textAt(answer, "fraction");
  return {
    credit: old ? readNumber(old, "A grade") : readNumber(answer.attributes.fraction || "0", "A grade") / 100,
    say: question.texts.inline(sourceOf(question, childAt(answer, "feedback")), fill),
  };
}

export function combinedFeedback(question: MoodleQuestion): Feedback {
  const read = (name: string): string =>
    question.texts
      .inline(sourceOf(question, childAt(question.element, name)), question.fill)
      .replace(STOCK_FEEDBACK, "");
  return { right: read("correctfeedback"), partly: read("partiallycorrectfeedback"), wrong: read("incorrectfeedback") };
}
