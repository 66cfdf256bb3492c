// Follow-through is paid only for work on the student's own givens. A classmate's sheet is also consistent with itself.
import type { PartMark } from "@/lib/parts/marks";
import type { Template, Values } from "@/lib/templates/model";
import { type Answered, bySlot } from "./accept";
import { chanceForClassmate, drawnGivens, FEWEST_GIVENS } from "./one-mistake/classmates";
import { stepsAfter, workOn } from "./one-mistake/working";

export interface Judged {
  mark: PartMark;
  /** Whether it shows that the student worked from their own givens. */
  ownWork: boolean;
  /** A fit that chance can give: a slip, or a follow-through further off than rounding explains. */
  loose?: boolean;
}

/** Beside several answers that fit nothing, the others must be less likely than this on a classmate's sheet. */
const MOST_FOR_CLASSMATE = 0.1;
/** An answer to three figures is about this near. */
const NEAREST = 0.001;

/** Some answers say little, such as one that uses only a given which half the class shares. */
function couldBeClassmates(template: Template, reference: Values, judged: ReadonlyMap<Answered, Judged>): boolean {
  const answers = [...judged.keys()].filter(({ part }) => part.kind === "number");
  const wrong = bySlot(answers.filter((answer) => judged.get(answer)?.mark.verdict === "incorrect"));
  const values = reference.map((value, slot) => wrong.get(slot) ?? value);
  const way = { values: reference, typed: wrong };
  const slots = [...wrong.keys()];
  if (!workOn(values, stepsAfter(template, slots), way)) return false;
  const fits = answers
    .filter(({ part }) => !wrong.has(part.of.slot))
    .map(({ part: { of }, value }) => {
      // A right answer may be right by a second method or a rounded size, so its distance is capped.
      const [typed, expected] = [value as number, values[of.slot] as number];
      return {
        slot: of.slot,
        miss: Math.abs(typed) * Math.min(0.01, Math.max(NEAREST, Math.abs(expected / typed - 1))),
      };
    });
  return chanceForClassmate(template, { kind: "word", at: [], slots, way, values }, fits, 1) > MOST_FOR_CLASSMATE;
}

export function showsOwnGivens(template: Template, reference: Values, judged: ReadonlyMap<Answered, Judged>): boolean {
  if (!template.givens.some((given) => given.varies)) return true;
  const all = [...judged.values()];
  const unexplained = all.filter(({ mark }) => mark.verdict === "incorrect" && mark.slip === null).length;
  // Among a classmate's many answers that fit nothing, one often fits loosely by chance.
  const signs = all.filter((it) => it.ownWork && !(it.loose && unexplained >= 3));
  if (signs.length === 0) return false;
  const hasSlip = signs.some(({ mark }) => mark.slip !== null);
  if (unexplained < 2 || hasSlip || drawnGivens(template).length < FEWEST_GIVENS) return true;
  return !couldBeClassmates(template, reference, judged);
}
