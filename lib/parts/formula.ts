import { formulaSource } from "@/lib/formula/cancel";
import { mapChildren } from "@/lib/formula/expand";
import { parseFormula } from "@/lib/formula/parse";
import { fitsOnceUnrounded, type Series, sameValues } from "@/lib/formula/same-values";
import type { Formula } from "@/lib/formula/syntax";
import { type AllowedName, listOfNames, symbolText } from "@/lib/formula/typed/field";
import { typedText } from "@/lib/formula/typed/print";
import { readTypedFormula } from "@/lib/formula/typed/read";
import { seriesOf, slipSeries } from "@/lib/templates/compile-formula-part";
import type { FormulaPart, Template } from "@/lib/templates/model";
import { fillText } from "@/lib/templates/text";
import { namesWritten } from "@/lib/templates/write-out";
import { describeDimension, sameDimension } from "@/lib/units/dimension";
import { fromSi, isAngle, isAngularSpeed } from "@/lib/units/unit";
import { type PartMark, partMark } from "./marks";
import type { AnsweredKind, CarriedAnswer, Context, ReadAnswer, Reading } from "./part-kind";

/** Which units the names are taken in, where that changes the formula. */
function unitsNote({ of, field }: FormulaPart, template: Template): string {
  const { book } = of.method;
  if (book) {
    const taken = field.names.flatMap((name) => {
      const unit = book.units.get(name.name)?.text;
      return unit ? `${symbolText(name)} is in ${unit === "°" ? "degrees" : unit}.` : [];
    });
    return [...taken, of.unit.text && `The result is in ${of.unit.text}.`].join(" ");
  }
  const units = [of.unit, ...field.names.flatMap(({ name }) => template.meaning(name)?.unit ?? [])];
  const notes = [
    units.some(isAngle) && "Angles are in radians.",
    units.some(isAngularSpeed) && "Speeds of rotation are in rad/s.",
  ];
  return notes.filter(Boolean).join(" ");
}

/** The value is the formula in the template's names, so two ways of typing one formula count as the same answer. */
function readFormulaAnswer({ field }: FormulaPart, typed: string, { numberStyle }: Context): Reading {
  const reading = readTypedFormula(typed, field, numberStyle);
  if (reading.kind === "blank") return reading;
  if (reading.kind === "unreadable") return { kind: "unreadable", reason: reading.reason };
  return {
    kind: "read",
    value: formulaSource(reading.formula),
    readAs: typedText(reading.formula, field, numberStyle),
  };
}

/** The slips that any formula can have. */
function commonSlip(part: FormulaPart, formula: Formula, right: Series, template: Template): Partial<PartMark> {
  const evaluate = part.compile(formula);
  const own = seriesOf(evaluate, part.sample);
  const opposite = own.map((value) => -value);
  if (sameValues(opposite, right)) return { slip: "wrong-sign", feedback: "Check the sign of your formula." };

  const turning = template.bySlot.filter((named) => named !== undefined && named.unit.angle !== 0);
  const asShown = part.sample.map((values) =>
    values.map((value, slot) => {
      const unit = turning.find((named) => named?.slot === slot)?.unit;
      return unit ? fromSi(value as number, unit) : value;
    }),
  );
  if (fitsOnceUnrounded(formula, (it) => seriesOf(part.compile(it), asShown), right))
    return {
      slip: "angles-converted",
      feedback: `Did you convert a unit in the formula? ${unitsNote(part, template)}`,
    };

  const factor = own.map((value, point) => (right[point] as number) / value).find(Number.isFinite) ?? Number.NaN;
  const scaled = own.map((value) => value * factor);
  if (!sameValues(scaled, right)) return {};
  const feedback = "Check the number that multiplies your formula. If you round it, keep three figures or more.";
  return { slip: "constant-factor", feedback };
}

