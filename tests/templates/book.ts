import { stringify } from "yaml";
import { edited } from "@/lib/editor/draft-document";
import { compileTemplate } from "@/lib/templates/compile";
import type { Repair } from "@/lib/templates/repairs";
import { fromSi } from "@/lib/units/unit";
import { checkTemplate } from "@/lib/variants/check";
import { pinnedVariant } from "@/lib/variants/pin";

/** A template with fixed givens, written as `{ d: "325 mm" }`, and one step `y` that is asked for. */
export function oneStep(given: Record<string, string>, step: object, more: object = {}) {
  const givens = Object.entries(given).map(([name, text]) => {
    const [value, ...unit] = text.split(" ");
    return [name, { value: Number(value), ...(unit.length > 0 && { unit: unit.join(" ") }) }];
  });
  const y = Object.fromEntries(Object.entries(step).filter(([, value]) => value != null));
  return stringify({
    format: 1,
    title: "A test",
    given: Object.fromEntries(givens),
    steps: { y },
    statement: "Find y.",
    ask: { y: {} },
    ...more,
  });
}

/** A step's value, in its own unit. */
export function shown(source: string, name = "y", givens: Record<string, string> = {}) {
  const template = compileTemplate(source);
  const { slot, unit } = template.byName.get(name);
  const value = pinnedVariant(
    template,
    "1",
    Object.fromEntries(Object.entries(givens).map(([key, text]) => [key, String(text)])),
  ).variant.values[slot];
  return typeof value === "number" ? fromSi(value, unit) : value;
}

export const repaired = (source: string, repair: Repair) => edited(source, (draft) => draft.repair(repair));
export const doubtsOf = (source: string) => checkTemplate(source, 100).warnings.filter(({ confirm }) => confirm);
export const kindsOf = (source: string) => doubtsOf(source).map(({ confirm }) => confirm.split(":")[0]);
export const faultsOf = (source: string) => checkTemplate(source, 20).faults;
