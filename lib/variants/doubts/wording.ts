// A question whose text does not say what its key is worked from.
import type { Path } from "@/lib/templates/faults";
import type { Given, Template } from "@/lib/templates/model";
import { setting } from "@/lib/templates/repairs";
import { MATHS, PLACEHOLDER } from "@/lib/templates/text";
import { sameDimension } from "@/lib/units/dimension";
import { leadingUnit, type QuantityInText, quantitiesInText } from "@/lib/units/in-text";
import { readQuantity } from "@/lib/units/read-quantity";
import { questionTexts, untoldGivens } from "../check-text";
import type { Doubt } from "../finding";

const replaced = (text: string, from: number, to: number, by: string): string =>
  text.slice(0, from) + by + text.slice(to);

/** The text with its TeX blanked, and everything else where it was. */
function withoutMaths(text: string): string {
  return text
    .split(MATHS)
    .map((piece, index) => (index % 2 === 1 ? "\n".repeat(piece.length) : piece))
    .join("");
}

function singleBraces(template: Template, path: Path, text: string): Doubt[] {
  const found = [...withoutMaths(text).matchAll(/(?<!\{)\{ *([A-Za-z][\w.]*) *\}(?!\})/g)].filter(({ 1: name = "" }) =>
    template.meaning(name),
  );
  return found.map(({ 0: written, 1: name, index }) => ({
    path,
    at: index,
    message: `${written} is printed as it stands. To print the value of ${name}, write {{${name}}}.`,
    repairs: [setting(`Write {{${name}}}`, path, replaced(text, index, index + written.length, `{{${name}}}`))],
    confirm: `braces: ${written}`,
  }));
}

function doubledUnits(template: Template, path: Path, text: string): Doubt[] {
  return [...text.matchAll(PLACEHOLDER)].flatMap(({ 0: written, 1: name = "", index }): Doubt[] => {
    const own = template.meaning(name)?.unit;
    const end = index + written.length;
    const after = own?.text ? leadingUnit(text.slice(end, end + 50)) : undefined;
    if (!own || !after || !sameDimension(after.unit.dimension, own.dimension) || after.unit.angle !== own.angle)
      return [];
    const unit = text.slice(end, end + after.length).trim();
    return [
      {
        path,
        at: index,
        message: `${written} prints its own unit, so students would read "${own.text} ${unit}".`,
        repairs: [setting(`Remove "${unit}"`, path, replaced(text, end, end + after.length, ""))],
        confirm: `unit twice: ${written} ${unit}`,
      },
    ];
  });
}

function isBookValue(template: Template, given: Given, { number, unit }: QuantityInText): boolean {
  const si = (text: string): number | undefined => {
    const reading = readQuantity(text, { unit: given.unit }, "point");
    return reading.kind === "quantity" ? Number(reading.si.toPrecision(9)) : undefined;
  };
  const own = si(`${number} ${unit.text}`);
  return own !== undefined && (template.data.examples ?? []).some(({ set }) => si(set?.[given.name] ?? "") === own);
}

function untold(template: Template, given: Given): Doubt {
  const { statement } = template;
  const alike = quantitiesInText(statement).filter(
    ({ unit }) =>
      given.type.kind === "number" &&
      sameDimension(unit.dimension, given.unit.dimension) &&
      unit.angle === given.unit.angle,
  );
  const ofBook = alike.filter((quantity) => isBookValue(template, given, quantity));
  const repairs = (ofBook.length > 0 ? ofBook : alike)
    .slice(0, 3)
    .map(({ from, to }) =>
      setting(
        `Print ${given.name} in place of ${statement.slice(from, to)}`,
        ["statement"],
        replaced(statement, from, to, `{{${given.name}}}`),
      ),
    );
  const advice = alike.length > 0 ? " A number that is typed into the statement stays the same for every student." : "";
  const message = `The answers depend on ${given.name}, but the statement never shows it.${advice}`;
  return { path: given.path, message, repairs, confirm: `not shown: ${given.name}` };
}

/** The book's number is left in a second place, though the given is printed in the first. */
function leftovers(template: Template, path: Path, text: string, hidden: readonly Given[]): Doubt[] {
  return quantitiesInText(withoutMaths(text)).flatMap((quantity): Doubt[] => {
    const isMeant = (given: Given): boolean =>
      given.varies && given.unit.text !== "" && isBookValue(template, given, quantity);
    const given = quantity.unit.text ? template.givens.find(isMeant) : undefined;
    if (!given || hidden.some(isMeant)) return [];
    const { from, to } = quantity;
    const written = text.slice(from, to);
    return [
      {
        path,
        at: from,
        message: `${written} is the book's value of ${given.name}, but each student has their own.`,
        repairs: [setting(`Write {{${given.name}}}`, path, replaced(text, from, to, `{{${given.name}}}`))],
        confirm: `fixed number: ${written}`,
      },
    ];
  });
}

export function wordingDoubts(template: Template): Doubt[] {
  const hidden = untoldGivens(template);
  const inTexts = questionTexts(template).flatMap(([path, text]) => [
    ...singleBraces(template, path, text),
    ...doubledUnits(template, path, text),
    ...leftovers(template, path, text, hidden),
  ]);
  const isInBraces = ({ name }: Given): boolean =>
    inTexts.some(({ confirm }) => confirm === `braces: {${name}}` && !template.data.confirmed?.includes(confirm));
  return [...inTexts, ...hidden.filter((given) => !isInBraces(given)).map((given) => untold(template, given))];
}
