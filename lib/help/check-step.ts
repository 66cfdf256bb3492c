import { childrenOf, type Formula } from "@/lib/formula/syntax";
import type { Value } from "@/lib/formula/types";
import { agrees, chainParts } from "@/lib/marking/accept";
import { diagnose } from "@/lib/marking/diagnose";
import { type Carried, carriedInto, resultsOf, slotsRead } from "@/lib/marking/follow-through";
import { readAnswers } from "@/lib/marking/read-answers";
import { roundedUp } from "@/lib/marking/standard-sizes";
import { type Answers, type PartMark, partMark } from "@/lib/parts/marks";
import type { Context } from "@/lib/parts/part-kind";
import { readNumber } from "@/lib/parts/quantities";
import type { NumberPart, Step, Template } from "@/lib/templates/model";
import { fromSi } from "@/lib/units/unit";

/** Functions whose result is one of their arguments, or nearly. */
const PASSES_ON: readonly string[] = ["min", "max", "if", "abs", "round", "roundUp", "roundDown", "nextSize"];

/** The names whose value a formula may simply pass on. */
function passedOn(template: Template, formula: Formula): string[] {
  if (formula.kind === "name") {
    const step = template.byName.get(formula.name);
    return [
      formula.name,
      ...(step?.role === "step" && step.method.kind === "formula" ? passedOn(template, step.method.formula) : []),
    ];
  }
  if (formula.kind === "applied") return passedOn(template, formula.body);
  const passes = formula.kind === "negate" || (formula.kind === "call" && PASSES_ON.includes(formula.name));
  return passes ? childrenOf(formula).flatMap((child) => passedOn(template, child)) : [];
}

/** A step whose value is, or may be, an asked value has no field. It would be a way to try answers for nothing. */
export function canBeChecked({ template, variant }: Context, step: Step): boolean {
  const own = variant.values[step.slot];
  return (
    typeof own === "number" &&
    chainParts(template).every(({ of }) => {
      const isSame = Math.abs(Math.abs(Number(variant.values[of.slot]) / own) - 1) < 1e-9 && of.type.kind === "number";
      const isSource = of.role === "step" && passedOn(template, of.method.formula).includes(step.name);
      return of !== step && !isSource && !(isSame && !step.ancestors.includes(of.slot));
    })
  );
}

/** The step as a part, with the usual tolerance. */
export function asPart(step: Step, right: number = 1): NumberPart {
  const tolerance =
    fromSi(right, step.unit) === 0
      ? ({ kind: "places", size: 3 } as const)
      : ({ kind: "relative", size: 0.01 } as const);
  const { name, label, path, unit } = step;
  return { kind: "number", name, label, path, points: 0, of: step, field: { unit }, tolerance, slips: [] };
}

/** The student's own answers to the asked parts that the step reads, or the label of one that is missing. */
function ownAnswers({ template, variant, numberStyle }: Context, step: Step, answers: Answers): Carried | string {
  const asked = new Map(chainParts(template).map(({ of }) => [of.slot, true]));
  const read = slotsRead(template, step, asked);
  const readings = readAnswers(template, variant, answers, numberStyle);
  const own = new Map<number, Value>();
  for (const { name, label, of } of chainParts(template).filter((part) => read.has(part.of.slot))) {
    const reading = readings.get(name);
    if (reading?.kind !== "read") return label;
    own.set(of.slot, reading.value);
  }
  return own;
}

/**
 * Marks the value of a step that is not asked. Where the step reads an asked part, it is marked against what the student
 * has typed there and never against the reference, so the verdict says nothing about that part.
 * `wrongSteps` are the student's earlier values that were not right.
 */
export function checkStep(context: Context, step: Step, text: string, answers: Answers, wrongSteps: Carried): PartMark {
  const { template, variant, numberStyle } = context;
  const reading = readNumber(text, { unit: step.unit }, numberStyle);
  if (reading.kind === "blank") return partMark("blank", null, { feedback: "Type a value first." });
  if (reading.kind === "unreadable") return partMark("unreadable", null, { feedback: reading.reason });
  const own = ownAnswers(context, step, answers);
  if (typeof own === "string") {
    return partMark("blank", null, { feedback: `This step needs your answer to “${own}”. Type that first.` });
  }
  const sizes = chainParts(template).filter(({ of }) => own.has(of.slot));
  const rounded = new Map(sizes.map((size) => [size.of.slot, roundedUp(size, own.get(size.of.slot) as Value)]));
  const fits = (carried: Carried): boolean =>
    resultsOf(template, variant.values, step, carried).some((it) =>
      agrees(asPart(step, it as number), reading.value, it),
    );
  const symbols = (slots: Iterable<number>): string =>
    [...slots].map((slot) => `$${template.bySlot[slot]?.symbol}$`).join(" and ");

  if (fits(own) || fits(rounded)) {
    const feedback =
      own.size > 0 ? `This is right for your ${symbols(own.keys())}, which is marked only when you submit.` : "";
    return partMark("correct", reading.readAs, { feedback });
  }
  const earlier = carriedInto(step, wrongSteps);
  if (earlier.size > 0 && fits(new Map([...earlier, ...own]))) {
    const feedback = `Your method is right, but your ${symbols(earlier.keys())} is not.`;
    return partMark("follow-through", reading.readAs, { feedback });
  }
  const slip = diagnose(template, variant.values, asPart(step), reading.value, {
    wrong: own,
    numberStyle,
    onlyCarried: true,
  });
  return partMark("incorrect", reading.readAs, slip && { slip: slip.id, feedback: slip.question });
}
