// At a part with options only one choice counts, so that trying the options in turn earns no more than one guess.

import type { Marks, PartMark, Verdict } from "@/lib/parts/marks";
import { kindOf } from "@/lib/parts/registry";
import { CONSTANTS, type Named, type Part, type Template } from "@/lib/templates/model";
import type { Attempt } from "./attempts";

export type Choosing = Attempt & { marks: Marks };

const RANKS: Partial<Record<Verdict, number>> = { "follow-through": 1, correct: 2 };

export function hasOptions(part: Part): boolean {
  return kindOf(part).isGuessable;
}

function slotsBehind({ slot, ancestors }: Named): number[] {
  return [slot, ...ancestors].filter((each) => each >= CONSTANTS.length);
}

/** The numeric parts that share a given or a step with this one. A concept question has none. */
function workingFor(template: Template, part: Part): string[] {
  if (part.kind !== "word") return [];
  const slots = slotsBehind(part.of);
  return template.parts
    .filter((other) => other.kind === "number" && slotsBehind(other.of).some((slot) => slots.includes(slot)))
    .map(({ name }) => name);
}

function markAt({ marks }: Choosing, name: string): PartMark {
  return marks.parts[name] as PartMark;
}

/**
 * The order in which choices have their claim. A student who has seen no marks may change their mind, so their last
 * submission comes first. After that the earliest does, and a draft that was handed in displaces nothing.
 */
function inOrderOfClaim(submissions: readonly Choosing[]): Choosing[] {
  const isBlind = ({ sawEarlierMarks, automatic }: Choosing): boolean => !sawEarlierMarks && !automatic;
  return [...submissions.filter(isBlind).reverse(), ...submissions.filter((submission) => !isBlind(submission))];
}

/** A student who has seen their marks chooses afresh once a regrade has changed what the problem says. */
function rounds(submissions: readonly Choosing[], restatedAfter: readonly number[]): Choosing[][] {
  const all: Choosing[][] = [[]];
  for (const submission of submissions) {
    if (submission.sawEarlierMarks && restatedAfter.includes(submission.attempt - 1)) all.push([]);
    all.at(-1)?.push(submission);
  }
  return all;
}

function uncountedAt(template: Template, part: Part, round: readonly Choosing[]): Choosing[] {
  const working = workingFor(template, part);
  const rank = (submission: Choosing, name: string): number => RANKS[markAt(submission, name).verdict] ?? 0;
  const choiceOf = (submission: Choosing): string | null => markAt(submission, part.name).readAs;
  const claims = inOrderOfClaim(round).filter((submission) => choiceOf(submission) !== null);
  const counting = new Set<string | null>();
  return claims.filter((submission, index) => {
    const correctsWorking = claims
      .slice(0, index)
      .every((other) => working.some((name) => rank(submission, name) > rank(other, name)));
    if (correctsWorking) counting.add(choiceOf(submission));
    return !counting.has(choiceOf(submission));
  });
}

/** For each submission, the parts at which another submission's choice counts in place of its own. */
export function uncountedChoices(
  template: Template,
  submissions: readonly Choosing[],
  restatedAfter: readonly number[] = [],
): string[][] {
  const uncounted = template.parts.filter(hasOptions).map((part) => ({
    name: part.name,
    among: rounds(submissions, restatedAfter).flatMap((round) => uncountedAt(template, part, round)),
  }));
  return submissions.map((submission) =>
    uncounted.filter(({ among }) => among.includes(submission)).map(({ name }) => name),
  );
}
