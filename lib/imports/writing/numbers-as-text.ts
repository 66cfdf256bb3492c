import { ALL_FIGURES } from "@/lib/units/print";
import { findUnit } from "@/lib/units/read-unit";
import type { NumberAnswer, QuestionPart } from "../question";

/** With a zero in front it is a code, such as 007 or 0110, and the zeros matter. */
const NUMBER_AND_UNIT =
  /^([-+]?(?:(?:0|[1-9]\d{0,14})(?:[.,]\d{1,12})?|[.,]\d{1,12})(?:[eE][-+]?\d{1,2})?)( ?)([^\d\s*][^*]{0,20})?$/;
const GROUPED = /^[-+]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?$/;

/** A typed word whose spellings are all numbers becomes a number, so that 2.50 is right for 2.5. */
export function asNumberPart(part: QuestionPart, notes: Set<string>): QuestionPart {
  if (part.kind !== "spelling") return part;
  const { matchCase: _, wildcards, answers: spellings, ...common } = part;
  const answers: NumberAnswer[] = [];
  const units = new Set<string>();
  const isPlain = (text: string): boolean => spellings.some((other) => other.text === text);
  for (const { text, credit, say } of spellings) {
    if (wildcards && text === "*") {
      // Any text at all would earn this, and not only any number.
      if (credit > 0) return part;
      answers.push({ kind: "any", credit, say });
      continue;
    }
    // 1,500 has two readings, unless it is also listed in one of them.
    const digits = GROUPED.test(text) ? [text.replaceAll(",", ""), text.replace(",", ".")].find(isPlain) : text;
    const [, number, space, unit] = NUMBER_AND_UNIT.exec(digits ?? "") ?? [];
    // 2m could be algebra.
    if (!number || (unit && !(findUnit(unit)?.text && (space || isPlain(number) || isPlain(`${number} ${unit}`)))))
      return part;
    // A longer run of digits is a code, which a number would not hold exactly.
    if (number.replace(/\D/g, "").length > ALL_FIGURES) return part;
    if (unit) units.add(findUnit(unit)?.text ?? unit);
    const value = Number(number.replace(",", "."));
    const same = answers.find((other) => "value" in other && other.value === value);
    // Then the way in which the number is written is what is marked.
    if (same && same.credit !== credit) return part;
    if (!same) answers.push({ kind: "absolute", value, tolerance: 0, credit, say });
  }
  const [unit, other] = units;
  if (other || answers.length === 0) return part;
  notes.add("A number that was kept as text is now marked as a number, so 2.50 is right for 2.5.");
  return { ...common, kind: "number", answers, ...(unit && { units: { unit } }) };
}
