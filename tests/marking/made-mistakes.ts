// A made-up student who gets one value wrong and works on rightly. It shares no code with the marker's search.
import type { Template, Variant } from "@/lib/templates/model";

export type MistakeKind = "asked step" | "unasked step" | "given";

const shown = (si, unit) => (si - unit.zero) / unit.factor;
const toFour = (si, unit) => Number(shown(si, unit).toPrecision(4)) * unit.factor + unit.zero;

export const askedParts = (template: Template) =>
  template.parts.filter(({ kind }) => kind === "number" || kind === "word");

export function typed(template: Template, values) {
  const text = (value, unit) =>
    typeof value === "number" ? shown(value, unit).toPrecision(10) : value === true ? "yes" : value || "no";
  return Object.fromEntries(askedParts(template).map(({ name, of }) => [name, text(values[of.slot], of.unit)]));
}

/** The answers after `wrong` values, by name. Undefined if a student could not have finished the working. */
export function workedWith(template: Template, variant: Variant, wrong, { rounds = false } = {}) {
  const values = [...variant.values];
  for (const { name, slot } of template.givens) values[slot] = wrong[name] ?? values[slot];
  try {
    for (const { name, slot, method, unit } of template.steps) {
      const value = wrong[name] ?? method.evaluate(values);
      values[slot] = rounds && typeof value === "number" ? toFour(value, unit) : value;
    }
  } catch {
    return undefined;
  }
  return typed(template, values);
}

/** Each number of the problem, 13 % low and 19 % high. */
export function* mistakesIn(template: Template, variant: Variant, { rounds = false } = {}) {
  const asked = new Set(askedParts(template).map(({ name }) => name));
  for (const { name, slot, role, unit } of [...template.givens, ...template.steps]) {
    const right = variant.values[slot];
    if (typeof right !== "number") continue;
    const kind: MistakeKind = role === "given" ? "given" : asked.has(name) ? "asked step" : "unasked step";
    for (const factor of [0.87, 1.19]) {
      const value = shown(right, unit) * factor * unit.factor + unit.zero;
      const answers = workedWith(template, variant, { [name]: value }, { rounds });
      if (answers) yield { kind, name, answers };
    }
  }
}
