import type { QuizPart, Variant } from "@/lib/templates/model";
import { printedOptions } from "@/lib/templates/options";
import { fillText } from "@/lib/templates/text";
import { creditedMark } from "./credit";
import { type PartMark, partMark } from "./marks";
import { matchOptions } from "./option-pairs";
import type { AnsweredKind, CarriedAnswer, Context, ReadAnswer, Reading } from "./part-kind";
import { fold } from "./words";

export function letterOf(position: number): string {
  return String.fromCharCode(65 + position);
}

function readOptions(typed: string, part: QuizPart, order: readonly number[]): Reading {
  const letters = order.map((_, position) => letterOf(position));
  const folded = fold(typed);
  const texts = order.map((option) => part.options[option]?.text ?? "");
  const byText = texts.includes(typed) ? texts.indexOf(typed) : texts.findIndex((text) => fold(text) === folded);
  const byLetters = [...folded.toUpperCase().replace(/^OPTIONS?\b|\bAND\b|[\s,;&+()]/g, "")].sort();
  const areLetters =
    byLetters.length > 0 && byLetters.every((letter, at) => letters.includes(letter) && letter !== byLetters[at - 1]);
  const chosen = byText >= 0 && !(areLetters && folded.length === 1) ? [letterOf(byText)] : areLetters ? byLetters : [];
  if (chosen.length === 0) return { kind: "unreadable", reason: `Answer with letters from A to ${letters.at(-1)}.` };
  if (chosen.length > 1 && !part.multiple) return { kind: "unreadable", reason: "Choose one option only." };
  return { kind: "read", value: chosen.join(""), readAs: chosen.join(", ") };
}

export function optionOrder(part: QuizPart, variant: Variant): readonly number[] {
  return Object.hasOwn(variant.order, part.name)
    ? (variant.order[part.name] ?? [])
    : part.options.map((_, index) => index);
}

/** The options as this student sees them. */
export function letteredOptions(
  part: QuizPart,
  { template, variant, numberStyle }: Context,
): { value: string; text: string }[] {
  return optionOrder(part, variant).map((index, position) => ({
    value: letterOf(position),
    text: fillText(part.options[index]?.text ?? "", template, variant.values, numberStyle),
  }));
}

function reasonsFor({ multiple }: QuizPart, options: readonly { letter: string; why: string }[]): string {
  return options.flatMap(({ letter, why }) => (why ? (multiple ? `${letter}: ${why}` : why) : [])).join(" ");
}

function markQuiz(part: QuizPart, reading: ReadAnswer, context: Context): PartMark {
  const { template, variant, numberStyle } = context;
  const shown = optionOrder(part, variant).map((index, position) => ({
    ...(part.options[index] as QuizPart["options"][number]),
    index,
    letter: letterOf(position),
    chosen: String(reading.value).includes(letterOf(position)),
  }));
  // A variant that was stored before such draws were refused can have a wrong option that reads like a right one.
  const printed = printedOptions(template, part, variant.values);
  const hasTwin = ({ index }: { index: number }, quality: "right" | "chosen"): boolean =>
    shown.some((other) => other[quality] && printed[other.index] === printed[index]);
  if (part.options.some(({ credit }) => credit !== undefined)) {
    const chosen = shown.filter((option) => option.chosen);
    const creditOf = ({ index, credit = 0 }: (typeof shown)[number]): number =>
      part.multiple
        ? credit
        : Math.max(...shown.map((other) => (printed[other.index] === printed[index] ? (other.credit ?? 0) : 0)));
    const credit = chosen.reduce((sum, option) => sum + creditOf(option), 0);
    const wrong = chosen.find(({ right }) => !right);
    const slip = wrong ? `${part.name}-option-${wrong.index + 1}` : null;
    return creditedMark({ credit, say: reasonsFor(part, chosen) }, reading.readAs, slip, context);
  }
  const mistaken = shown.filter((option) => option.chosen && !hasTwin(option, "right"));
  const [first] = mistaken;
  if (!first && shown.every((option) => !option.right || hasTwin(option, "chosen")))
    return partMark("correct", reading.readAs);
  if (!first)
    return partMark("incorrect", reading.readAs, { feedback: "What you chose is true, but it is not all that is." });
  const feedback = fillText(reasonsFor(part, mistaken), template, variant.values, numberStyle);
  return partMark("incorrect", reading.readAs, { slip: `${part.name}-option-${first.index + 1}`, feedback });
}

function carryLetters(part: QuizPart, { from, to, oldPart, text, reading, optionPairs }: CarriedAnswer): string {
  if (oldPart.kind !== "quiz") return text;
  const matched = matchOptions(oldPart, part, optionPairs);
  const letters = optionOrder(oldPart, from.variant)
    .filter((_, position) => String(reading.value).includes(letterOf(position)))
    .map((index) => optionOrder(part, to.variant).indexOf(matched[index] ?? -1))
    .filter((position) => position >= 0)
    .map(letterOf)
    .sort()
    .join(", ");
  return letters === reading.readAs ? text : letters;
}

/** A concept question, whose options are lettered in each student's own order. */
export const quizKind: AnsweredKind<QuizPart> = {
  earnsPoints: true,
  isGuessable: true,
  answerStandsAlone: false,
  texts: (part) => part.options.map(({ text, why }, index) => [[...part.path, "options", index], `${text} ${why}`]),
  slotsNeeded: () => [],
  describeAnswer: (part) => (part.multiple ? "several options" : "one option"),
  describeTolerance: () => null,
  input: (part, context) => ({
    kind: "options",
    multiple: part.multiple,
    lettered: true,
    options: letteredOptions(part, context),
  }),
  read: (part, typed, { variant }) => readOptions(typed, part, optionOrder(part, variant)),
  mark: markQuiz,
  reference: (part, { variant }) =>
    optionOrder(part, variant)
      .flatMap((index, position) => (part.options[index]?.right ? letterOf(position) : []))
      .join(", "),
  carry: carryLetters,
};
