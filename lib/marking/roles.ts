import type { Named } from "@/lib/templates/model";
import { LENGTH, sameDimension } from "@/lib/units/dimension";

const ROUND = /\b(?:(radi(?:us|i)|rad)|diameters?|diam?|bore)\b/i;
const STRAIGHT = /\b(?:distance|length|depth|thickness|width|height|arm|stroke|travel|drop|deflection|span)\b/i;
const COUNT = /\b(?:number|count|how many|pairs|per)\b/i;
const NOT_A_COUNT = /\b(?:factor|ratio|coefficient|gain|index|exponent|fos)\b/i;

/** `drumRadius` and `drum_radius` as "drum Radius" and "drum radius". */
function wordsOf(name: string): string {
  return name.replace(/([a-z])(?=[A-Z])/g, "$1 ").replace(/[_\d]/g, " ");
}

type RoundSize = "radius" | "diameter" | undefined;

const roundSizes = new WeakMap<Named, RoundSize>();

export function roundSize(named: Named): RoundSize {
  if (!roundSizes.has(named)) roundSizes.set(named, judgeRoundSize(named));
  return roundSizes.get(named);
}

/** The label decides. When it does not say, the name does, by its words or by the usual letters. */
function judgeRoundSize({ label, name, unit }: Named): RoundSize {
  if (!sameDimension(unit.dimension, LENGTH)) return undefined;
  const said = ROUND.exec(label) ?? ROUND.exec(wordsOf(name));
  if (said) return said[1] ? "radius" : "diameter";
  if (STRAIGHT.test(label)) return undefined;
  if (/^r(?:[_\d].*|.|in|out)?$/i.test(name)) return "radius";
  return /^(?:d(?:[_\d].*|.|in|out)?|[io]d)$/i.test(name) ? "diameter" : undefined;
}

/** Whether a value is a number of things, such as pads, that a student could forget. */
export function isCount(named: Named, value: number): boolean {
  if (!["", "teeth"].includes(named.unit.text) || !Number.isInteger(value) || value < 2) return false;
  const label = wordsOf(named.label);
  if (named.role !== "given") return COUNT.test(label);
  const { draw } = named;
  const whole =
    draw.kind === "pick" ? draw.values.every(Number.isInteger) : draw.kind === "value" || Number.isInteger(draw.step);
  return whole && (COUNT.test(label) || !NOT_A_COUNT.test(label));
}

export function inSentence({ label, name }: Named): string {
  if (label === name) return name;
  return `the ${/^[A-Z][a-z ]/.test(label) ? label.charAt(0).toLowerCase() + label.slice(1) : label}`;
}
