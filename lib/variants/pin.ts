import { suggestion } from "@/lib/formula/suggest";
import type { Value } from "@/lib/formula/types";
import type { Described, Template, Values, Variant } from "@/lib/templates/model";
import { valueText, YES_NO } from "@/lib/templates/print-value";
import type { NumberStyle } from "@/lib/units/digits";
import { readQuantity } from "@/lib/units/read-quantity";
import { type Attempt, attempt, drawVariant, NoFairVariant, shuffledOptions } from "./draw";
import { drawGivens, isInRange, type Pins } from "./draw-givens";
import { objectionsTo } from "./fairness";

/** A value set for a given that cannot be used. */
export class BadSetting extends Error {}

export function readSetting({ name, type, unit }: Described, text: string, numberStyle: NumberStyle): Value {
  if (type.kind === "number") {
    // As in a template, 1.250 is one and a quarter whatever the style in which answers are read.
    const reading = readQuantity(text, { unit }, text.includes(",") ? numberStyle : "point");
    if (reading.kind === "quantity") return reading.si;
    throw new BadSetting(`${name} = "${text}": ${reading.kind === "blank" ? "There is no value." : reading.reason}`);
  }
  const words = type.kind === "word" ? type.words : YES_NO;
  const word = words.find((known) => known.toLowerCase() === text.trim().toLowerCase());
  if (word === undefined) throw new BadSetting(`${name} is one of: ${words.join(", ")}.`);
  return type.kind === "word" ? word : word === "yes";
}

export function readPins(
  template: Template,
  settings: Readonly<Record<string, string>>,
  numberStyle: NumberStyle,
): Pins {
  return new Map(
    Object.entries(settings).map(([name, text]) => {
      const given = template.byName.get(name);
      if (given?.role === "given") return [given.slot, readSetting(given, text, numberStyle)];
      const known = template.givens.map((it) => it.name);
      throw new BadSetting(
        `${name} is not a given.${(!given && suggestion(name, known)) || ` The givens are: ${known.join(", ")}.`}`,
      );
    }),
  );
}

/** The seed's own variant with the pinned givens replaced, if the others still suit them. */
function overlaid(template: Template, seed: string, pins: Pins): Values | undefined {
  const drawn = template.givens.filter((given) => given.draw.kind !== "value" && !pins.has(given.slot));
  if (drawn.length === 0) return undefined;
  try {
    const own = drawVariant(template, seed).values;
    const all = new Map([...drawn.map(({ slot }): [number, Value] => [slot, own[slot] as Value]), ...pins]);
    const { values } = attempt(template, () => drawGivens(template, () => 0, all));
    return values && drawn.every((given) => isInRange(given, values)) ? values : undefined;
  } catch (error) {
    if (error instanceof NoFairVariant) return undefined;
    throw error;
  }
}

/** A fair draw around the pins, else any that can be worked. */
function redrawn(template: Template, seed: string, pins: Pins): Values {
  let best: Attempt | undefined;
  const observe = (tried: Attempt): void => {
    if (!best || (!best.values && tried.values)) best = tried;
  };
  try {
    return drawVariant(template, seed, { pins, observe }).values;
  } catch (error) {
    if (!(error instanceof NoFairVariant)) throw error;
    if (best?.values) return best.values;
    throw best?.failure ?? error;
  }
}

/** A variant with some givens set by hand. Whatever the generator would have refused is only a warning. */
export function pinnedVariant(
  template: Template,
  seed: string,
  settings: Readonly<Record<string, string>>,
  numberStyle: NumberStyle = "point",
): { variant: Variant; warnings: string[] } {
  const pins = readPins(template, settings, numberStyle);
  if (pins.size === 0 && template.givens.some((given) => given.varies)) {
    return { variant: drawVariant(template, seed), warnings: [] };
  }
  const values = overlaid(template, seed, pins) ?? redrawn(template, seed, pins);
  const outside = template.givens.filter((given) => pins.has(given.slot) && !isInRange(given, values));
  const warnings = [
    ...outside.map(
      (given) =>
        `${given.name} = ${valueText(template, given, values[given.slot] as Value)} is outside the template's range.`,
    ),
    ...[...objectionsTo(template, values)].map(({ reason }) => `No student would be given this variant: ${reason}.`),
  ];
  return { variant: { values, order: shuffledOptions(template, seed) }, warnings: [...new Set(warnings)] };
}
