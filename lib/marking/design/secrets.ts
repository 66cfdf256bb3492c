import type { Template } from "@/lib/templates/model";
import { outlineOf } from "./outline";

/**
 * Whether a value worked from these slots could give away a number that is asked and is not among `known`.
 * A value can give away an own figure only if it depends on every choice that the figure depends on.
 */
export function givesAway(template: Template, slots: readonly number[], known: (name: string) => boolean): boolean {
  const { calculation, figures, choicesBehind } = outlineOf(template);
  const asked = calculation.parts.filter((part) => part.kind === "number" && slots.includes(part.of.slot));
  if (asked.some(({ name }) => !known(name))) return true;
  const others = slots.filter((slot) => !asked.some((part) => "of" in part && part.of.slot === slot));
  // The student's own sizes, and the limits that the problem states, tell them nothing new.
  const roles = others.map((slot) => template.bySlot[slot]?.role);
  if (!roles.includes("step") && !(roles.includes("given") && roles.includes("choice"))) return false;
  const choices = choicesBehind(slots);
  return figures.some(
    ({ name, of }) => !known(name) && choicesBehind([of.slot]).every((slot) => choices.includes(slot)),
  );
}
