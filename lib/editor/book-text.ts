// From a problem as a book prints it to a template's givens, statement and example.
import { knownName, spelledOut } from "@/lib/formula/book-names";
import { hasTwoReadings } from "@/lib/templates/decimal-comma";
import type { NumberStyle } from "@/lib/units/digits";
import { type QuantityInText, quantitiesInText } from "@/lib/units/in-text";
import { readQuantity } from "@/lib/units/read-quantity";
import { NO_UNIT } from "@/lib/units/unit";
import { typedUnit } from "@/lib/units/usual";
import type { DraftDocument } from "./draft-document";
import { declaredNames } from "./names";
import { guessMeaning } from "./usual-names";

export const LONGEST_BOOK_TEXT = 5000;
const MOST_GIVENS = 40;

export interface ProposedGiven {
  /** Where it stands in the text. */
  place: { from: number; to: number };
  /** The book's value, with a decimal point and its unit. */
  value: string;
  isUsed: boolean;
  name: string;
  label: string;
  unit: string;
  from: string;
  to: string;
  step: string;
}

/** Numbers that count the book's own examples, figures and parts. */
const NUMBERING =
  /(?:\b(?:example|ex|fig(?:ure)?|table|problem|question|q|eq(?:uation|n)?|section|chapter|no|page)\.? ?|^\(?)$/i;

const tidy = (value: number): string => String(Number(value.toPrecision(10)));

/** About a fifth either way, on a grid that holds the book's value. */
function rangeAround(value: number, isCount: boolean): Pick<ProposedGiven, "from" | "to" | "step"> {
  const size = Math.abs(value) || 1;
  const power = Math.floor(Math.log10(size));
  const steps = [0, 1, 2, 3, 4].flatMap((down) => [5, 2, 1].map((digit) => digit * 10 ** (power - down)));
  const divides = (step: number): boolean => Math.abs(size / step - Math.round(size / step)) < 1e-6;
  const step = Math.max(isCount ? 1 : 0, steps.find((it) => it <= size / 30 && divides(it)) ?? 10 ** (power - 4));
  const reach = Math.max(1, Math.floor(size / 5 / step + 1e-9)) * step;
  return { from: tidy(value - reach), to: tidy(value + reach), step: tidy(step) };
}

function unusedLike(wanted: readonly string[], taken: ReadonlySet<string>): string {
  const numbered = Array.from({ length: MOST_GIVENS + taken.size }, (_, index) => `${wanted[0]}${index + 2}`);
  return [...wanted, ...numbered].find((name) => !taken.has(name)) as string;
}

function isNumbering(text: string, { from, to, unit }: QuantityInText): boolean {
  const before = text.slice(text.lastIndexOf("\n", from) + 1, from).trimStart();
  const isListed =
    /[(.:;,] ?$|\band $/.test(before) && /^[.)] /.test(text.slice(to)) && /^\d$/.test(text.slice(from, to));
  return unit.text === "" && (NUMBERING.test(before) || (isListed && text[to] === ")"));
}

export function proposeGivens(text: string, draft: DraftDocument, numberStyle: NumberStyle): ProposedGiven[] {
  const taken = new Set([...declaredNames(draft).map(({ name }) => name), "pi", "and", "or", "not", "earth"]);
  const quantities = quantitiesInText(text)
    .filter((quantity) => !isNumbering(text, quantity))
    .slice(0, MOST_GIVENS);
  const ownSymbol = ({ from }: QuantityInText): string | undefined => {
    const written = /(\p{L}[\p{L}\p{N}_]{0,7}) ?= ?$/u.exec(text.slice(0, from))?.[1];
    const name = written && spelledOut(written);
    return name && /^[A-Za-z]\w*$/.test(name) && (name.length <= 3 || name !== written || /[_\d]/.test(name))
      ? name
      : undefined;
  };
  const reserved = new Set(quantities.flatMap((quantity) => ownSymbol(quantity) ?? []));
  return quantities.flatMap((quantity, index): ProposedGiven[] => {
    const { from, to, number, unit } = quantity;
    const reading = readQuantity(number, { unit: NO_UNIT }, hasTwoReadings(number) ? numberStyle : "point");
    if (reading.kind !== "quantity") return [];
    const before = text.slice(quantities[index - 1]?.to ?? 0, from);
    const after = text.slice(to, quantities[index + 1]?.from);
    const guess = guessMeaning(unit, before, after);
    const symbol = ownSymbol(quantity);
    const name =
      symbol && !knownName(symbol, taken) ? symbol : unusedLike(guess.names, new Set([...taken, ...reserved]));
    taken.add(name);
    const isCount = ["", "teeth"].includes(unit.text) && Number.isInteger(reading.si);
    const value = `${tidy(reading.si)} ${typedUnit(unit)}`.trim();
    // Gravity, and a small count such as "2 shoes", are the same for everyone.
    const isUsed = name !== "g" && !(isCount && reading.si < 10 && !symbol);
    return [
      {
        place: { from, to },
        value,
        isUsed,
        name,
        label: guess.label,
        unit: typedUnit(unit),
        ...rangeAround(reading.si, isCount),
      },
    ];
  });
}

/** Text as Markdown that reads the same: stars stay stars, and each line stays a line. */
function asMarkdown(text: string): string {
  return text
    .replace(/[\\*_`$[\]<>#|~&]|(?<=\{)\{/g, "\\$&")
    .replace(/(?<=\n *\d+)(?=[.)] )|(?<=\n *)(?=[-+=])/g, "\\");
}

function withLineBreaks(markdown: string): string {
  const lines = markdown
    .trim()
    .split("\n")
    .map((line) => line.trim());
  return lines.map((line, index) => (line && lines[index + 1] ? `${line}\\` : line)).join("\n");
}

/** Writes the givens, the statement, and an example with the book's numbers. */
export function applyBookText(draft: DraftDocument, text: string, proposed: readonly ProposedGiven[]): void {
  const used = proposed.filter(({ isUsed }) => isUsed);
  // Rows with the same name are one given that the text mentions twice.
  const givens = used.filter(({ name }, index) => used.findIndex((other) => other.name === name) === index);
  for (const { name, label, unit, from, to, step } of givens) {
    const drawn: Record<string, string> = from === to ? { value: from } : { from, to, step };
    draft.set(["given", name], { ...(label && { label }), ...(unit && { unit }), ...drawn });
  }
  const starts = [0, ...used.map(({ place }) => place.to)];
  const pieces = starts.map((start, index) => {
    const next = used[index];
    const words = text.slice(start, next?.place.from);
    return asMarkdown(index === 0 ? `\n${words}` : words) + (next ? `{{${next.name}}}` : "");
  });
  draft.set(["statement"], `${withLineBreaks(pieces.join(""))}\n`);
  if (givens.length > 0)
    draft.append(["examples"], { set: Object.fromEntries(givens.map(({ name, value }) => [name, value])) });
}
