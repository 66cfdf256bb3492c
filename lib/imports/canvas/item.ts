// Reading the pieces that all QTI items have.
import { type Feedback, readNumber } from "../question";
import { childAt, childrenNamed, findAll, textAt, type XmlElement } from "../reading/element";
import { escapeHtml } from "../text/html-tree";
import type { Fill, SourceText, Texts } from "../text/texts";

/** One of an item's rules: what it tests, what it scores, and the feedback that it shows. */
export interface Rule {
  tests: XmlElement[];
  /** A share of the full score. */
  credit: number;
  feedback: string[];
}

const WHOLE_ITEM = /^(?:general_fb|correct_fb|general_incorrect_fb)$/;

export function metadata(item: XmlElement, label: string): string {
  const fields = findAll(childAt(item, "itemmetadata"), "qtimetadatafield");
  return textAt(
    fields.find((field) => textAt(field, "fieldlabel") === label),
    "fieldentry",
  );
}

/** New Quizzes may write HTML as elements, with no escaping. */
function asHtml({ name, attributes, children, text }: XmlElement): string {
  const written = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeHtml(value)}"`);
  return `<${name}${written.join("")}>${escapeHtml(text)}${children.map(asHtml).join("")}</${name}>`;
}

export function materialOf(pieces: readonly XmlElement[]): SourceText {
  const [first] = pieces;
  if (first?.name === "mattext" && pieces.length === 1 && first.children.length === 0)
    return { text: first.text, format: /html/.test(first.attributes.texttype ?? "") ? "html" : "plain" };
  const html = pieces.map((piece) => {
    if (piece.name === "matimage") return `<img src="${escapeHtml(piece.attributes.uri ?? "")}">`;
    return piece.children.length > 0 || !/html/.test(piece.attributes.texttype ?? "") ? asHtml(piece) : piece.text;
  });
  return { text: html.join("<br>"), format: "html" };
}

export function materialIn(holder: XmlElement | undefined): SourceText {
  return materialOf(findAll(holder, "mattext", "matimage"));
}

export class Item {
  readonly rules: Rule[];
  readonly responses: XmlElement[];
  readonly points: number;
  fill?: Fill;

  constructor(
    readonly element: XmlElement,
    readonly texts: Texts,
  ) {
    const processing = childAt(element, "resprocessing");
    const full =
      readNumber(childAt(processing, "outcomes", "decvar")?.attributes.maxvalue || "100", "Its full score") || 100;
    this.rules = childrenNamed(processing, "respcondition").map((rule) => ({
      tests: childAt(rule, "conditionvar")?.children ?? [],
      credit:
        ((childAt(rule, "setvar")?.attributes.action === "Subtract" ? -1 : 1) *
          readNumber(textAt(rule, "setvar") || "0", "A score")) /
        full,
      feedback: childrenNamed(rule, "displayfeedback").map(({ attributes }) => attributes.linkrefid ?? ""),
    }));
    this.responses = findAll(childAt(element, "presentation"), "response_lid", "response_str", "response_num");
    this.points = readNumber(metadata(element, "points_possible") || "1", "Its number of points");
  }

  feedbackSource(id: string): SourceText {
    return materialIn(childrenNamed(this.element, "itemfeedback").find(({ attributes }) => attributes.ident === id));
  }

  /** What these rules say about one answer, without what is said about the whole item. */
  say(rules: readonly Rule[]): string {
    const ids = new Set(rules.flatMap(({ feedback }) => feedback).filter((id) => !WHOLE_ITEM.test(id)));
    return [...ids]
      .map((id) => this.texts.inline(this.feedbackSource(id), this.fill))
      .join(" ")
      .trim();
  }

  feedback(): Feedback {
    const read = (id: string): string => this.texts.inline(this.feedbackSource(id), this.fill);
    const wrong = read("general_incorrect_fb");
    return { right: read("correct_fb"), partly: wrong, wrong };
  }
}
