import type { Value } from "@/lib/formula/types";
import { agrees, type ChainPart, chainParts, isRight, keepsTolerance } from "@/lib/marking/accept";
import { outlineOf } from "@/lib/marking/design/outline";
import { slipValue } from "@/lib/marking/diagnose";
import type { Path } from "@/lib/templates/faults";
import type { NumberPart, Template, Values } from "@/lib/templates/model";
import { printedOptions } from "@/lib/templates/options";
import { holds } from "@/lib/templates/solve";
import { isUnrounded } from "@/lib/templates/tolerance";
import { fromSi } from "@/lib/units/unit";
import { carefulStudents, describeStudent, workCarefully } from "./careful-student";

/** Why a draw is not handed out. `reason` holds none of its numbers, so that like objections can be counted. */
export interface Objection {
  kind: "impossible" | "require" | "zero" | "sample" | "slip" | "whole" | "careful" | "twins";
  path: Path;
  reason: string;
}

/** A student who makes a slip also rounds, which could carry a near miss over the edge. */
const SLIP_MARGIN = 0.001;

export function needsNonZero(part: ChainPart): part is ChainPart & { kind: "number" } {
  return (
    part.kind === "number" &&
    !part.keepTolerance &&
    (part.tolerance.kind === "relative" || part.tolerance.kind === "figures")
  );
}

export function isWhole(part: NumberPart, si: number): boolean {
  const shown = fromSi(si, part.field.unit);
  return Math.abs(shown - Math.round(shown)) <= 1e-11 * Math.abs(shown);
}

function* carefulObjections(template: Template, values: Values, parts: readonly ChainPart[]): Generator<Objection> {
  for (const student of parts.length > 0 ? carefulStudents(template) : []) {
    const typed = workCarefully(template, values, student);
    const failed = parts.find((part) => {
      const answer = typed?.[part.of.slot];
      if (answer === undefined) return true;
      // The two methods must agree on a word; either is right for a number.
      return part.kind === "word"
        ? !agrees(part, answer, values[part.of.slot])
        : !isRight(template, values, part, answer);
    });
    if (!failed) continue;
    const reason = `a careful student who ${describeStudent(student)} gets ${failed.name} wrong`;
    yield { kind: "careful", path: [...failed.path, "tolerance"], reason };
    return;
  }
}

export function* twinObjections(template: Template, values: Values): Generator<Objection> {
  for (const part of template.parts) {
    if (part.kind !== "quiz") continue;
    const printed = printedOptions(template, part, values);
    const second = printed.findIndex((text, index) => printed.indexOf(text) < index);
    if (second < 0) continue;
    const first = printed.indexOf(printed[second] as string);
    const reason = `options ${first + 1} and ${second + 1} of ${part.name} read the same`;
    yield { kind: "twins", path: [...part.path, "options", second], reason };
  }
}

/** All that is unfair about a solved draw, cheapest to find first. */
export function* objectionsTo(drawn: Template, values: Values): Generator<Objection> {
  // A design's own figures must be as fair, for its sample, as the parts of any calculation.
  const template = drawn.parts.some(({ kind }) => kind === "design-value") ? outlineOf(drawn).calculation : drawn;
  for (const condition of template.require) {
    if (holds(condition, values)) continue;
    yield { kind: "require", path: condition.path, reason: `it breaks require: ${condition.source}` };
  }
  const parts = chainParts(template);
  for (const part of parts) {
    if (!needsNonZero(part) || fromSi(values[part.of.slot] as number, part.field.unit) !== 0) continue;
    yield { kind: "zero", path: part.path, reason: `${part.name} is zero under a relative tolerance` };
  }
  for (const part of parts) {
    if (part.kind !== "number" || part.tolerance.kind !== "whole" || isWhole(part, values[part.of.slot] as number))
      continue;
    yield {
      kind: "whole",
      path: [...part.path, "whole"],
      reason: `${part.name} is not a whole number. Round it in its formula`,
    };
  }
  for (const part of drawn.parts) {
    if (part.kind !== "check" || holds(part.condition, values)) continue;
    yield { kind: "sample", path: part.path, reason: `the sample design fails the check ${part.name}` };
  }
  for (const part of parts) {
    for (const slip of part.slips) {
      const slipped: Value | undefined = slipValue(slip, values);
      if (slipped === undefined || !isRight(template, values, part, slipped, isUnrounded(part) ? 0 : SLIP_MARGIN))
        continue;
      yield {
        kind: "slip",
        path: slip.value.path,
        reason: `the slip ${slip.id} (${slip.value.source}) passes as correct for ${part.name}`,
      };
    }
  }
  yield* carefulObjections(
    template,
    values,
    parts.filter((part) => !keepsTolerance(part)),
  );
  // Last, so that a draw with this objection is known to have no other.
  yield* twinObjections(drawn, values);
}