function markFormula(part: FormulaPart, { value, readAs }: ReadAnswer, context: Context): PartMark {
  const { template, variant, numberStyle } = context;
  const formula = parseFormula(String(value));
  const work = (any: Formula): Series => seriesOf(part.compile(any), part.sample);
  const own = work(formula);
  // The author may have rounded a number that the student did not, as in 0.785 d².
  const isKey = (key: Formula): boolean =>
    fitsOnceUnrounded(formula, work, work(key)) || (own.every(Number.isFinite) && fitsOnceUnrounded(key, work, own));
  if (part.keys.some(isKey)) return partMark("correct", readAs);

  const slip = part.slips.find((declared) => fitsOnceUnrounded(formula, work, slipSeries(declared, part.sample)));
  if (!slip) return partMark("incorrect", readAs, commonSlip(part, formula, work(part.keys[0] as Formula), template));
  const feedback = fillText(slip.say, template, variant.values, numberStyle);
  return partMark("incorrect", readAs, { slip: slip.id, feedback });
}

/** The name that an old one has become: the same name, or else the only new one that is plainly the same quantity. */
function successor(
  old: AllowedName,
  oldPart: FormulaPart,
  part: FormulaPart,
  answer: CarriedAnswer,
): string | undefined {
  const { from, to } = answer;
  if (part.field.names.some(({ name }) => name === old.name)) return old.name;
  const added = part.field.names.filter(
    ({ name, dimension }) =>
      sameDimension(dimension, old.dimension) &&
      !oldPart.field.names.some((other) => other.name === name) &&
      !(from.template.meaning(name) && to.template.meaning(old.name)),
  );
  const value = from.template.meaning(old.name)?.read(from.variant.values);
  const likenesses = [
    (other: AllowedName): boolean => other.label === old.label,
    (other: AllowedName): boolean => symbolText(other) === symbolText(old),
    (other: AllowedName): boolean => to.template.meaning(other.name)?.read(to.variant.values) === value,
  ];
  return likenesses.map((isAlike) => added.filter(isAlike)).find(({ length }) => length === 1)?.[0]?.name;
}

/** A name or a symbol may have changed since the formula was typed. */
function carryFormula(part: FormulaPart, answer: CarriedAnswer): string {
  const { oldPart, text, reading, to } = answer;
  if (oldPart.kind !== "formula") return text;
  const successors = new Map(oldPart.field.names.map((old) => [old.name, successor(old, oldPart, part, answer)]));
  const formula = parseFormula(String(reading.value));
  if (namesWritten(formula).some((name) => name !== "pi" && !successors.get(name))) return text;
  const renamed = (node: Formula): Formula =>
    node.kind === "name" ? { ...node, name: successors.get(node.name) ?? node.name } : mapChildren(node, renamed);
  const reread = readFormulaAnswer(part, text, to);
  if (reread.kind === "read" && reread.value === formulaSource(renamed(formula))) return text;
  return typedText(renamed(formula), part.field, to.numberStyle);
}

/** A step that is answered with a formula. Its right answer is the same for every student. */
export const formulaKind: AnsweredKind<FormulaPart> = {
  earnsPoints: true,
  isGuessable: false,
  answerStandsAlone: true,
  texts: ({ path, slips }) => slips.map(({ say }, index) => [[...path, "slips", index, "say"], say]),
  slotsNeeded: () => [],
  describeAnswer: ({ of, field }) => `${describeDimension(of.unit.dimension)}, as a formula in ${listOfNames(field)}`,
  describeTolerance: () => null,
  input(part, { template }) {
    const hint = `A formula in ${listOfNames(part.field)}. ${unitsNote(part, template)}`.trim();
    return { kind: "formula", symbol: part.of.symbol, field: part.field, hint };
  },
  read: readFormulaAnswer,
  mark: markFormula,
  reference: ({ keys, field }, { numberStyle }) => typedText(keys[0] as Formula, field, numberStyle),
  carry: carryFormula,
};
