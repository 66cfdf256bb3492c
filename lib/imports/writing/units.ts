// Finding the unit of an answer in its question's text.
import { MATHS } from "@/lib/templates/text";
import { leadingUnit, quantitiesInText } from "@/lib/units/in-text";
import type { Question, QuestionPart, Units } from "../question";

/** Units of other subjects, which our table does not have. */
const OTHER_UNIT =
  /^ ?((?:[pnµμumkMG]?(?:V|A|Ω|F|H|C|T|Wb|S|eV|mol|M|VA|Ah|B|b)|dB|[kM]?ohms?|volts?|amps?|amperes?|coulombs?|farads?|moles?|bytes?|bits?|dollars?|euros?|cents?|percent|ppm|[kMmμ]?(?:g|J|V|N|cal)\/(?:mol|m|C|L)|mol\/L|[€£])(?![\p{L}\d/^]))/u;
const SAME_UNITS: readonly string[][] = [
  ["V", "volts"],
  ["A", "amps", "amperes"],
  ["Ω", "ohms"],
  ["%", "percent"],
  ["$", "dollars"],
  ["€", "euros"],
];
const ASKS = /\b(?:answer|give|express|enter|report|state|find|what|how|calculate|compute|determine|estimate)\b/i;
const CUE = /\b(?:in|in units? of|how many|nearest|en|em)\s+[([]?|(?<!\d ?)[([]|\bunits?: ?/gi;
const MOST_UNITS = 30;

/** The text as it reads, with a 1 for each value. */
function plainText(markdown: string): string {
  const flat = (tex: string): string =>
    tex
      .replace(/\^\{?\\circ\}?|\\degree/g, "°")
      .replace(/\\Omega/g, "Ω")
      .replace(/\\mu ?/g, "μ")
      .replace(/\\cdot ?/g, "·")
      .replace(/\\frac\{([^{}]*)\}\{([^{}]*)\}/g, "$1/$2")
      .replace(/\\(?:text|math)\w*|\\rm\b|[${}]/g, "")
      .replace(/\\[,;: !]|~/g, " ");
  return markdown
    .replace(/\{\{blank (\w+)\}\}/g, "⟦$1⟧")
    .replace(/\{\{[^{}]*\}\}/g, "1")
    .split(MATHS)
    .map((piece, index) => (index % 2 === 1 ? flat(piece) : piece))
    .join("")
    .replace(/[\\*\u2060]/g, "");
}

/** `isOurs` if our table has it. */
function unitAt(text: string): { text: string; isOurs: boolean } | undefined {
  const start = text.slice(0, 60).replace("]", ")");
  const other = OTHER_UNIT.exec(start)?.[1];
  const ours = leadingUnit(start);
  if (ours && ours.length > (other?.length ?? 0)) return { text: ours.unit.text, isOurs: true };
  return other ? { text: other, isOurs: false } : undefined;
}

function cuedUnits(text: string): string[] {
  return [...text.matchAll(CUE)].flatMap(({ 0: cue, index }) => unitAt(text.slice(index + cue.length))?.text ?? []);
}

/** A letter by itself may be a symbol or a label, as in "in A" or "the mass (m)". */
function askedUnit(text: string): string | undefined {
  const sentences = text.split(/(?<=[.?!])\s+(?=[A-Z])|\n/).filter((sentence) => ASKS.test(sentence));
  const cued = sentences.flatMap((sentence) =>
    [...sentence.matchAll(/\b(?:in(?: units? of)?|how many)\s+[([]?/gi)].flatMap(({ 0: cue, index }) => {
      const rest = sentence.slice(index + cue.length);
      const unit = unitAt(rest);
      const endsPhrase =
        /^[^\s]+(?: (?:per|squared|cubed)\b.*)?[.?,:;)\]]*(?:$| (?:to|with|and|of|is|if|when|for|that|does|do|will|are|at)\b)|^\S+[.?,:;)\]] /.test(
          rest.trim(),
        );
      // In "where x is in m", the unit is a given's.
      const isOfGiven = /\b(?:is|are|given|measured|with \S+)\s+$/.test(sentence.slice(0, index));
      return unit?.isOurs && endsPhrase && !isOfGiven ? unit.text : [];
    }),
  );
  return new Set(cued).size === 1 ? cued[0] : undefined;
}

/** The unit that stands after a blank, perhaps after a tolerance in brackets. */
function unitAfterBlank(text: string, { name }: QuestionPart): string | undefined {
  const [, after] = text.split(`⟦${name}⟧`);
  const rest = after?.replace(/^ ?\((?:±|\+\/-)[^()]*\)/, "").replace(/^ ?[([]/, "");
  const unit = rest === undefined ? undefined : unitAt(rest);
  return unit && (unit.isOurs || unit.text.length > 1 || /^ ?\S\s*(?:$|[\n.,;)\]])/.test(rest ?? ""))
    ? unit.text
    : undefined;
}

function namedUnits(text: string): string[] {
  const afterNumbers = [...text.matchAll(/[\d⟧](?= ?[^\d\s.,])/g)].flatMap(
    ({ index }) => unitAt(text.slice(index + 1))?.text ?? [],
  );
  const stated = quantitiesInText(text).map(({ unit }) => unit.text);
  return [...cuedUnits(text), ...afterNumbers, ...stated, ...(/\$ ?\d|\(\$\)|in \$/.test(text) ? ["$"] : [])];
}

function withOtherSpellings(units: readonly string[]): string[] {
  const spellings = (unit: string): string[] =>
    SAME_UNITS.find((same) => same.includes(unit) || same.includes(`${unit}s`)) ?? [];
  return [...new Set(units.flatMap((unit) => [unit, ...spellings(unit)]))].filter(Boolean).slice(0, MOST_UNITS);
}

/**
 * Where the text plainly gives the answer's unit, the field shows it and converts to it. Otherwise nothing is guessed: any
 * unit that the text names may follow the number, and changes nothing.
 */
export function unitsFromText({ statement, parts, notes }: Question, part: QuestionPart): Units {
  const text = plainText(statement);
  const unit = unitAfterBlank(text, part) ?? (parts.length === 1 ? askedUnit(text) : undefined);
  const others = withOtherSpellings(unit ? [unit] : namedUnits(text)).filter((other) => other !== unit);
  if (unit)
    notes.add(
      `The text asks for ${part.label === "Your answer" ? "the answer" : part.label.toLowerCase()} in ${unit}. Students may type that unit, and others are converted.`,
    );
  else if (others.length > 0)
    notes.add(`Students may type a unit that the text names (${others.join(", ")}). It does not change their number.`);
  return { unit, ...(others.length > 0 && { otherUnits: Object.fromEntries(others.map((other) => [other, 1])) }) };
}
