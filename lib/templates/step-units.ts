// What a step's formula gives, set against the unit in which the step is shown, with the repair if they differ.
import type { Formula } from "@/lib/formula/syntax";
import { anglePowerOf, termsOf } from "@/lib/formula/terms";
import type { ValueType } from "@/lib/formula/types";
import { unitOf } from "@/lib/units/read-unit";
import { REVOLUTION } from "@/lib/units/table";
import { NO_UNIT, type Unit } from "@/lib/units/unit";
import { typedUnit, usualUnits } from "@/lib/units/usual";
import { needsBookUnit, quantitiesIn, type StepFormula, stepFormula, writtenUnits } from "./book-units";
import { Mistake, type Path } from "./faults";
import type { Method } from "./model";
import type { Names } from "./names";
import { type Repair, setting } from "./repairs";
import type { StepData } from "./schema";
import { assertFitsUnit } from "./shown-unit";

/** For an empirical rule such as `3/(3 + v)`, whose dimensions do not fit by design. */
function asEmpirical(formula: Formula, path: Path, names: Names): Repair | undefined {
  const read = [...quantitiesIn(formula, (name) => names.find(name))].filter(([, unit]) => needsBookUnit(unit));
  const hasConstant = termsOf(formula).some(({ numbers }) => numbers.length > 0);
  if (!hasConstant) return undefined;
  if (read.length === 0) return setting("Take the result as a number in the step's unit", [...path, "in"], {});
  const list = read.map(([name, unit]) => `${name} in ${unit.text}`).join(", ");
  return setting(`It is an empirical rule, with ${list}`, [...path, "in"], writtenUnits(read));
}

export function firstFormula(name: string, data: StepData, source: string, unit: Unit, names: Names): StepFormula {
  const path = ["steps", name];
  try {
    return stepFormula(source, [...path, "is"], data.in, { name, unit }, names);
  } catch (error) {
    const written = names.written.at(-1);
    if (!(error instanceof Mistake) || data.in || written?.of !== name) throw error;
    const isOfDimensions = /^This (?:adds|takes|compares)|pure number/.test(error.message);
    throw isOfDimensions ? error.offering(asEmpirical(written.formula, path, names)) : error;
  }
}

export function assertStepFitsUnit(
  { type, method }: { type: ValueType; method: Method },
  unit: Unit,
  path: Path,
  names: Names,
): void {
  try {
    assertFitsUnit(type, unit, [...path, "is"]);
  } catch (error) {
    if (!(error instanceof Mistake) || type.kind !== "number") throw error;
    const usual = unit === NO_UNIT ? usualUnits(type.dimension).slice(0, 3) : [];
    const offers = usual.map((it) => setting(`Show it in ${it.text}`, [...path, "unit"], typedUnit(it)));
    throw error.offering(...offers, offers.length > 0 ? undefined : asEmpirical(method.formula, path, names));
  }
}

/** A speed that is shown in Hz is turns a second, unless its formula has divided by 2π itself. */
export function shownUnit(unit: Unit, { formula, kind, book }: Method, names: Names): Unit {
  if (unit.text !== unitOf("Hz").text || kind !== "formula" || book) return unit;
  const unitOfName = (name: string): Unit => names.find(name)?.unit ?? NO_UNIT;
  const isSpeed = termsOf(formula).every((term) => term.piPower === 0 && anglePowerOf(term, unitOfName) === 1);
  return isSpeed ? { ...unit, factor: REVOLUTION, angle: 1 } : unit;
}
