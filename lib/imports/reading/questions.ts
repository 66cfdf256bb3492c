import { Refusal } from "@/lib/support/refusal";
import { canvasType, readCanvasQuestion } from "../canvas/question";
import { MOST_QUESTIONS } from "../limits";
import { moodleCategory, moodleFiles, moodleName, readMoodleQuestion } from "../moodle/question";
import { type Content, type Heading, type Question, reasonFor } from "../question";
import { type ImageSource, Texts } from "../text/texts";
import { type Archive, openArchive } from "./archive";
import { NotAnExport, readXmlQuestions, type XmlQuestion } from "./xml";

export type Read = Question | (Heading & { leftOut: string });

function oneLine(text: string): string {
  return text
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim()
    .toWellFormed()
    .normalize();
}

function readOne(heading: Heading, { fault }: XmlQuestion, files: ImageSource, read: (texts: Texts) => Content): Read {
  const named = {
    ...heading,
    name: oneLine(heading.name),
    type: oneLine(heading.type).slice(0, 100),
    category: oneLine(heading.category),
  };
  if (fault) return { ...named, leftOut: fault };
  const texts = new Texts(files);
  try {
    return { ...named, ...read(texts), images: texts.images, notes: texts.notes };
  } catch (error) {
    return { ...named, leftOut: reasonFor(error) };
  }
}

function* readDocument(
  { path, bytes }: Archive["documents"][number],
  archive: Archive,
  redraws: boolean,
): Generator<Read | number> {
  let place = { category: "", group: "" };
  for (const found of readXmlQuestions(bytes)) {
    if (typeof found === "number") {
      yield found;
      continue;
    }
    const { element, within } = found;
    if (element.name === "item") {
      const type = canvasType(element);
      const category =
        within.find(({ name }) => name !== "section" && name !== "questestinterop")?.attributes.title ?? "";
      const heading = {
        name: element.attributes.title ?? "",
        type,
        category,
        group: `${path} ${within.at(-1)?.attributes.ident}`,
      };
      const find: ImageSource["find"] = (link) =>
        /^\w+:|^\/\//.test(link) ? undefined : archive.find(link.replace(/^(?:\$[\w-]+\$\/|\.*\/)+/, ""));
      yield readOne(heading, found, { find, redraws }, (texts) => readCanvasQuestion(element, type, texts));
    } else if (element.attributes.type === "category") place = moodleCategory(element);
    else {
      const { type = "" } = element.attributes;
      const files = { find: moodleFiles(element), redraws };
      yield readOne({ name: moodleName(element), type, ...place }, found, files, (texts) =>
        readMoodleQuestion(element, type, texts),
      );
    }
  }
}

/** A course export holds each quiz twice: whole under `non_cc_assessments`, and in a poorer form for other systems. */
function withoutPoorerCopies(documents: Archive["documents"]): Archive["documents"] {
  const whole = new Set(
    documents.flatMap(({ path }) => /non_cc_assessments\/([^/.]+)\.xml\.qti$/.exec(path)?.[1] ?? []),
  );
  return documents.filter(({ path }) => !whole.has(/([^/]+)\/assessment_qti\.xml$/.exec(path)?.[1] ?? ""));
}

/** Gives the export's questions in order, and between them the share of it that is read. */
export function* readQuestions(bytes: Uint8Array, redraws: boolean): Generator<Read | number> {
  const archive = openArchive(bytes);
  const documents = withoutPoorerCopies(archive.documents);
  let count = 0;
  for (const [index, document] of documents.entries()) {
    try {
      for (const read of readDocument(document, archive, redraws)) {
        if (typeof read !== "number" && ++count > MOST_QUESTIONS) break;
        yield typeof read === "number"
          ? (index + read) / documents.length
          : { ...read, name: read.name || `Question ${count}` };
      }
    } catch (error) {
      // In a zip, other files are no fault, and a broken one does not stop the rest.
      if (document.path === "" || !(error instanceof Refusal)) throw error;
      if (error instanceof NotAnExport) continue;
      if (documents.length === 1) throw new Refusal("invalid", `${document.path}: ${error.message}`);
      count++;
      yield { name: oneLine(document.path), type: "file", category: "", group: "", leftOut: error.message };
    }
    if (count > MOST_QUESTIONS)
      throw new Refusal("invalid", `An export holds at most ${MOST_QUESTIONS} questions. Export them in parts.`);
  }
  if (count === 0)
    throw new Refusal(
      "invalid",
      "There is no question here. Give a Moodle XML export, or a Canvas quiz or course export.",
    );
}
