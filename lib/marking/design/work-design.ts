import { OutOfRange } from "@/lib/formula/syntax";
import type { Value } from "@/lib/formula/types";
import type { Reading } from "@/lib/parts/part-kind";
import type { Condition, Template, Values } from "@/lib/templates/model";
import { holds } from "@/lib/templates/solve";

/** Why a value of the student's design is not known. */
export interface Gap {
  verdict: "blank" | "unreadable" | "incorrect";
  feedback: string;
}

/** The chain of steps, worked with the student's choices. */
export interface Design {
  /** A slot that has a gap still holds the sample's value, and must not be read. */
  values: Values;
  gaps: ReadonlyMap<number, Gap>;
  /** The first `possible` condition that the design breaks. */
  impossible?: Condition;
}

export function gapIn({ gaps }: Pick<Design, "gaps">, slots: readonly number[]): Gap | undefined {
  return gaps.size === 0 ? undefined : slots.map((slot) => gaps.get(slot)).find(Boolean);
}

export function workDesign(
  template: Template,
  reference: Values,
  readChoice: (name: string) => Reading | undefined,
): Design {
  const values: Value[] = [...reference];
  const gaps = new Map<number, Gap>();
  const chosen = new Set<number>();
  for (const step of template.steps) {
    if (step.role === "choice") {
      const reading = readChoice(step.name);
      chosen.add(step.slot);
      if (reading?.kind === "read") values[step.slot] = reading.value;
      else gaps.set(step.slot, { verdict: reading?.kind ?? "blank", feedback: `This needs: ${step.label}.` });
      continue;
    }
    if (!step.needs.some((slot) => chosen.has(slot))) continue;
    chosen.add(step.slot);
    const gap = gapIn({ gaps }, step.needs);
    try {
      if (gap) gaps.set(step.slot, gap);
      else values[step.slot] = step.method.evaluate(values);
    } catch (error) {
      if (!(error instanceof OutOfRange)) throw error;
      const feedback = `This cannot be worked out for your design, as ${error.message}.`;
      gaps.set(step.slot, { verdict: "incorrect", feedback });
    }
  }
  const impossible = template.possible.find(
    (condition) => !gapIn({ gaps }, condition.needs) && !holds(condition, values),
  );
  return { values, gaps, impossible };
}
