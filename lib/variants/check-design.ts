import { POOR_SCORE, pointsAtStake, unsafeCredit } from "@/lib/marking/design/credit";
import { outlineOf } from "@/lib/marking/design/outline";
import { givesAway } from "@/lib/marking/design/secrets";
import type { Path } from "@/lib/templates/faults";
import type { Template } from "@/lib/templates/model";
import { placeholdersIn } from "@/lib/templates/text";
import type { Finding } from "./finding";
import type { LazyDesign } from "./lazy/lazy-designs";

function percent(share: number): string {
  return `${Math.round(share * 100)} %`;
}

function guessable(template: Template, [best]: readonly LazyDesign[]): Finding[] {
  if (!best || best.score <= POOR_SCORE) return [];
  const advice =
    outlineOf(template).figures.length === 0
      ? "Ask for the student's own stress, torque or pressure, and let the limits vary apart from the load."
      : "Ask for figures that depend on the student's own givens, and let the limits vary apart from the load.";
  return [[["checks"], `A design made with no calculation scores ${percent(best.score)}, by ${best.rule}. ${advice}`]];
}

function paysWhenUnsafe(template: Template): Finding[] {
  if (!outlineOf(template).checks.some(({ mustPass }) => mustPass)) return [];
  const { design, others, leastIfSafe } = pointsAtStake(template);
  const mostIfUnsafe = others + design * unsafeCredit(template) - 1e-9;
  const isTooHigh = mostIfUnsafe > POOR_SCORE * (design + others);
  if (!isTooHigh && mostIfUnsafe <= leastIfSafe) return [];
  const outcome = isTooHigh ? `${percent(POOR_SCORE)} or more` : "more than a safe one";
  const message = `The parts that do not depend on the design have ${percent(others / (design + others))} of the points, so an unsafe design can score ${outcome}. Give more points to the checks that must pass.`;
  return [[["ask"], message]];
}

/** Advice and slips are shown while the student still has attempts. */
function tellingFeedback(template: Template): Finding[] {
  const { checks, figures } = outlineOf(template);
  const texts: (readonly [Path, string])[] = [
    ...checks.map(({ path, condition }) => [[...path, "say"], condition.say ?? ""] as const),
    ...figures.flatMap(({ path, slips }) =>
      slips.map(({ say }, index) => [[...path, "slips", index, "say"], say] as const),
    ),
  ];
  return texts.flatMap(([path, text]): Finding[] => {
    const told = placeholdersIn(text).find((name) => {
      const slot = template.meaning(name)?.slot;
      return slot !== undefined && givesAway(template, [slot], () => false);
    });
    return told ? [[path, `This feedback prints ${told}, which gives away a figure that is asked for.`]] : [];
  });
}

/** What lets a design problem be passed without designing. */
export function designWarnings(template: Template, lazyDesigns: readonly LazyDesign[]): Finding[] {
  return [...guessable(template, lazyDesigns), ...paysWhenUnsafe(template), ...tellingFeedback(template)];
}
