import { Document, isCollection, isScalar, visit } from "yaml";
import { compileTemplate } from "@/lib/templates/compile";
import { TemplateError } from "@/lib/templates/faults";
import { textFaults } from "@/lib/variants/check-text";
import { openDoubts } from "@/lib/variants/doubts/doubts";
import { drawVariant, NoFairVariant } from "@/lib/variants/draw";
import { type Amount, LeftOut, type NumberAnswer, type Question, type QuestionPart, type Variables } from "../question";
import { type Keys, mainAnswer, partKeys, type Write } from "./part-data";

/** A table has 20 columns, and the first names the row. */
const COLUMNS_A_TABLE = 19;
const LONGEST_LINE = 100;

/** The stored rows as tables, the givens that read them, and how a formula reads a column that is not a given. */
function rowKeys({ columns, keys, printed }: Variables): { tables: Keys; given: Keys; write: Write } {
  const names = [...columns.keys()];
  const tableOf = (index: number): string =>
    index < COLUMNS_A_TABLE ? "rows" : `rows${Math.floor(index / COLUMNS_A_TABLE) + 1}`;
  const cell = (name: string): string => {
    const table = tableOf(names.indexOf(name));
    return table === "rows" ? `row.${name}` : `lookUp(row, ${table}.row, ${table}.${name})`;
  };
  const tables: Keys = {};
  for (let from = 0; from < names.length; from += COLUMNS_A_TABLE) {
    const own = names.slice(from, from + COLUMNS_A_TABLE);
    const rows = (columns.get(own[0] as string) ?? []).map((_, row) => [
      String(row + 1),
      ...own.map((name) => columns.get(name)?.[row]),
    ]);
    tables[tableOf(from)] = {
      label: "Stored values",
      columns: Object.fromEntries([["row", "Row"], ...own.map((name) => [name, name])]),
      rows,
    };
  }
  const write: Write = (amount) => (typeof amount === "string" && keys.has(amount) ? cell(amount) : amount);
  const given = Object.fromEntries([
    ...(names.length > 0 ? [["row", { label: "Row", row: "rows" }]] : []),
    ...names.filter((name) => !keys.has(name)).map((name) => [name, { value: cell(name) }]),
    ...[...printed].map(([name, value]) => [name, { value }]),
  ]);
  return { tables, given, write };
}

function stepFormula(answer: Exclude<NumberAnswer, { kind: "any" }>, write: Write): Amount {
  if ("value" in answer) return write(answer.value);
  const { from, to } = answer;
  return typeof from === "number" && typeof to === "number"
    ? Number(((from + to) / 2).toPrecision(15))
    : `(${write(from)} + ${write(to)}) / 2`;
}

/** Leaves out each key that holds nothing. */
function pruned(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(pruned);
  if (typeof value !== "object" || value === null) return value;
  const isEmpty = (inner: unknown): boolean =>
    inner === undefined || inner === "" || (typeof inner === "object" && Object.keys(inner ?? {}).length === 0);
  return Object.fromEntries(
    Object.entries(value)
      .map(([key, inner]) => [key, pruned(inner)])
      .filter(([, inner]) => !isEmpty(inner)),
  );
}

function givesAway(title: string, part: QuestionPart): boolean {
  if (part.kind !== "spelling" && part.kind !== "options") return false;
  const named = part.answers.filter(({ text }) => text.length > 3 && title.toLowerCase().includes(text.toLowerCase()));
  return named.length > 0 && named.every(({ credit }) => credit > 0);
}

function templateKeys(question: Question, title: string): Keys {
  const { parts, variables, notes } = question;
  if (parts.length === 0) throw new LeftOut("It asks nothing: it has no blanks or answers.");
  if (question.statement === "" && !parts.some(({ before }) => before)) throw new LeftOut("It has no text.");
  if (parts.some((part) => givesAway(title, part)))
    notes.add(
      "Its name holds the right answer, and here students see it as the title. Change the title in the editor.",
    );
  const isUnmarked = parts.every(({ points }) => points <= 0);
  if (isUnmarked) notes.add("It was worth no points, and is now worth one for each part.");
  if (question.hints.length > 0) notes.add("Its hints are shown in guided help, at the cost that the assignment sets.");
  if (question.hints.length > 10) notes.add("Only its first ten hints are kept.");
  const { tables, given, write } = variables
    ? rowKeys(variables)
    : { tables: {}, given: {}, write: (amount: Amount) => amount };
  const asked = parts.flatMap((part) => {
    if (part.kind !== "number") return [];
    const symbol = part.name.replace(/^blank(\d+)$/, "($1)").replace("answer", "\\text{Answer}");
    return [
      [
        part.name,
        {
          label: part.label.replace("Your answer", "Answer"),
          symbol,
          is: stepFormula(mainAnswer(part.answers), write),
        },
      ],
    ];
  });
  const keys = {
    format: 1,
    title,
    topic: question.category.slice(0, 300) || "Imported",
    statement: question.statement || "Answer each part.",
    images: Object.fromEntries(
      [...question.images].map(([name, { file, description }]) => [name, { file, description }]),
    ),
    given,
    steps: Object.fromEntries([...[...(variables?.steps ?? [])].map(([name, is]) => [name, { is }]), ...asked]),
    ask: Object.fromEntries(
      parts.map((part) => [part.name, partKeys(isUnmarked ? { ...part, points: 1 } : part, question, write)]),
    ),
    notes: question.solution,
    tables,
  };
  return pruned(keys) as Keys;
}

/** Short lists and entries stand on one line, as in the bank's templates. */
function asYaml(keys: Keys): string {
  const document = new Document(keys, { aliasDuplicateObjects: false });
  visit(document, (_, node, ancestors) => {
    if (!isCollection(node) || ancestors.length < 4) return;
    const leaves = node.items.map((item) => (isScalar(item) ? item : (item as { value?: unknown }).value));
    const texts = leaves.map((leaf) => (isScalar(leaf) ? String(leaf.value) : "\n"));
    const isRow =
      ancestors.length > 7 && typeof leaves.find(isScalar)?.value === "string" && /^\d+$/.test(texts[0] ?? "");
    node.flow =
      !texts.some((text) => text.includes("\n")) && (isRow || texts.join("").length + 12 * texts.length < LONGEST_LINE);
  });
  return document.toString({ lineWidth: 0, blockQuote: "literal" });
}

/** The YAML of a template that compiles and can be drawn. What the LMS took for granted is confirmed in it. */
export function writeTemplate(question: Question, title: string): string {
  const source = asYaml(templateKeys(question, title));
  try {
    const template = compileTemplate(source);
    const [fault] = textFaults(template, drawVariant(template, "1"));
    if (fault) throw new LeftOut(`Its text cannot be shown. ${fault[1]}`);
    const doubts = openDoubts(template);
    for (const { confirm, message } of doubts) {
      const hidden = /^not shown: (.*)/.exec(confirm ?? "")?.[1];
      const doubt = hidden ? `The answer depends on ${hidden}, which the text never shows.` : message;
      if (hidden !== "row") question.notes.add(`Kept as it was, but look at this: ${doubt}`);
    }
    return doubts.length === 0
      ? source
      : source + asYaml({ confirmed: [...new Set(doubts.map(({ confirm }) => confirm))] });
  } catch (error) {
    if (error instanceof TemplateError) throw new LeftOut(`It does not fit a template. ${error.faults[0]?.message}`);
    if (error instanceof NoFairVariant) throw new LeftOut(error.message);
    throw error;
  }
}
