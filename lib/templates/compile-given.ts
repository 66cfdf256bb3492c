import { OutOfRange } from "@/lib/formula/syntax";
import type { Value, ValueType } from "@/lib/formula/types";
import { readQuantity } from "@/lib/units/read-quantity";
import { fromSi, NO_UNIT, toSi, type Unit } from "@/lib/units/unit";
import { rowType } from "./compile-table";
import { withDecimalPoint } from "./decimal-comma";
import { Mistake, type Path } from "./faults";
import { CONSTANTS, type Draw, type Expression, type Given } from "./model";
import type { Names } from "./names";
import type { GivenData } from "./schema";
import { assertFitsUnit, declaredUnit, described, typeOfUnit } from "./shown-unit";

interface Drawn {
  draw: Draw;
  type: ValueType;
  needs: readonly number[];
}

const isFixed = ({ needs }: Expression): boolean => needs.every((slot) => slot < CONSTANTS.length);

/** The value of a formula that reads no given or step. */
export function fixedNumber(expression: Expression<number>): number {
  if (!isFixed(expression)) throw new Mistake(expression.path, "This must be a fixed number.");
  try {
    return expression.evaluate(CONSTANTS);
  } catch (error) {
    throw error instanceof OutOfRange ? new Mistake(expression.path, `This has no value: ${error.message}.`) : error;
  }
}

function range(data: GivenData, unit: Unit, path: Path, names: Names): Drawn {
  const [from, to, step] = (["from", "to", "step"] as const).map((key) => {
    const source = data[key];
    if (source === undefined) throw new Mistake(path, `A range needs from, to and step; ${key} is missing.`);
    return names.measure(source, [...path, key], key === "step" ? { ...unit, zero: 0 } : unit);
  }) as [Expression<number>, Expression<number>, Expression<number>];
  const size = Number((fixedNumber(step) / unit.factor).toPrecision(12));
  if (size <= 0) throw new Mistake(step.path, "The step must be more than zero.");
  if (isFixed(from) && isFixed(to) && fromSi(fixedNumber(from), unit) > fromSi(fixedNumber(to), unit)) {
    throw new Mistake(to.path, "The range is empty: to is less than from.");
  }
  const draw: Draw = { kind: "range", from: from.evaluate, to: to.evaluate, step: size, anchored: isFixed(from) };
  return { draw, type: typeOfUnit(unit), needs: [...from.needs, ...to.needs] };
}

function pick(cells: readonly (string | number)[], unit: Unit, path: Path): Drawn {
  if (unit === NO_UNIT && cells.every((cell) => typeof cell === "string")) {
    return { draw: { kind: "pick", values: cells }, type: { kind: "word", words: [...new Set(cells)] }, needs: [] };
  }
  const values = cells.map((cell, index): Value => {
    if (Number.isFinite(cell)) return toSi(cell as number, unit);
    const reading = readQuantity(String(cell), { unit }, "point");
    if (reading.kind === "quantity") return reading.si;
    throw new Mistake([...path, "pick", index], `"${cell}" is not a number${unit.text && ` in ${unit.text}`}.`);
  });
  return { draw: { kind: "pick", values }, type: typeOfUnit(unit), needs: [] };
}

function row(data: GivenData, tableName: string, path: Path, names: Names): Drawn {
  const type = rowType(names.table(tableName, [...path, "row"]), [...path, "row"]);
  const words = (data.pick ?? type.words).map(String);
  const stray = words.find((word) => !type.words.includes(word));
  if (stray) throw new Mistake([...path, "pick"], `The table ${tableName} has no row "${stray}".`);
  return { draw: { kind: "pick", values: words }, type: { ...type, words }, needs: [] };
}

function value(source: string, unit: Unit, path: Path, names: Names): Drawn {
  const { type, needs, evaluate } =
    unit === NO_UNIT ? names.expression(withDecimalPoint(source, path), path) : names.measure(source, path, unit);
  assertFitsUnit(type, unit, path);
  return { draw: { kind: "value", value: evaluate }, type, needs };
}

function drawOf(data: GivenData, unit: Unit, path: Path, names: Names): Drawn {
  const ranged = [data.from, data.to, data.step].some((key) => key !== undefined);
  const ways = [ranged, data.pick !== undefined || data.row !== undefined, data.value !== undefined];
  if (ways.filter(Boolean).length !== 1) {
    throw new Mistake(path, "A given needs exactly one of: from, to and step; pick; row; value.");
  }
  if (data.row !== undefined) return row(data, data.row, path, names);
  if (data.pick) return pick(data.pick, unit, path);
  return data.value === undefined ? range(data, unit, path, names) : value(data.value, unit, [...path, "value"], names);
}

export function compileGiven(name: string, data: GivenData, names: Names): Given {
  const path = ["given", name];
  const unit = declaredUnit(data.unit, path);
  const { draw, type, needs } = drawOf(data, unit, path, names);
  const follows = needs.some((slot) => (names.bySlot[slot] as Given | undefined)?.varies);
  const spans = draw.kind === "range" ? data.from !== data.to : draw.kind === "pick" && new Set(draw.values).size > 1;
  // Once drawn a given is a fact of the problem, so nothing is worked back from it to its range.
  const origin = { slot: names.nextSlot, path, needs: [], ancestors: [] };
  return { ...described(name, data, type, unit), ...origin, role: "given", draw, varies: follows || spans };
}
