// Which hints and steps the help for a part goes through.

import { type ChainPart, chainParts } from "@/lib/marking/accept";
import { slotsRead } from "@/lib/marking/follow-through";
import { isRightOrFollows, type Marks } from "@/lib/parts/marks";
import { kindOf } from "@/lib/parts/registry";
import { knownSlots } from "@/lib/templates/known";
import type { Part, Step, Template } from "@/lib/templates/model";

export type Stop = { key: string } & ({ hint: string } | { step: Step; askedAs?: ChainPart });

function chainPart(template: Template, name: string): ChainPart | undefined {
  return chainParts(template).find((part) => part.name === name && part.of.role === "step");
}

export function hasHelp(template: Template, part: Part): boolean {
  return kindOf(part).earnsPoints && Boolean(part.hints?.length || chainPart(template, part.name));
}

export function namesWithHelp(template: Template): string[] {
  return template.parts.filter((part) => hasHelp(template, part)).map(({ name }) => name);
}

/** The parts that were right, or right by follow-through, in any of these. */
export function partsRight(marked: readonly Marks[]): Set<string> {
  const parts = marked.flatMap((marks) => Object.entries(marks.parts));
  return new Set(parts.flatMap(([name, { verdict }]) => (isRightOrFollows(verdict) ? name : [])));
}

/** The steps that a part needs, in working order, without those that the student is told or has got right. */
function stepsFor(template: Template, part: ChainPart, gotRight: ReadonlySet<string>): Step[] {
  const known = knownSlots(template);
  const isSettled = ({ name, slot }: Step): boolean => name !== part.name && (gotRight.has(name) || known.has(slot));
  const settled = new Map(template.steps.filter(isSettled).map(({ slot }) => [slot, true]));
  const needed = slotsRead(template, part.of, settled);
  return template.steps.filter(({ slot }) => needed.has(slot) && !settled.has(slot));
}

function hintsOf({ name, hints = [] }: Part): Stop[] {
  return hints.map((hint, index) => ({ key: `${name}-hint-${index + 1}`, hint }));
}

/** The author's hints come first. `gotRight` names the parts that the student knows they have right. */
export function routeTo(template: Template, part: Part, gotRight: ReadonlySet<string>): Stop[] {
  const last = chainPart(template, part.name);
  const steps = last ? stepsFor(template, last, gotRight) : [];
  return [
    ...hintsOf(part),
    ...steps.map((step) => ({ key: step.name, step, askedAs: chainPart(template, step.name) })),
  ];
}

/** The parts whose method the help gives away: the part itself, and each earlier one on its route. */
export function partsHelped(template: Template, part: Part, gotRight: ReadonlySet<string>): Part[] {
  const keys = new Set(routeTo(template, part, gotRight).map(({ key }) => key));
  return template.parts.filter((it) => it === part || keys.has(it.name));
}
