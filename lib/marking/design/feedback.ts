import type { CheckPart, Template } from "@/lib/templates/model";
import { fillText, placeholdersIn } from "@/lib/templates/text";
import type { NumberStyle } from "@/lib/units/digits";
import type { Reduction } from "./credit";
import { isMet, type Outcome } from "./judge-checks";
import { againstLimits, type LimitRow } from "./limit-text";
import { type Design, gapIn } from "./work-design";

export interface Wording {
  template: Template;
  design: Design;
  numberStyle: NumberStyle;
  /** Whether a value worked from these slots would give away an answer. */
  isHidden(slots: readonly number[]): boolean;
}

function rowText({ about, figure, mustBe }: LimitRow, isOnlyRow: boolean, outcome: Outcome): string {
  const yours = isOnlyRow ? "Yours" : `${about}: yours`;
  if (figure) return `${yours} is ${figure}; it must be ${mustBe}.`;
  return outcome === "met" ? `${yours} is ${mustBe}, as it must be.` : `${yours} must be ${mustBe}.`;
}

function adviceFor({ condition: { say = "" } }: CheckPart, wording: Wording): string {
  const { template, design, numberStyle, isHidden } = wording;
  const printed = placeholdersIn(say).flatMap((name) => template.meaning(name)?.slot ?? []);
  if (gapIn(design, printed) || printed.some((slot) => isHidden([slot]))) return "";
  return fillText(say, template, design.values, numberStyle);
}

/** The student's values beside a check's limits, and the author's advice if it fails. */
export function describeCheck(
  check: CheckPart,
  outcome: Outcome,
  wording: Wording,
): { figure: string | null; sentences: string[] } {
  const rows = againstLimits(check, wording.design.values, wording.numberStyle, wording.isHidden);
  const sentences = rows.map((row) => rowText(row, rows.length === 1, outcome));
  if (outcome === "met within rounding") sentences.push("It misses only by rounding, so it passes.");
  if (!isMet(outcome)) sentences.push(adviceFor(check, wording));
  if (!isMet(outcome) && check.mustPass) sentences.push("A design that fails this check is unsafe.");
  return { figure: rows[0]?.figure || null, sentences };
}

export function describeReduction(reduction: Reduction, credit: number): string {
  switch (reduction.kind) {
    case "waiting":
      return credit > 0
        ? `It earns its full points once "${reduction.on.label}" is met.`
        : `Your design is within this limit, but that counts only once "${reduction.on.label}" is met.`;
    case "figures":
      return `For full points, give the right value of ${reduction.wrong.map(({ of }) => `$${of.symbol}$`).join(" and ")} for your design.`;
    case "uncalculated":
      return "For full points, work out the figures for your design.";
    case "unsafe":
      return `It earns little until "${reduction.failed.label}" is met.`;
  }
}
