// Copies of one question, each with its own numbers, become one question with a row for each.
import { LONGEST_ANSWER } from "@/lib/units/read-quantity";
import { MOST_CELLS, MOST_ROWS } from "../limits";
import type { Amount, Cell, NumberAnswer, Question, QuestionPart, TextAnswer } from "../question";

/** The first choice passes over what is no value: placeholders, links, the numbers of a list, and digits in a name. */
const NUMBER =
  /\{\{[\w ]+\}\}|\]\([^()]*\)|^ *\d+\. |[\p{L}_]\d+|((?:(?<![\p{L}\d)}])[-−])?\d+(?:[.,]\d+)*(?:e[-+]?\d+)?)/gmu;
/** Questions with unlike names are taken for copies only when there are this many. */
const FEWEST_UNNAMED_COPIES = 5;
const COUNTED = /(?:[ _#(.-]v?|\bvariant|\bversion)\d+\)?$|^R?\d+\b/i;
/** Options such as "None of the above" lose their meaning when they are shuffled. */
const BY_PLACE = /\b(?:above|below|previous|[a-e]\)? (?:and|or) \(?[a-e])\b/i;

function shapeOf(text: string = ""): string {
  return text.replace(NUMBER, (whole, number?: string) => (number ? "\0" : whole));
}

function numbersIn(text: string): string[] {
  return [...text.matchAll(NUMBER)].flatMap(({ 1: number }) => number ?? []);
}

function answersShape(part: QuestionPart): unknown {
  if (part.kind === "essay") return shapeOf(part.guide);
  if (part.kind === "number") return part.answers.map(({ kind, credit, say }) => [kind, credit, shapeOf(say)]);
  if (part.kind === "spelling") return part.answers.map(({ credit, say }) => [credit, shapeOf(say)]);
  return [part.answers.map(({ text }) => shapeOf(text)).sort(), part.answers.map(({ credit }) => credit).sort()];
}

/** Equal for questions that differ only in their numbers, and in which of the same options is right. */
function familyKey({ group, type, statement, solution, hints, parts, images }: Question): string {
  const shapes = parts.map((part) => ({
    ...part,
    before: shapeOf(part.before),
    feedback: Object.values(part.feedback ?? {}).map(shapeOf),
    answers: answersShape(part),
    guide: undefined,
  }));
  const files = [...images.values()].map(({ file }) => file);
  return JSON.stringify([group, type, shapeOf(statement), shapeOf(solution), hints.map(shapeOf), shapes, files]);
}

function grouped<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[][] {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}

/** A teacher also writes a few like questions by hand, and sets them all. So a few must be named as copies are. */
function areCopies(alike: Question[]): Question[][] {
  if (alike.length >= FEWEST_UNNAMED_COPIES) return [alike];
  return grouped(alike, ({ name }) => name.replace(/\d+|\s/g, "")).flatMap((named) => {
    const isCounted = named.every(({ name }) => COUNTED.test(name) && !/^(?:question|q)? ?\d*$/i.test(name));
    const isOneName = named.every(({ name }) => name === named[0]?.name && !/^question$/i.test(name));
    return named.length > 2 || isCounted || isOneName ? [named] : named.map((question) => [question]);
  });
}

/** Every question is in one list, with the questions that seem to be its copies. */
export function findFamilies(questions: readonly Question[]): Question[][] {
  const alike = grouped(questions, (question) => (question.variables ? question : familyKey(question)));
  const families = alike.flatMap(areCopies);
  return families.flatMap((family) => {
    const columns = family.length > 2 ? (mergeCopies(family)?.variables?.columns.size ?? 0) : 0;
    const size = Math.max(2, Math.min(MOST_ROWS, Math.floor(MOST_CELLS / (columns + 1))));
    return Array.from({ length: Math.ceil(family.length / size) }, (_, index) =>
      family.slice(index * size, (index + 1) * size),
    );
  });
}

class TooUnlike extends Error {}

class Merger {
  readonly columns = new Map<string, Cell[]>();
  readonly keys = new Set<string>();
  private readonly names = new Map<string, string>();

  /** Where zeros after the point are part of the question, numbers stay as they are written. */
  constructor(private readonly keepsDigits: boolean) {}

  private column(stem: string, cells: Cell[]): string {
    const content = JSON.stringify([stem, cells]);
    const name =
      this.names.get(content) ?? stem + ([...this.columns.keys()].filter((it) => it.startsWith(stem)).length + 1);
    this.names.set(content, name);
    this.columns.set(name, cells);
    return name;
  }

  text(texts: readonly (string | undefined)[], isTyped: boolean = false): string {
    const all = texts.map((text) => text ?? "");
    const [first = ""] = all;
    if (all.every((text) => text === first)) return first;
    if (isTyped || all.some((text) => shapeOf(text) !== shapeOf(first))) {
      if (all.some((text) => text.length > LONGEST_ANSWER || text.includes("{{"))) throw new TooUnlike();
      return `{{${this.column("text", all)}}}`;
    }
    const numbers = all.map(numbersIn);
    let place = -1;
    return first.replace(NUMBER, (whole, number?: string) => {
      if (!number) return whole;
      place++;
      const written = numbers.map((own) => own[place] as string);
      if (written.every((it) => it === number)) return whole;
      const values = written.map((it) => it.replace("−", "-"));
      const printsAlike = (it: string): boolean =>
        /^-?(?:0|[1-9]\d{0,7})(?:\.\d{1,5}0*)?$/.test(it) && !(this.keepsDigits && /\.\d*0$/.test(it));
      return `{{${this.column("x", values.every(printsAlike) && values.every((it) => it.length < 14) ? values.map(Number) : written)}}}`;
    });
  }

  private amount(stem: string, amounts: Amount[]): Amount {
    if (amounts.every((amount) => amount === amounts[0])) return amounts[0] as Amount;
    const name = this.column(stem, amounts);
    this.keys.add(name);
    return name;
  }

  private numberAnswer(answers: readonly NumberAnswer[]): NumberAnswer {
    const first = { ...(answers[0] as NumberAnswer), say: this.text(answers.map(({ say }) => say)) };
    const merged = (key: string, stem: string): Amount =>
      this.amount(
        stem,
        answers.map((answer) => answer[key as keyof NumberAnswer]),
      );
    if (first.kind === "any") return first;
    if ("value" in first) return { ...first, value: merged("value", "key"), tolerance: merged("tolerance", "margin") };
    return { ...first, from: merged("from", "low"), to: merged("to", "high") };
  }

  private textAnswers(lists: readonly (readonly TextAnswer[])[], isTyped: boolean): TextAnswer[] {
    return (lists[0] ?? []).map(({ credit }, at) => ({
      credit,
      text: this.text(
        lists.map((list) => list[at]?.text),
        isTyped,
      ),
      say: this.text(lists.map((list) => list[at]?.say)),
    }));
  }

  part(copies: readonly QuestionPart[], notes: Set<string>): QuestionPart {
    const first = copies[0] as QuestionPart;
    const said = (key: "right" | "partly" | "wrong"): string =>
      this.text(copies.map(({ feedback }) => feedback?.[key]));
    const common = {
      before: this.text(copies.map(({ before }) => before)),
      feedback: { right: said("right"), partly: said("partly"), wrong: said("wrong") },
    };
    const all = <Part>(_: Part): Part[] => copies as Part[];
    if (first.kind === "essay") return { ...first, ...common, guide: this.text(all(first).map(({ guide }) => guide)) };
    if (first.kind === "number") {
      const answers = first.answers.map((_, at) =>
        this.numberAnswer(all(first).map((copy) => copy.answers[at] as NumberAnswer)),
      );
      return { ...first, ...common, answers };
    }
    const lists = all(first).map(({ answers }) => answers);
    const moves = lists.some((list) => list.some(({ credit }, at) => credit !== first.answers[at]?.credit));
    if (first.kind === "spelling" || !moves)
      return { ...first, ...common, answers: this.textAnswers(lists, first.kind === "spelling") };
    // The right option's place differs between the copies. It is put first in the template, so it must be shuffled.
    if (!first.shuffle && first.answers.some(({ text }) => BY_PLACE.test(text))) throw new TooUnlike();
    if (!first.shuffle)
      notes.add("Its copies have the right option in different places, so the options are now shuffled.");
    const answers = this.textAnswers(
      lists.map((list) => list.toSorted((a, b) => b.credit - a.credit)),
      false,
    );
    return { ...first, ...common, answers, shuffle: true };
  }
}

/** What the copies' names have in common. */
function sharedName(names: readonly string[]): string {
  const [first = ""] = names;
  if (names.every((name) => name === first)) return first;
  const pieces = names.map((name) => name.split(/(\d+)/));
  const same = (pieces[0] ?? []).filter((piece, at) => pieces.every((own) => own[at] === piece));
  return (
    same
      .join("")
      .replace(/\(\s*\)|\[\s*\]/g, "")
      .replace(/^[\s_:#.-]+|[\s_:#.-]+$/g, "") || first
  );
}

/** Undefined if they differ in more than a table can hold. */
export function mergeCopies(copies: readonly Question[]): Question | undefined {
  const first = copies[0] as Question;
  const merger = new Merger(/significant|sig\.? ?fig/i.test(first.statement));
  const notes = new Set(copies.flatMap((copy) => [...copy.notes]));
  try {
    const statement = merger.text(copies.map((copy) => copy.statement));
    const parts = first.parts.map((_, at) =>
      merger.part(
        copies.map((copy) => copy.parts[at] as QuestionPart),
        notes,
      ),
    );
    const solution = merger.text(copies.map((copy) => copy.solution));
    const hints = first.hints.map((_, at) => merger.text(copies.map((copy) => copy.hints[at])));
    const { columns, keys } = merger;
    // Questions that read the same and have different keys are no copies.
    if (statement === first.statement && first.parts.every(({ kind }) => kind !== "options")) return undefined;
    notes.add(
      `It is one of ${copies.length} copies of a question. They are one template, and each student gets one copy.`,
    );
    const variables = { columns, keys, printed: new Map(), steps: new Map() };
    return {
      ...first,
      name: sharedName(copies.map(({ name }) => name)),
      statement,
      parts,
      solution,
      hints,
      notes,
      variables,
    };
  } catch (error) {
    if (error instanceof TooUnlike) return undefined;
    throw error;
  }
}
