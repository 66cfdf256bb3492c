// A book's own numbers and answers, worked through the template.

import { suggestion } from "@/lib/formula/suggest";
import type { Value } from "@/lib/formula/types";
import type { Path } from "@/lib/templates/faults";
import type { Named, Template, Values } from "@/lib/templates/model";
import { valueText } from "@/lib/templates/print-value";
import type { ExampleData } from "@/lib/templates/schema";
import { valuesByOtherMethods } from "@/lib/templates/second-methods";
import { ImpossibleGivens, solve, unlessOutOfRange } from "@/lib/templates/solve";
import { distance } from "@/lib/templates/tolerance";
import { plainCharacters } from "@/lib/units/characters";
import { fromSi } from "@/lib/units/unit";
import { drawGivens } from "./draw-givens";
import type { Finding } from "./finding";
import { BadSetting, readPins, readSetting } from "./pin";

const ALLOWED_SHARE = 0.01;

export interface ComparedStep {
  name: string;
  /** What the template gives. Absent if the working breaks down before it. */
  value?: string;
  /** Absent if the example expects nothing of it. */
  agrees?: boolean;
}

export interface WorkedExample {
  values?: Values;
  steps: ComparedStep[];
  fault?: Finding;
}

/** The values of the givens and of each step, as far as the first step that has none. */
export function workAsFarAsPossible(template: Template, givens: Values): Values {
  const values = [...givens];
  for (const step of template.steps) {
    const value = unlessOutOfRange(() => step.method.evaluate(values));
    if (value === undefined) break;
    values.push(value);
  }
  return values;
}

/** The same text with the last digit of its number one higher. */
function oneDigitUp(printed: string): string {
  return plainCharacters(printed).replace(/\d(?:[\d,. ']*\d)?/, (number) => {
    const digits = number.replace(/\D/g, "");
    const raised = [...String(BigInt(digits) + 1n).padStart(digits.length, "0")];
    const carry = raised.length > digits.length ? raised.shift() : "";
    return carry + number.replace(/\d/g, () => raised.shift() as string);
  });
}

function agrees(template: Template, step: Named, printed: string, value: Value | undefined): boolean {
  const expected = readSetting(step, printed, "point");
  if (typeof expected !== "number" || typeof value !== "number") return expected === value;
  const shown = (si: Value): number => fromSi(si as number, step.unit);
  const lastDigit = Math.abs(shown(readSetting(step, oneDigitUp(printed), "point")) - shown(expected));
  const part = template.parts.find(({ name }) => name === step.name);
  const { kind, period } = part?.kind === "number" ? part.tolerance : { kind: "relative", period: undefined };
  const allowed = kind === "whole" ? 0 : Math.max(ALLOWED_SHARE * Math.abs(shown(expected)), lastDigit);
  return distance(shown(value), shown(expected), period) <= allowed + 1e-9 * Math.abs(shown(expected));
}

function filled(texts: ExampleData["set"]): Record<string, string> {
  return Object.fromEntries(Object.entries(texts ?? {}).filter(([, text]) => text.trim() !== ""));
}

function assertComplete(template: Template, set: Record<string, string>, expect: Record<string, string>): void {
  for (const name of Object.keys(expect)) {
    const step = template.byName.get(name);
    if (!step) throw new BadSetting(`${name} is not a step.${suggestion(name, template.byName.keys())}`);
    const needed = template.givens.filter(({ slot }) => slot === step.slot || step.ancestors.includes(slot));
    const missing = needed.find(
      (given) => given.varies && given.draw.kind !== "value" && !Object.hasOwn(set, given.name),
    );
    if (missing) throw new BadSetting(`Give the book's value of ${missing.name}, which ${name} depends on.`);
  }
}

function mismatch(template: Template, example: ExampleData, path: Path, step: ComparedStep, givens: Values): Finding {
  const book = `${example.source ?? "The example"} has ${step.name} = ${example.expect?.[step.name]}`;
  if (step.value)
    return [
      [...path, "expect", step.name],
      `${book}, but the template gives ${step.value}. Check the formula of ${step.name}, and those before it.`,
    ];
  solve(template, givens);
  return [[...path, "expect", step.name], `${book}, but the template gives no value.`];
}

export function workExample(template: Template, index: number): WorkedExample {
  const example = template.data.examples?.[index] as ExampleData;
  const path = ["examples", index];
  const [set, expect] = [filled(example.set), filled(example.expect)];
  try {
    assertComplete(template, set, expect);
    const givens = drawGivens(template, () => 0.5, readPins(template, set, "point"));
    const values = workAsFarAsPossible(template, givens);
    const ways =
      values.length === template.bySlot.length ? [values, ...valuesByOtherMethods(template, values)] : [values];
    const steps = [...template.givens.filter(({ name }) => Object.hasOwn(expect, name)), ...template.steps].map(
      (step): ComparedStep => {
        const [value, printed] = [values[step.slot], Object.hasOwn(expect, step.name) ? expect[step.name] : undefined];
        return {
          name: step.name,
          value: value === undefined ? undefined : valueText(template, step, value),
          agrees:
            printed === undefined ? undefined : ways.some((way) => agrees(template, step, printed, way[step.slot])),
        };
      },
    );
    const first = steps.find((step) => step.agrees === false);
    return { values, steps, fault: first && mismatch(template, example, path, first, givens) };
  } catch (error) {
    if (error instanceof BadSetting || error instanceof ImpossibleGivens)
      return { steps: [], fault: [path, error.message] };
    throw error;
  }
}

export function exampleFaults(template: Template): Finding[] {
  return (template.data.examples ?? []).flatMap((_, index) => {
    const { fault } = workExample(template, index);
    return fault ? [fault] : [];
  });
}

/** Whether any example holds an answer to test the template against. */
export function hasExample({ data }: Template): boolean {
  return data.examples?.some(({ expect }) => Object.keys(filled(expect)).length > 0) ?? false;
}
