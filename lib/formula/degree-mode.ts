import { isAngle, NO_UNIT } from "@/lib/units/unit";
import { DEGREES_PER_RADIAN } from "./compile";
import { mapChildren } from "./expand";
import { givesAngle, takesAngle } from "./functions";
import { type Formula, isComparison, someNode } from "./syntax";
import { termsOf, turnsDegreesToRadians } from "./terms";

/** Whether a formula turns degrees into radians, or back, with its own π/180 or 57.3. */
function convertsAngles(formula: Formula): boolean {
  const isFactor = (value: number): boolean =>
    [DEGREES_PER_RADIAN, 1 / DEGREES_PER_RADIAN].some((factor) => Math.abs(value / factor - 1) < 0.005);
  return termsOf(formula).some(({ piPower, numbers }) => piPower !== 0 || numbers.some(({ value }) => isFactor(value)));
}

function scaled(formula: Formula, by: number): Formula {
  const { at } = formula;
  return { kind: "binary", operator: "*", left: formula, right: { kind: "number", si: by, unit: NO_UNIT, at }, at };
}

/**
 * A book's formula as its reader's calculator works it. Where its numbers are degrees, a sine takes degrees and an inverse
 * sine gives them, unless the formula converts them itself.
 */
export function inDegreeMode(whole: Formula, givesDegrees: boolean, isDegreeName: (name: string) => boolean): Formula {
  const holdsDegrees = (formula: Formula): boolean =>
    termsOf(formula).some(({ names }) => names.some(({ name, power }) => power > 0 && isDegreeName(name))) &&
    !convertsAngles(formula);

  function rewrite(formula: Formula, degrees: boolean): Formula {
    if (formula.kind === "number")
      return degrees && isAngle(formula.unit) ? scaled(formula, DEGREES_PER_RADIAN) : formula;
    if (formula.kind === "binary" && isComparison(formula.operator)) {
      const compared = holdsDegrees(formula.left) || holdsDegrees(formula.right);
      return mapChildren(formula, (side) => rewrite(side, compared));
    }
    if (formula.kind === "call" && takesAngle(formula.name)) {
      const inner = (angle: Formula): Formula =>
        holdsDegrees(angle) ? scaled(rewrite(angle, true), 1 / DEGREES_PER_RADIAN) : rewrite(angle, false);
      return mapChildren(formula, inner);
    }
    if (formula.kind === "call" && givesAngle(formula.name)) {
      const inverse = mapChildren(formula, (ratio) => rewrite(ratio, false));
      return degrees ? scaled(inverse, DEGREES_PER_RADIAN) : inverse;
    }
    const converted =
      formula.kind === "binary" &&
      termsOf(formula).some(turnsDegreesToRadians) &&
      termsOf(formula).every(turnsDegreesToRadians);
    return mapChildren(formula, (child) => rewrite(child, degrees || converted));
  }

  const hasAngles = someNode(whole, (node) => node.kind === "call" || (node.kind === "number" && isAngle(node.unit)));
  return hasAngles ? rewrite(whole, givesDegrees && !convertsAngles(whole)) : whole;
}
