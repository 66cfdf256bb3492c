import type { Value } from "@/lib/formula/types";
import { GRAVITY_SLOT, type Named, PI_SLOT, type Template, type Values } from "@/lib/templates/model";
import { unlessOutOfRange } from "@/lib/templates/solve";
import { isUnrounded } from "@/lib/templates/tolerance";
import { fromSi, toSi } from "@/lib/units/unit";

/** Someone who makes no mistake, but rounds each step to four figures and may take the usual short cuts. */
export interface CarefulStudent {
  roughPi: boolean;
  roughGravity: boolean;
  secondMethod: boolean;
}

const ROUGH_PI = 3.14;
const ROUGH_GRAVITY = 9.8;
const loadStudents = new WeakMap<Template, readonly CarefulStudent[]>();

/** Degrees and rpm are converted with π too. */
function convertsWithPi({ unit }: Named): boolean {
  return unit.angle !== 0 && !unit.text.includes("rad");
}

/** Every mix of the short cuts that can matter to this template. */
export function carefulStudents(template: Template): readonly CarefulStudent[] {
  const known = loadStudents.get(template);
  if (known) return known;
  const reads = (slot: number): boolean => template.steps.some((step) => step.needs.includes(slot));
  const either = (matters: boolean): boolean[] => (matters ? [false, true] : [false]);
  const students = either(template.steps.some((step) => step.secondMethod)).flatMap((secondMethod) =>
    either(reads(PI_SLOT) || [...template.byName.values()].some(convertsWithPi)).flatMap((roughPi) =>
      either(reads(GRAVITY_SLOT)).map((roughGravity) => ({ roughPi, roughGravity, secondMethod })),
    ),
  );
  loadStudents.set(template, students);
  return students;
}

export function describeStudent({ roughPi, roughGravity, secondMethod }: CarefulStudent): string {
  const habits = [
    roughPi && "takes π as 3.14",
    roughGravity && "takes g as 9.8",
    secondMethod && "uses the second method",
  ];
  return ["rounds each step to four figures", ...habits.filter(Boolean)].join(" and ");
}

/** Nobody rounds a count that is asked for exactly. */
function isExact({ data }: Template, { name }: Named): boolean {
  return data.ask?.[name]?.whole === true;
}

/** A sum of stated sizes comes out exactly, in a few figures. */
function isShort(value: number): boolean {
  return Math.abs(Number(value.toPrecision(7)) - value) <= 1e-11 * Math.abs(value);
}

function fourFigures(value: number): number {
  if (value === 0) return 0;
  const scale = 10 ** (3 - Math.floor(Math.log10(Math.abs(value))));
  return Math.round(value * scale) / scale;
}

/** The answers that this student would type, by slot, or undefined if their working breaks down. */
export function workCarefully(template: Template, reference: Values, student: CarefulStudent): Values | undefined {
  // Nobody converts an angle before looking it up in a table, where 59.97° would not be found.
  return (
    work(template, reference, student, student.roughPi) ??
    (student.roughPi ? work(template, reference, student, false) : undefined)
  );
}

function work(
  template: Template,
  reference: Values,
  student: CarefulStudent,
  roughAngles: boolean,
): Values | undefined {
  const values = [...reference];
  const typed = [...reference];
  const asksLimits = template.parts.some((part) => isUnrounded(part));
  const piError = (named: Named): number =>
    roughAngles && convertsWithPi(named) ? (ROUGH_PI / Math.PI) ** named.unit.angle : 1;
  if (student.roughPi) values[PI_SLOT] = ROUGH_PI;
  if (student.roughGravity) values[GRAVITY_SLOT] = ROUGH_GRAVITY;
  for (const given of template.givens) {
    if (piError(given) !== 1) values[given.slot] = (values[given.slot] as number) * piError(given);
  }
  return unlessOutOfRange(() => {
    for (const step of template.steps) {
      if (step.role === "choice") continue;
      const method = (student.secondMethod && step.secondMethod) || step.method;
      const value: Value = method.evaluate(values);
      const error = piError(step);
      const written =
        typeof value === "number" && !isExact(template, step) && !(asksLimits && isShort(fromSi(value, step.unit)))
          ? toSi(fourFigures(fromSi(value / error, step.unit)), step.unit)
          : value;
      typed[step.slot] = written;
      values[step.slot] = typeof written === "number" ? written * error : written;
    }
    return typed;
  });
}
