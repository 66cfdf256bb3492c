import { fileNameFrom } from "@/lib/files/names";
import { shortHash } from "./hash";
import { type Image, type Question, reasonFor } from "./question";
import { type Read, readQuestions } from "./reading/questions";
import { findFamilies, mergeCopies } from "./writing/copies";
import { asNumberPart } from "./writing/numbers-as-text";
import { writeTemplate } from "./writing/template";

export interface ImportedTemplate {
  /** Its file's name. It holds a hash of the template, so the same question always gets the same name. */
  file: string;
  title: string;
  source: string;
  images: Image[];
}

export interface QuestionReport {
  name: string;
  type: string;
  /** Null if it was left out, and then the notes say why. */
  file: string | null;
  notes: string[];
}

export interface Imported {
  /** In the order of the export. */
  questions: QuestionReport[];
  templates: ImportedTemplate[];
}

type Outcome = Pick<QuestionReport, "file" | "notes">;

/** Canvas calls every question "Question" unless it is given a name. */
function titleOf({ name, statement }: Question): string {
  const words = statement
    .replace(/\{\{.*?\}\}/g, "…")
    .replace(/[\\*`$|\s]+/g, " ")
    .trim();
  const start = words.length > 60 ? `${words.slice(0, 60).replace(/ \S*$/, "")}…` : words;
  return (/^(?:question|unnamed question|q)? ?\d*$/i.test(name) && start ? `${name}: ${start}` : name)
    .slice(0, 200)
    .toWellFormed();
}

function contentOf({ statement, parts, solution, hints, variables, images }: Question): string {
  const files = [...images.values()].map(({ file }) => file);
  return JSON.stringify([
    statement,
    parts,
    solution,
    hints,
    Object.values(variables ?? {}).map((it) => [...it]),
    files,
  ]);
}

class Writer {
  readonly templates = new Map<string, ImportedTemplate>();
  readonly outcomes = new Map<Read, Outcome>();

  /** Copies that cannot be one template are each a template of their own. */
  addFamily(copies: readonly Question[]): void {
    const merged = copies.length > 1 ? mergeCopies(copies) : undefined;
    const shared = merged && this.write(merged);
    for (const copy of copies) this.outcomes.set(copy, shared?.file ? shared : this.write(copy));
  }

  private write(question: Question): Outcome {
    try {
      const title = titleOf(question);
      const source = writeTemplate(question, title);
      // A question is the same in whichever category it is exported.
      const hash = shortHash(source.replace(/^topic: .*\n/m, ""));
      const file = `${fileNameFrom(fileNameFrom(title).slice(0, 40)) || "question"}-${hash}.yaml`;
      const images = [...question.images.values()].map(({ file: name, bytes }) => ({ file: name, bytes }));
      this.templates.set(file, { file, title, source, images });
      return { file, notes: [...question.notes] };
    } catch (error) {
      return { file: null, notes: [reasonFor(error)] };
    }
  }
}

const READING_SHARE = 0.4;

/**
 * Converts a Moodle or Canvas export, pausing to give the share of it that is done. Throws a Refusal if the whole file
 * cannot be read. `redraws` says that the caller turns GIF, BMP and WebP pictures into PNG.
 */
export function* importInSteps(bytes: Uint8Array, { redraws = false } = {}): Generator<number, Imported> {
  const all: Read[] = [];
  const originals = new Map<string, Question>();
  const repeats = new Map<Read, Question>();
  for (const read of readQuestions(bytes, redraws)) {
    if (typeof read === "number") {
      yield read * READING_SHARE;
      continue;
    }
    all.push(read);
    if ("leftOut" in read) continue;
    read.parts = read.parts.map((part) => asNumberPart(part, read.notes));
    const content = contentOf(read);
    const original = originals.get(content);
    if (original) repeats.set(read, original);
    else originals.set(content, read);
  }

  const writer = new Writer();
  for (const family of findFamilies([...originals.values()])) {
    writer.addFamily(family);
    yield READING_SHARE + ((1 - READING_SHARE) * writer.outcomes.size) / originals.size;
  }
  const questions = all.map((read): QuestionReport => {
    const { name, type } = read;
    if ("leftOut" in read) return { name, type, file: null, notes: [read.leftOut] };
    const original = repeats.get(read);
    const { file, notes } = writer.outcomes.get(original ?? read) as Outcome;
    return {
      name,
      type,
      file,
      notes: original && file ? [`It repeats “${original.name}”, so both are one template.`, ...notes] : notes,
    };
  });
  return { questions, templates: [...writer.templates.values()] };
}

export function importQuestions(bytes: Uint8Array): Imported {
  const steps = importInSteps(bytes);
  let step = steps.next();
  while (!step.done) step = steps.next();
  return step.value;
}
