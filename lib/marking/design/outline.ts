import { asNumber } from "@/lib/parts/design-value";
import type { CheckPart, Named, NumberPart, Template } from "@/lib/templates/model";
import { ancestorsOf } from "@/lib/templates/names";
import { slotsRead } from "../follow-through";

/** What a design problem is made of. It is the same for every student, so it is worked out once. */
export interface Outline {
  /** The template as a calculation whose givens include the choices. Nothing in it depends on the sample design. */
  calculation: Template;
  choices: readonly Named[];
  checks: readonly CheckPart[];
  /** The student's own figures. */
  figures: readonly NumberPart[];
  /** By a check's name, the own figures that it tests. */
  figuresOf: ReadonlyMap<string, readonly NumberPart[]>;
  /** The slots of the choices on which these values depend. */
  choicesBehind(slots: readonly number[]): number[];
}

const outlines = new WeakMap<Template, Outline>();

function asCalculation(template: Template): Template {
  const bySlot = [...template.bySlot];
  for (const step of template.steps) {
    const { method, ...declared } = step;
    bySlot[step.slot] =
      step.role === "choice"
        ? {
            ...declared,
            role: "given",
            needs: [],
            ancestors: [],
            varies: false,
            draw: { kind: "value", value: method.evaluate },
          }
        : { ...step, ancestors: ancestorsOf(bySlot, step.needs) };
  }
  const declared = bySlot.filter((named) => named !== undefined);
  return {
    ...template,
    bySlot,
    byName: new Map(declared.map((named) => [named.name, named])),
    givens: declared.filter((named) => named.role === "given"),
    steps: declared.filter((named) => named.role !== "given"),
    parts: template.parts
      .map((part) => (part.kind === "design-value" ? asNumber(part) : part))
      .filter((part) => part.kind === "number" || part.kind === "word")
      .map((part) => ({ ...part, of: bySlot[part.of.slot] as Named })),
  };
}

/** The nearest own figures on the way to a check. One further back is only working for these. */
function figuresTested(calculation: Template, figures: readonly NumberPart[], check: CheckPart): NumberPart[] {
  const stops = new Map(figures.map(({ of }) => [of.slot, 0]));
  const read = check.condition.needs.flatMap((slot) => {
    const named = calculation.bySlot[slot];
    return named ? [...slotsRead(calculation, named, stops)] : [];
  });
  return figures.filter(({ of }) => read.includes(of.slot));
}

export function outlineOf(template: Template): Outline {
  const known = outlines.get(template);
  if (known) return known;
  const calculation = asCalculation(template);
  const choicesBehind = (slots: readonly number[]): number[] =>
    ancestorsOf(calculation.bySlot, slots).filter((slot) => template.bySlot[slot]?.role === "choice");
  const checks = template.parts.filter((part) => part.kind === "check");
  const figures = calculation.parts
    .filter((part) => part.kind === "number")
    .filter(({ of }) => choicesBehind([of.slot]).length > 0);
  const outline = {
    calculation,
    choices: template.steps.filter(({ role }) => role === "choice"),
    checks,
    figures,
    figuresOf: new Map(checks.map((check) => [check.name, figuresTested(calculation, figures, check)])),
    choicesBehind,
  };
  outlines.set(template, outline);
  return outline;
}
