import { symbolOf } from "@/lib/formula/tex";
import { describeType, type ValueType } from "@/lib/formula/types";
import { sameDimension } from "@/lib/units/dimension";
import { findUnit, unknownUnitMessage } from "@/lib/units/read-unit";
import { describeUnit, NO_UNIT, type Unit } from "@/lib/units/unit";
import { Mistake, type Path } from "./faults";
import type { Described } from "./model";

export function declaredUnit(text: string | undefined, path: Path): Unit {
  const unit = text === undefined ? NO_UNIT : findUnit(text);
  if (!unit) throw new Mistake([...path, "unit"], unknownUnitMessage(text ?? ""));
  return unit;
}

export function typeOfUnit(unit: Unit): ValueType {
  return { kind: "number", dimension: unit.dimension };
}

export function fitsUnit(type: ValueType, unit: Unit): boolean {
  return type.kind === "number" && (type.anyDimension === true || sameDimension(type.dimension, unit.dimension));
}

export function assertFitsUnit(type: ValueType, unit: Unit, path: Path): void {
  if (fitsUnit(type, unit) || ((type.kind === "word" || type.kind === "truth") && unit === NO_UNIT)) return;
  const shown = unit === NO_UNIT ? "no unit is given" : `the unit is ${unit.text}, ${describeUnit(unit)}`;
  throw new Mistake(path, `This gives ${describeType(type)}, but ${shown}.`);
}

export function described(
  name: string,
  data: { label?: string; symbol?: string },
  type: ValueType,
  unit: Unit,
): Described {
  const settled = type.kind === "number" ? typeOfUnit(unit) : type;
  return { name, label: data.label ?? name, symbol: data.symbol ?? symbolOf(name), type: settled, unit };
}
