import { compareValues } from "@/lib/formula/compare";
import { OutOfRange } from "@/lib/formula/syntax";
import type { Value } from "@/lib/formula/types";
import { CONSTANTS, type Draw, type Given, type Template, type Values } from "@/lib/templates/model";
import { unlessOutOfRange, workOut } from "@/lib/templates/solve";
import { fromSi, toSi } from "@/lib/units/unit";

/** Givens that are set rather than drawn, by slot. */
export type Pins = ReadonlyMap<number, Value>;

/** Clears the noise of float arithmetic, so that the number shown is the number used. */
function tidy(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(12));
}

function drawInRange({ unit }: Given, draw: Draw & { kind: "range" }, values: Values, chance: number): number {
  const [from, to] = [tidy(fromSi(draw.from(values), unit)), fromSi(draw.to(values), unit)];
  const first = draw.anchored ? from : Math.ceil(from / draw.step - 1e-9) * draw.step;
  const count = Math.floor((to - first) / draw.step + 1e-9) + 1;
  if (count < 1) throw new OutOfRange("its range holds no point of its grid", []);
  const shown = first + Math.floor(chance * count) * draw.step;
  return toSi(Math.abs(shown) < draw.step * 1e-9 ? 0 : tidy(shown), unit);
}

function drawGiven(given: Given, values: Values, chance: number): Value {
  const { draw, unit } = given;
  if (draw.kind === "range") return drawInRange(given, draw, values, chance);
  if (draw.kind === "pick") return draw.values[Math.floor(chance * draw.values.length)] as Value;
  const value = draw.value(values);
  return typeof value === "number" ? toSi(tidy(fromSi(value, unit)), unit) : value;
}

/** Each given takes one random number, pinned or not, so pinning one does not shift the rest. */
export function drawGivens(template: Template, random: () => number, pins?: Pins): Values {
  const values = [...CONSTANTS];
  for (const given of template.givens) {
    const chance = random();
    values.push(pins?.get(given.slot) ?? workOut(template, given, values, () => drawGiven(given, values, chance)));
  }
  return values;
}

/** Whether the template itself allows this value, on its grid or between. */
export function isInRange(given: Given, values: Values): boolean {
  const { draw } = given;
  const value = values[given.slot] as Value;
  const allowed = unlessOutOfRange((): readonly Value[] => {
    if (draw.kind === "pick") return draw.values;
    return draw.kind === "range" ? [draw.from(values), draw.to(values)] : [draw.value(values)];
  });
  if (!allowed || typeof value !== "number") return allowed?.includes(value) ?? false;
  return allowed.some((end) => compareValues(end, value) <= 0) && allowed.some((end) => compareValues(value, end) <= 0);
}
