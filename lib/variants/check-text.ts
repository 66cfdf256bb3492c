import { type Formula, someNode } from "@/lib/formula/syntax";
import { chainParts } from "@/lib/marking/accept";
import type { PlacedText } from "@/lib/parts/part-kind";
import { kindOf } from "@/lib/parts/registry";
import type { Path } from "@/lib/templates/faults";
import { texMistake } from "@/lib/templates/html";
import type { Given, Template, Variant } from "@/lib/templates/model";
import { fillText, placeholdersIn } from "@/lib/templates/text";
import { sameDimension, TEMPERATURE } from "@/lib/units/dimension";
import type { Finding } from "./finding";

function textsOf(template: Template): PlacedText[] {
  return [
    [["statement"], template.statement],
    [["notes"], template.notes],
    ...[...template.byName.values()].map(({ path, symbol }) => [[...path, "symbol"], `$${symbol.trim()}$`] as const),
    ...[...template.tables.values()].flatMap(({ name, columns }) =>
      columns.map((column) => [["tables", name, "columns", column.name], `$${column.symbol.trim()}$`] as const),
    ),
    ...template.steps.flatMap(({ path, method, secondMethod, derivation }) => [
      [[...path, "derivation"], derivation] as const,
      [[...path, "why"], method.why] as const,
      [[...path, "also"], secondMethod?.why] as const,
    ]),
    ...template.parts.flatMap((part): PlacedText[] => [
      [[...part.path, "label"], part.richLabel],
      [[...part.path, "before"], part.before],
      ...(part.hints ?? []).map((hint, index) => [[...part.path, "hints", index], hint] as const),
      ...Object.entries(part.feedback ?? {}).map(([key, text]) => [[...part.path, "feedback", key], text] as const),
      ...kindOf(part).texts(part),
    ]),
  ];
}

/** TeX that a student would see unset. */
export function textFaults(template: Template, variant: Variant): Finding[] {
  return textsOf(template).flatMap(([path, text]): Finding[] => {
    const mistake = texMistake(fillText(text ?? "", template, variant.values, "point"));
    return mistake ? [[path, mistake]] : [];
  });
}

/** Feedback can be shown while the student still has attempts. */
function tellingFeedback(template: Template): Finding[] {
  const parts = chainParts(template);
  return [...parts, ...template.parts.filter((part) => part.kind === "formula")].flatMap(({ path, slips }) =>
    slips.flatMap(({ say }, index): Finding[] => {
      const told = placeholdersIn(say).find((name) => parts.some((part) => part.name === name));
      return told ? [[[...path, "slips", index, "say"], `This feedback prints ${told}, which is asked for.`]] : [];
    }),
  );
}

/** Hints are read before the answer is given. */
function tellingHints(template: Template): Finding[] {
  const asked = chainParts(template).map(({ name }) => name);
  return template.parts.flatMap(({ path, hints = [] }) =>
    hints.flatMap((hint, index): Finding[] => {
      const told = placeholdersIn(hint).find((name) => asked.includes(name));
      return told ? [[[...path, "hints", index], `This hint prints ${told}, which is asked for.`]] : [];
    }),
  );
}

/** A rise of 30 K shown in °C would read -243 °C. */
function risesInCelsius(template: Template): Finding[] {
  const isTemperature = (node: Formula): boolean => {
    const unit = node.kind === "name" ? template.meaning(node.name)?.unit : node.kind === "number" && node.unit;
    return Boolean(unit && sameDimension(unit.dimension, TEMPERATURE));
  };
  return template.steps
    .filter(({ role, unit, method }) => role === "step" && unit.zero !== 0 && !someNode(method.formula, isTemperature))
    .map(({ name, path, unit }) => [
      [...path, "unit"],
      `${name} is shown in ${unit.text}, so it is a temperature, yet it starts from none. Show a rise in K.`,
    ]);
}

/** The texts of the question, which a student reads before answering. */
export function questionTexts(template: Template): (readonly [path: Path, text: string])[] {
  return [
    [["statement"], template.statement],
    ...template.parts.flatMap(({ path, before, richLabel }) => [
      ...(before ? [[[...path, "before"], before] as const] : []),
      ...(richLabel ? [[[...path, "label"], richLabel] as const] : []),
    ]),
  ];
}

function slotsPrinted(template: Template, text: string): (number | undefined)[] {
  return placeholdersIn(text).map((name) => template.meaning(name)?.slot);
}

/** The givens that vary and that the answers depend on, but that the student is never shown. */
export function untoldGivens(template: Template): Given[] {
  const stated = new Set(questionTexts(template).flatMap(([, text]) => slotsPrinted(template, text)));
  const drawn = new Set(template.figure?.inputs.flatMap(({ expression }) => expression.needs));
  // What must be worked out, stopping at whatever the student is told.
  const needed = new Set(template.parts.flatMap((part) => kindOf(part).slotsNeeded(part)));
  for (const slot of needed) {
    const named = template.bySlot[slot];
    if (named?.role === "step" && !stated.has(slot)) for (const need of named.needs) needed.add(need);
  }
  const worded = new Set([...stated].flatMap((slot) => template.bySlot[slot ?? 0]?.ancestors ?? []));
  return template.givens.filter(
    ({ slot, varies }) => varies && needed.has(slot) && !stated.has(slot) && !drawn.has(slot) && !worded.has(slot),
  );
}

/** Text that tells too much, or the wrong thing. */
export function textWarnings(template: Template): Finding[] {
  const asked = template.parts.flatMap((part) => ("of" in part && part.kind !== "formula" ? [part.of] : []));
  const told = questionTexts(template).flatMap(([path, text]) =>
    asked
      .filter(({ slot }) => slotsPrinted(template, text).includes(slot))
      .map(
        ({ name }): Finding => [
          path,
          `${path.length > 1 ? "This text" : "The statement"} prints ${name}, which is asked for.`,
        ],
      ),
  );
  return [...told, ...tellingFeedback(template), ...tellingHints(template), ...risesInCelsius(template)];
}
