import type { Answers } from "@/lib/marking/marks";
import { answeredParts, letterOf, optionOrder, type Readings, readAnswers } from "@/lib/marking/read-answers";
import type { ChoicePart, NumberPart, Part, QuizPart, Template, Variant } from "@/lib/templates/model";
import type { NumberStyle } from "@/lib/units/digits";
import { sameDimension } from "@/lib/units/dimension";
import { ALL_FIGURES, printQuantity } from "@/lib/units/print";
import { readQuantity } from "@/lib/units/read-quantity";
import { shuffledOptions } from "./draw";
import { formerPart, type Matching, matchOptions, type OptionPairs } from "./matching";

/** One student's problem in one version. */
export interface Posed {
  template: Template;
  variant: Variant;
}

/** Options stay in the order in which the student saw them, and new ones follow. */
export function carryOrder(from: Posed, to: Template, matching: Matching, seed: string): Variant["order"] {
  const order = { ...shuffledOptions(to, seed) };
  for (const part of to.parts) {
    const old = formerPart(from.template, part.name, matching.renames);
    if (part.kind !== "quiz" || old?.kind !== "quiz") continue;
    const matched = matchOptions(old, part, matching.optionPairs);
    const kept = optionOrder(old, from.variant).map((index) => matched[index] ?? -1);
    order[part.name] = [...new Set([...kept.filter((index) => index >= 0), ...part.options.keys()])];
  }
  return order;
}

function carryLetters(
  from: Posed,
  old: QuizPart,
  to: Posed,
  part: QuizPart,
  letters: string,
  pairs: OptionPairs,
): string {
  const matched = matchOptions(old, part, pairs);
  return optionOrder(old, from.variant)
    .filter((_, position) => letters.includes(letterOf(position)))
    .map((index) => optionOrder(part, to.variant).indexOf(matched[index] ?? -1))
    .filter((position) => position >= 0)
    .map(letterOf)
    .sort()
    .join(", ");
}

export function isQuantityPart(part: Part | undefined): part is NumberPart | ChoicePart {
  return (part?.kind === "number" || part?.kind === "choice") && part.of.type.kind === "number";
}

/** A bare number was typed in the old unit, and under the old rules for units and arithmetic. */
function carryQuantity(
  old: NumberPart | ChoicePart,
  part: NumberPart | ChoicePart,
  { text, si, numberStyle }: { text: string; si: number; numberStyle: NumberStyle },
): string {
  if (!sameDimension(old.of.unit.dimension, part.of.unit.dimension)) return text;
  const field = part.kind === "number" ? part.field : { unit: part.of.unit };
  const meansTheSame = (wording: string): boolean => {
    const reading = readQuantity(wording, field, numberStyle);
    return reading.kind === "quantity" && Math.abs(reading.si - si) <= 1e-12 * Math.abs(si);
  };
  return (
    [text, `${text.trim()} ${old.of.unit.text}`].find(meansTheSame) ??
    printQuantity(si, field.unit, { figures: ALL_FIGURES, numberStyle })
  );
}

function carryText(from: Posed, old: Part, to: Posed, part: Part, typed: Typed, pairs: OptionPairs): string {
  const { answers, readings, numberStyle } = typed;
  const text = answers[old.name] ?? "";
  const reading = readings.get(old.name);
  if (reading?.kind !== "read") return text;
  if (old.kind === "quiz" && part.kind === "quiz") {
    const letters = carryLetters(from, old, to, part, String(reading.value), pairs);
    return letters === reading.readAs ? text : letters;
  }
  if (!isQuantityPart(old) || !isQuantityPart(part)) return text;
  return carryQuantity(old, part, { text, si: reading.value as number, numberStyle });
}

interface Typed {
  answers: Answers;
  readings: Readings;
  numberStyle: NumberStyle;
}

/** What was typed for one version, worded so that it means the same in another. Parts that are gone are left out. */
export function carryAnswers(
  from: Posed,
  to: Posed,
  { renames, optionPairs }: Matching,
  { answers, numberStyle }: Omit<Typed, "readings">,
): Answers {
  const readings = readAnswers(from.template, from.variant, answers, numberStyle);
  return Object.fromEntries(
    answeredParts(to.template).flatMap((part) => {
      const old = formerPart(from.template, part.name, renames);
      if (!old || !Object.hasOwn(answers, old.name)) return [];
      return [[part.name, carryText(from, old, to, part, { answers, readings, numberStyle }, optionPairs)]];
    }),
  );
}
