import { withPauses } from "@/lib/support/yielding";
import type { Template, Values } from "@/lib/templates/model";
import { addTo, numberParts, type VariantWork } from "../work";
import { chanceOfFit, type FittingPart, fitBetween, REACHES } from "./fit";
import { SheetIndex } from "./sheet-index";
import { referenceSheet, repeatsReference, type Sheet, typedSheet } from "./sheets";
import { Spread } from "./spread";

/** A fit is shown only when it is less likely than this to arise by chance. */
const SHOWN_BELOW = 0.05;
/** Of the sheets near a submission, how many of the best fitting have their chance worked out. */
const SHORTLIST = 4;

export interface Finding {
  sheet: Sheet;
  source: Sheet;
  fitting: FittingPart[];
  /** That a student who worked alone and typed these answers would fit some classmate this well, on some problem. */
  chance: number;
}

type Fit = Omit<Finding, "chance">;

/** A fuller fit first, then the sheet that it was worked on, ahead of anyone else who copied it. */
function byPromise(a: Fit, b: Fit): number {
  const ownWork = ({ fitting }: Fit): number => fitting.filter(({ theirs }) => theirs.ownWork).length;
  return b.fitting.length - a.fitting.length || ownWork(b) - ownWork(a);
}

function shortlist(sheet: Sheet, index: SheetIndex): Fit[] {
  return REACHES.flatMap((reach) =>
    [...index.near(sheet, reach)]
      .filter(({ work }) => work.userId !== sheet.work.userId)
      .map((source) => ({ sheet, source, fitting: fitBetween(sheet, source, reach) }))
      .filter(({ fitting }) => fitting.length > 0)
      .sort(byPromise)
      .slice(0, SHORTLIST),
  );
}

/** Everything that one problem's answers could have been taken from, and the submissions worth looking up there. */
async function gather(works: readonly VariantWork[]): Promise<{ index: SheetIndex; puzzling: Sheet[] }> {
  const index = new SheetIndex();
  const puzzling: Sheet[] = [];
  for await (const work of withPauses(works)) index.add(referenceSheet(work));
  for await (const work of withPauses(works)) {
    for (const attempt of work.attempts) {
      const sheet = typedSheet(work, attempt);
      const entries = [...sheet.entries.values()];
      if (entries.some(({ ownWork }) => ownWork) && !repeatsReference(sheet)) index.add(sheet);
      if (entries.some(({ standing }) => standing === "unexplained")) puzzling.push(sheet);
    }
  }
  return { index, puzzling };
}

/** Whether a template has number answers that differ between students. */
export function isSearchable(template: Template): boolean {
  return numberParts(template).length > 0 && template.givens.some(({ varies }) => varies);
}

/** The best fit, if any, for each student and problem of one assignment, least likely by chance first. */
export async function findSharedAnswers(works: readonly VariantWork[]): Promise<Finding[]> {
  const byProblem = new Map<string, VariantWork[]>();
  const drawn = new Map<Template, Values[]>();
  for (const work of works) {
    if (!isSearchable(work.template)) continue;
    addTo(byProblem, work.problemId, work);
    addTo(drawn, work.template, work.variant.values);
  }

  const spreads = new Map<Template, Spread>();
  const comparisons = new Map<string, number>();
  const candidates: Finding[][] = [];
  for (const ofProblem of byProblem.values()) {
    const { index, puzzling } = await gather(ofProblem);
    const byStudent = new Map<string, Finding[]>();
    for await (const sheet of withPauses(puzzling)) {
      const { userId } = sheet.work;
      comparisons.set(userId, (comparisons.get(userId) ?? 0) + index.size);
      for (const fit of shortlist(sheet, index)) {
        const { template } = fit.source.work;
        const spread = spreads.get(template) ?? (await Spread.of(template, drawn.get(template) ?? []));
        spreads.set(template, spread);
        const chance = chanceOfFit(sheet, fit.fitting, spread);
        if (chance * index.size < SHOWN_BELOW) addTo(byStudent, userId, { ...fit, chance });
      }
    }
    for (const fits of byStudent.values()) candidates.push(fits);
  }

  // Every comparison made for a student, in any problem or attempt, was one more chance of a coincidence.
  return candidates
    .flatMap((fits) =>
      fits
        .map((fit) => ({ ...fit, chance: fit.chance * (comparisons.get(fit.sheet.work.userId) as number) }))
        .filter(({ chance }) => chance < SHOWN_BELOW)
        .sort((a, b) => byPromise(a, b) || a.chance - b.chance)
        .slice(0, 1),
    )
    .sort((a, b) => a.chance - b.chance);
}
