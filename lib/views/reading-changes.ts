import type { Value } from "@/lib/formula/types";
import { matchOptions } from "@/lib/parts/option-pairs";
import type { StudentProblem } from "@/lib/parts/part-kind";
import { isQuantityPart } from "@/lib/parts/quantities";
import { isAnswered, kindOf } from "@/lib/parts/registry";
import type { Given, Part, QuizPart, Template } from "@/lib/templates/model";
import { valueText } from "@/lib/templates/print-value";
import { fillText } from "@/lib/templates/text";
import type { NumberStyle } from "@/lib/units/digits";
import { sameDimension } from "@/lib/units/dimension";
import { formerPart, type Matching } from "@/lib/variants/matching";

/** One thing that a student reads differently in another version. A side is null where it has no such thing. */
export interface ReadingChange {
  /** A `detail` leaves the question as it was: a title, a tolerance, a unit that answers follow, a part that is gone. */
  kind: "given" | "question" | "detail";
  about: string;
  before: string | null;
  after: string | null;
}

export function needsRereading({ kind }: ReadingChange): boolean {
  return kind !== "detail";
}

interface Versions {
  from: StudentProblem;
  to: StudentProblem;
  matching: Matching;
  numberStyle: NumberStyle;
}

function givenChanges({ from, to, numberStyle }: Versions): ReadingChange[] {
  const print = ({ template, variant }: StudentProblem, given: Given): string =>
    valueText(template, given, variant.values[given.slot] as Value, numberStyle);
  const gone = from.template.givens.filter(({ name }) => to.template.byName.get(name)?.role !== "given");
  return to.template.givens.map((given) => {
    const after = print(to, given);
    const old =
      from.template.givens.find(({ name }) => name === given.name) ?? gone.find((it) => print(from, it) === after);
    return { kind: "given", about: given.label, before: old ? print(from, old) : null, after };
  });
}

function figureText({ figure }: Template): string | null {
  const inputs = figure?.inputs.map(({ parameter, expression, shown }) => {
    const label = [shown.symbol, shown.unit.text].filter(Boolean).join(", ");
    return `${parameter}: ${expression.source} (${label})`;
  });
  return figure ? `${figure.kind.kind}; ${inputs?.join("; ")}` : null;
}

function imageText({ image, unplacedImages }: Template): string | null {
  const images = image ? [image, ...unplacedImages] : unplacedImages;
  return images.map(({ file, description }) => `${file}: ${description}`).join("; ") || null;
}

function optionChanges({ from, to, matching, numberStyle }: Versions, old: QuizPart, part: QuizPart): ReadingChange[] {
  const print = ({ template, variant }: StudentProblem, option?: { text: string }): string | null =>
    option ? fillText(option.text, template, variant.values, numberStyle) : null;
  const matched = matchOptions(old, part, matching.optionPairs);
  const kept = old.options.map((option, index) => ({
    about: `${part.label}: option ${index + 1}`,
    before: print(from, option),
    after: print(to, part.options[matched[index] as number]),
  }));
  const added = part.options.flatMap((option, index) =>
    matched.includes(index)
      ? []
      : { about: `${part.label}: new option ${index + 1}`, before: null, after: print(to, option) },
  );
  return [...kept, ...added].map((change) => ({ kind: "question", ...change }));
}

function partChanges(versions: Versions, part: Part): ReadingChange[] {
  const { from, to, matching, numberStyle } = versions;
  const old = formerPart(from.template, part.name, matching.renames);
  // A design's checks are not in the problem as the student reads it.
  const kind = isAnswered(part) ? "question" : "detail";
  if (!old) return [{ kind, about: `A new part (${part.name})`, before: null, after: part.label }];
  const sameQuantity =
    isQuantityPart(old) && isQuantityPart(part) && sameDimension(old.of.unit.dimension, part.of.unit.dimension);
  const tolerance = (of: Part): string | null => kindOf(of).describeTolerance(of, numberStyle);
  const symbol = (of: Part): string | null => (isQuantityPart(of) || of.kind === "formula" ? of.of.symbol : null);
  const print = ({ template, variant }: StudentProblem, text?: string): string | null =>
    text ? fillText(text, template, variant.values, numberStyle).trim() : null;
  return [
    {
      kind,
      about: `The label of part ${part.name}`,
      before: print(from, old.richLabel ?? old.label),
      after: print(to, part.richLabel ?? part.label),
    },
    {
      kind,
      about: `${part.label}: the text before it`,
      before: print(from, old.before),
      after: print(to, part.before),
    },
    {
      kind: old.name === part.name ? kind : "detail",
      about: `${part.label}: its symbol`,
      before: symbol(old),
      after: symbol(part),
    },
    {
      kind: sameQuantity ? "detail" : kind,
      about: `${part.label}: what it takes`,
      before: kindOf(old).describeAnswer(old),
      after: kindOf(part).describeAnswer(part),
    },
    { kind: "detail", about: `${part.label}: how it is marked`, before: tolerance(old), after: tolerance(part) },
    ...(old.kind === "quiz" && part.kind === "quiz" ? optionChanges(versions, old, part) : []),
  ];
}

/** All that one student's problem says differently after a move between two versions. */
export function readingChanges(
  from: StudentProblem,
  to: StudentProblem,
  matching: Matching,
  numberStyle: NumberStyle,
): ReadingChange[] {
  const versions = { from, to, matching, numberStyle };
  const statement = ({ template, variant }: StudentProblem): string =>
    fillText(template.statement, template, variant.values, numberStyle).trim();
  const continued = to.template.parts.map(({ name }) => formerPart(from.template, name, matching.renames));
  const all: ReadingChange[] = [
    { kind: "detail", about: "The title", before: from.template.title, after: to.template.title },
    ...givenChanges(versions),
    { kind: "question", about: "The statement", before: statement(from), after: statement(to) },
    { kind: "question", about: "The figure", before: figureText(from.template), after: figureText(to.template) },
    { kind: "question", about: "The image", before: imageText(from.template), after: imageText(to.template) },
    ...to.template.parts.flatMap((part) => partChanges(versions, part)),
    ...from.template.parts
      .filter((part) => !continued.includes(part))
      .map(({ name, label }): ReadingChange => ({ kind: "detail", about: `Part ${name}`, before: label, after: null })),
  ];
  return all.filter(({ before, after }) => before !== after);
}
