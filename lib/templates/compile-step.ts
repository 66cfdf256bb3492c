import { compileFormula } from "@/lib/formula/compile";
import { findRoot, tabulatedRoot } from "@/lib/formula/root";
import { namesIn, OutOfRange } from "@/lib/formula/syntax";
import { commonType, describeType, type Evaluate, type ValueType } from "@/lib/formula/types";
import { fromSi, NO_UNIT, toSi, type Unit } from "@/lib/units/unit";
import { inheritedUnits, type StepFormula, stepFormula, writtenUnits } from "./book-units";
import { fixedNumber } from "./compile-given";
import { rowType } from "./compile-table";
import { Mistake, type Path } from "./faults";
import type { Expression, Method, Step, Values } from "./model";
import type { Names } from "./names";
import type { ChoiceData, StepData } from "./schema";
import { declaredUnit, described, typeOfUnit } from "./shown-unit";
import { assertStepFitsUnit, firstFormula, shownUnit } from "./step-units";

/** Finding a root takes about this many trials, so equations are rationed. */
const USUAL_TRIALS = 12;
const MOST_EQUATIONS = 10;

interface Worked {
  method: Method;
  type: ValueType;
  needs: readonly number[];
}

function byFormula({ formula, evaluate, inDegrees, book, type, needs }: StepFormula, why: string | undefined): Worked {
  return { method: { kind: "formula", formula, why, book, evaluate, inDegrees }, type, needs };
}

function bySample(sample: Expression, why: string | undefined, names: Names): Worked {
  return byFormula({ ...sample, inDegrees: () => compileFormula(sample.formula, names, { inDegrees: true }) }, why);
}

function byEquation(name: string, data: StepData, unit: Unit, names: Names, every?: number): Worked {
  const path = ["steps", name];
  const inner = names.withLocal(described(name, data, typeOfUnit(unit), unit));
  const listed = data.in && { ...writtenUnits(unit.text ? [[name, unit]] : []), ...data.in };
  const { formula, needs, book } = stepFormula(data.solve ?? "", [...path, "solve"], listed, { name, unit }, inner);
  if (formula.kind !== "binary" || formula.operator !== "==" || !namesIn(formula).has(name)) {
    throw new Mistake([...path, "solve"], `solve takes an equation in ${name}, with one = sign.`);
  }
  if (!data.between) throw new Mistake(path, "solve needs between: the two ends to search between.");
  if (names.bySlot.filter((step) => step?.role === "step" && step.method.kind === "root").length >= MOST_EQUATIONS) {
    throw new Mistake(path, `A template solves at most ${MOST_EQUATIONS} equations.`);
  }
  const [from, to] = data.between.map((end, index) => names.measure(end, [...path, "between", index], unit)) as [
    Expression<number>,
    Expression<number>,
  ];
  names.allowances.spend("operations", (USUAL_TRIALS - 1) * names.operationsIn(formula), [...path, "solve"]);
  const sides = book ? (book.asWorked(formula) as typeof formula) : formula;
  const gap = compileFormula({ ...sides, operator: "-" }, book?.scope ?? inner) as Evaluate<number>;
  const slot = names.nextSlot;
  const evaluate = (values: Values): number => {
    const trial = [...values];
    const residual = (x: number): number => {
      trial[slot] = x;
      return gap(trial);
    };
    const root = findRoot(residual, from.evaluate(values), to.evaluate(values));
    const found = root === undefined || every === undefined ? root : tabulatedRoot(residual, root, every);
    if (found !== undefined) return found;
    throw new OutOfRange(
      "the equation has no root in its range",
      [...namesIn(formula)].filter((it) => it !== name),
    );
  };
  const [kind, why] = every === undefined ? (["root", data.why] as const) : (["tabulated", data.also?.why] as const);
  const method: Method = { kind, formula, why, book, evaluate, inDegrees: () => evaluate };
  return { method, type: typeOfUnit(unit), needs: [...needs, ...from.needs, ...to.needs] };
}

function secondWay(name: string, data: StepData, unit: Unit, names: Names): Worked | undefined {
  if (!data.also) return undefined;
  const path = ["steps", name, "also"];
  const { is, every, why } = data.also;
  if (is !== undefined && every === undefined) {
    const listed = data.also.in ?? inheritedUnits(is, [...path, "is"], data.in, { name, unit }, names);
    return byFormula(stepFormula(is, [...path, "is"], listed, { name, unit }, names), why);
  }
  if (every === undefined || is !== undefined || data.solve === undefined) {
    throw new Mistake(path, "A second method needs either is (a formula) or, for an equation, every (a table's step).");
  }
  const size = fixedNumber(names.measure(every, [...path, "every"], { ...unit, zero: 0 }));
  if (size <= 0) throw new Mistake([...path, "every"], "The table's step must be more than zero.");
  return byEquation(name, data, unit, names, size);
}

function placed(
  path: Path,
  needs: readonly number[],
  names: Names,
): Pick<Step, "slot" | "path" | "needs" | "ancestors"> {
  return { slot: names.nextSlot, path, needs: [...new Set(needs)], ancestors: names.ancestorsOf(needs) };
}

export function compileStep(name: string, data: StepData, names: Names): Step {
  const path = ["steps", name];
  const unit = declaredUnit(data.unit, path);
  if ((data.is === undefined) === (data.solve === undefined)) {
    throw new Mistake(path, "A step needs either is (a formula) or solve (an equation).");
  }
  const first =
    data.is === undefined
      ? byEquation(name, data, unit, names)
      : byFormula(firstFormula(name, data, data.is, unit, names), data.why);
  assertStepFitsUnit(first, unit, path, names);

  const second = secondWay(name, data, unit, names);
  const type = commonType(first.type, second?.type ?? first.type);
  if (!type) {
    throw new Mistake([...path, "also"], `The second method must give ${describeType(first.type)}, like the first.`);
  }
  const origin = placed(path, [...first.needs, ...(second?.needs ?? [])], names);
  return {
    ...described(name, data, type, shownUnit(unit, first.method, names)),
    ...origin,
    role: "step",
    method: first.method,
    secondMethod: second?.method,
    derivation: data.derivation,
  };
}

/** The sample is kept to the figures shown, so that typing the solution's design gives the solution's results. */
function sampleSize(data: ChoiceData, unit: Unit, path: Path, names: Names): Worked {
  const exact = names.measure(data.sample, path, unit);
  const evaluate = (values: Values): number => toSi(Number(fromSi(exact.evaluate(values), unit).toPrecision(4)), unit);
  return bySample({ ...exact, evaluate }, data.why, names);
}

function sampleRow(data: ChoiceData, table: string, path: Path, names: Names): Worked {
  const type = rowType(names.table(table, path), path);
  const named = type.words.includes(data.sample);
  const sample = names.expression(data.sample, path, named ? { kind: "word", word: data.sample, at: 0 } : undefined);
  if (sample.type.kind !== "word" || !sample.type.words.every((word) => type.words.includes(word))) {
    throw new Mistake(path, `The sample must be a row of ${table}: ${type.words.join(", ")}.`);
  }
  return { ...bySample(sample, data.why, names), type };
}

export function compileChoice(name: string, data: ChoiceData, names: Names): Step {
  const path = ["choose", name];
  const unit = data.row === undefined ? declaredUnit(data.unit, path) : NO_UNIT;
  const { method, type, needs } =
    data.row === undefined
      ? sampleSize(data, unit, [...path, "sample"], names)
      : sampleRow(data, data.row, [...path, "sample"], names);
  return { ...described(name, data, type, unit), ...placed(path, needs, names), role: "choice", method };
}
