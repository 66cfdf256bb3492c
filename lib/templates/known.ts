import type { NumberStyle } from "@/lib/units/digits";
import type { Template, Values } from "./model";
import { fillText, MATHS, PLACEHOLDER, placeholdersIn } from "./text";

/** A student knows the givens that are not asked, and whatever the statement prints. */
export function knownSlots(template: Template): Set<number | undefined> {
  const asked = new Set(template.parts.map((part) => part.name));
  const stated = placeholdersIn(template.statement).map((name) => template.meaning(name)?.slot);
  return new Set([...template.givens.filter(({ name }) => !asked.has(name)).map(({ slot }) => slot), ...stated]);
}

/** Markdown with a symbol in place of each value, but for the names that `keeps` allows. */
export function withSymbols(text: string, template: Template, keeps: (name: string) => boolean = () => false): string {
  const fill = (piece: string, index: number): string =>
    piece.replace(PLACEHOLDER, (whole, name: string) => {
      if (keeps(name)) return whole;
      const symbol = template.meaning(name)?.symbol;
      return symbol === undefined ? name : index % 2 === 1 ? `{${symbol}}` : `$${symbol}$`;
    });
  return text.split(MATHS).map(fill).join("");
}

/** Whether a name stands for a table, a constant or a value that the student has been told. */
export function isKnown(template: Template, name: string, known: ReadonlySet<number | undefined>): boolean {
  const slot = template.meaning(name)?.slot;
  return slot === undefined || known.has(slot) || !template.bySlot[slot];
}

/** Like `fillText`, but a value that the student has to find is printed as its symbol. */
export function fillKnown(text: string, template: Template, values: Values, numberStyle: NumberStyle): string {
  const known = knownSlots(template);
  return fillText(
    withSymbols(text, template, (name) => isKnown(template, name, known)),
    template,
    values,
    numberStyle,
  );
}
