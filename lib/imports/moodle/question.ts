import { type Content, LeftOut, type QuestionPart, readNumber } from "../question";
import { childAt, childrenNamed, findAll, textAt, type XmlElement } from "../reading/element";
import { decodeEntities, escapeHtml } from "../text/html-tree";
import { fromBase64 } from "../text/images";
import type { Fill, ImageSource, Texts } from "../text/texts";
import { WildCards } from "./calculated";
import { clozeFill } from "./cloze";
import {
  choicePart,
  essayPart,
  matchingParts,
  missingWordsFill,
  numberPart,
  shortAnswerPart,
  trueFalsePart,
} from "./parts";
import { type MoodleQuestion, sourceOf } from "./source";

export function moodleName(element: XmlElement): string {
  return decodeEntities(textAt(element, "name", "text"));
}

/** A category's path is like `$course$/top/Brakes`, in which a slash of a name is doubled. */
export function moodleCategory(element: XmlElement): { category: string; group: string } {
  const group = textAt(element, "category", "text");
  const last = group.split(/(?<!\/)\/(?!\/)/).findLast((name) => !/^(?:\$\w+\$|top|)$/.test(name));
  return { category: last?.replaceAll("//", "/") ?? "", group };
}

/** Each text has its own files, so two pictures may share a name. Such a name is changed in the text that holds it. */
export function moodleFiles(element: XmlElement): ImageSource["find"] {
  const files = new Map<string, string>([[`/${textAt(element, "image")}`, textAt(element, "image_base64")]]);
  const gather = (holder: XmlElement): void => {
    const own = childrenNamed(holder, "file").map(
      (file) => [`${file.attributes.path || "/"}${file.attributes.name}`, file.text] as const,
    );
    const clashes = own.some(([path, content]) => (files.get(path) ?? content) !== content);
    const folder = clashes ? `/${files.size}` : "";
    for (const [path, content] of own) files.set(folder + path, content);
    for (const text of clashes ? findAll(holder, "text") : [])
      text.text = text.text.replaceAll("@@PLUGINFILE@@", `$&${folder}`);
    for (const child of holder.children) gather(child);
  };
  gather(element);
  return (link) => {
    const content = files.get(link.replace(/^@@PLUGINFILE@@/, ""));
    return content ? fromBase64(content) : undefined;
  };
}

/** The parts of a question whose blanks are in its text are added as that text is read. */
function partsOf(
  type: string,
  question: MoodleQuestion,
  wildCards?: WildCards,
): { parts: QuestionPart[]; fill?: Fill } {
  const parts: QuestionPart[] = [];
  switch (type) {
    case "calculated":
    case "calculatedsimple":
    case "numerical":
      return { parts: [numberPart(question, wildCards)] };
    case "calculatedmulti":
    case "multichoice":
      return { parts: [choicePart(question, wildCards)] };
    case "truefalse":
      return { parts: [trueFalsePart(question)] };
    case "shortanswer":
      return { parts: [shortAnswerPart(question)] };
    case "essay":
      return { parts: [essayPart(question)] };
    case "match":
    case "matching":
    case "ddmatch":
      return { parts: matchingParts(question) };
    case "cloze":
    case "multianswer":
      return { parts, fill: clozeFill(parts, question.texts) };
    case "gapselect":
    case "ddwtos":
      return { parts, fill: missingWordsFill(parts, question) };
    case "description":
      throw new LeftOut("It is only a description, and asks nothing.");
    default:
      throw new LeftOut(`Questions of the type “${type}” cannot be imported.`);
  }
}

export function readMoodleQuestion(element: XmlElement, type: string, texts: Texts): Content {
  const wildCards = /^calculated(?:simple|multi)?$/.test(type) ? new WildCards(element, texts.notes) : undefined;
  const points = readNumber(textAt(element, "defaultgrade") || "1", "Its default mark");
  const question: MoodleQuestion = { element, texts, points, fill: wildCards?.fill() };
  const { parts, fill = question.fill } = partsOf(type, question, wildCards);
  const read = (holder: XmlElement | undefined): string => texts.block(sourceOf(question, holder), question.fill);
  // Moodle 1.9 kept one picture beside the text.
  const picture = textAt(element, "image") && `<img src="/${escapeHtml(textAt(element, "image"))}">`;
  const statement = [
    texts.block(sourceOf(question, childAt(element, "questiontext")), fill),
    texts.block({ text: picture, format: "html" }),
  ];
  const solution = read(childAt(element, "generalfeedback"));
  const hints = childrenNamed(element, "hint").map(read).filter(Boolean);
  return { statement: statement.filter(Boolean).join("\n\n"), parts, solution, hints, variables: wildCards?.finish() };
}
