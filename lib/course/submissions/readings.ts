import { answersAsMarked } from "@/lib/marking/adjustments";
import { type Readings, readAnswers } from "@/lib/marking/read-answers";
import type { Answers } from "@/lib/parts/marks";
import { hasOptions } from "@/lib/rules/choices";
import { firstStanding, isScript } from "@/lib/rules/scripts";
import type { NumberStyle } from "@/lib/units/digits";
import { restoreVariant } from "@/lib/variants/stored";
import type { MarkedSubmission, Work } from "./context";
import type { ChoiceRule } from "./marks-seen";

export function readingsOf({ template, variant }: Work, answers: Answers, numberStyle: NumberStyle): Readings {
  return readAnswers(template, restoreVariant(template, variant.drawn), answers, numberStyle);
}

/** `1500` and `1.5 kN·m` are the same answer. */
function meaning(readings: Readings): string {
  return JSON.stringify(
    [...readings.values()].map((it) =>
      it.kind !== "read" ? it.kind : typeof it.value === "number" ? it.value.toPrecision(13) : it.value,
    ),
  );
}

/** The earlier submission that these answers would only repeat. */
export function repeatedBy(
  work: Work,
  earlier: readonly MarkedSubmission[],
  readings: Readings,
  choiceRule: ChoiceRule = null,
): MarkedSubmission | undefined {
  const { assignment, template, variant } = work;
  const readingsIn = (it: MarkedSubmission): Readings =>
    readingsOf(work, answersAsMarked(variant.adjustments, it), it.numberStyle);
  const choices = (all: Readings): string =>
    meaning(
      new Map([...all].filter(([name]) => template.parts.some((part) => part.name === name && hasOptions(part)))),
    );
  // Where the last submission or the last choice counts, going back to earlier answers is a real change.
  const last = earlier.findLast(({ automatic }) => !automatic);
  if (choiceRule === "last" && last && choices(readingsIn(last)) !== choices(readings)) return undefined;
  // What staff typed by mistake is not the student's, so it cannot be repeated.
  const first = firstStanding(earlier);
  const own = earlier.filter((it, index) => !it.enteredBy || (index === first && isScript(it)));
  const comparable =
    assignment.counted === "last"
      ? earlier
          .slice(first)
          .filter((it) => own.includes(it))
          .slice(-1)
      : own;
  const meant = meaning(readings);
  return comparable.find((it) => meaning(readingsIn(it)) === meant);
}
