import { type Fault, shortened } from "@/lib/templates/faults";
import type { Template } from "@/lib/templates/model";
import type { Doubt } from "../finding";
import type { Survey } from "../survey";
import { formulaDoubts } from "./formulas";
import { answerDoubt, toleranceDoubt } from "./parts";
import { wordingDoubts } from "./wording";

/** Each may carry a copy of the statement, as its repair. */
const MOST_DOUBTS = 50;

/** What may make the key wrong, and has not been confirmed. Some show only in a `survey` of many variants. */
export function openDoubts(template: Template, survey?: Survey): Fault[] {
  const ofParts = template.parts.flatMap((part): (Doubt | undefined)[] =>
    part.kind === "number" && !part.keepTolerance
      ? [toleranceDoubt(template, part), answerDoubt(template, part, (survey?.answers.get(part) ?? []) as number[])]
      : [],
  );
  const confirmed = new Set(template.data.confirmed?.map((entry) => entry.trim()));
  return [...formulaDoubts(template), ...wordingDoubts(template), ...ofParts.filter((doubt) => doubt !== undefined)]
    .filter(({ confirm }) => !confirmed.has(confirm))
    .slice(0, MOST_DOUBTS)
    .map((doubt) => ({ ...doubt, message: shortened(doubt.message), line: template.lineOf(doubt.path, doubt.at) }));
}
