import { isDeepStrictEqual } from "node:util";
import { asc, eq } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import { regradedVariants, regrades } from "@/db/schema/regrades";
import { Refusal } from "@/lib/auth/refusal";
import type { Answers } from "@/lib/marking/marks";
import type { Template } from "@/lib/templates/model";
import type { NumberStyle } from "@/lib/units/digits";
import { sameDimension } from "@/lib/units/dimension";
import { carryAnswers, formerPart, type Posed, type Renames } from "@/lib/variants/carry-answers";
import { restoreVariant, type StoredVariant } from "@/lib/variants/stored";
import { type FieldView, problemView } from "@/lib/views/problem";
import { templateOf } from "../versions";
import type { LockedWork } from "./context";

/** The state of a variant that a page shows. A regrade can move the variant on while the page stays open. */
export interface Shown {
  versionId: string;
  timesRegraded: number;
}

export function posed(template: Template, drawn: StoredVariant): Posed {
  return { template, variant: restoreVariant(template, drawn) };
}

function takesSameAnswer(old: FieldView | undefined, field: FieldView): boolean {
  if (old?.kind === "quantity" && field.kind === "quantity")
    return sameDimension(old.field.unit.dimension, field.field.unit.dimension);
  if (old?.kind !== "options" || field.kind !== "options") return false;
  return old.multiple === field.multiple && isDeepStrictEqual(old.options, field.options);
}

/** Whether a student who has read one has read the other. A part's name and unit can differ, since answers follow them. */
function readsTheSame(from: Posed, to: Posed, renames: Renames, numberStyle: NumberStyle): boolean {
  const [was, is] = [
    problemView(from.template, from.variant, numberStyle),
    problemView(to.template, to.variant, numberStyle),
  ];
  const former = ({ name }: FieldView): FieldView | undefined =>
    was.fields.find((old) => old.name === formerPart(from.template, name, renames)?.name);
  return (
    isDeepStrictEqual([was.statementHtml, was.figure, was.image], [is.statementHtml, is.figure, is.image]) &&
    is.fields.every((field) => takesSameAnswer(former(field), field))
  );
}

/** Words answers for the variant as it now is, and tells whether they were worked for a problem that has since `changed`. */
export async function inPresentVersion(
  tx: Transaction,
  work: LockedWork,
  typed: Answers,
  { versionId = work.variant.versionId, timesRegraded = work.timesRegraded }: Partial<Shown>,
): Promise<{ answers: Answers; changed: boolean }> {
  const { variant, template, course } = work;
  if (versionId === variant.versionId && timesRegraded >= work.timesRegraded) return { answers: typed, changed: false };
  const history = await tx
    .select({ versionId: regradedVariants.versionId, drawn: regradedVariants.drawn, renames: regrades.renames })
    .from(regradedVariants)
    .innerJoin(regrades, eq(regrades.id, regradedVariants.regradeId))
    .where(eq(regradedVariants.variantId, variant.id))
    .orderBy(asc(regrades.number));
  const versions = [...history, variant].map((state) => state.versionId);
  const first = versions[timesRegraded] === versionId ? timesRegraded : versions.lastIndexOf(versionId);
  if (first < 0) throw new Refusal("conflict", "This problem has changed. Reload the page; what you typed is kept.");

  // Backwards, so that each step knows the state that it leads to. A regrade that moved nobody is no step.
  const steps: { from: Posed; to: Posed; renames: Renames }[] = [];
  let to = posed(template, variant.drawn);
  for (let index = history.length - 1; index >= first; index--) {
    const state = history[index];
    if (!state || state.versionId === versions[index + 1]) continue;
    const from = posed(await templateOf(tx, state.versionId), state.drawn);
    steps.unshift({ from, to, renames: state.renames });
    to = from;
  }
  const [shown, present] = [to, posed(template, variant.drawn)];
  const { numberStyle } = course;
  // An undo brings back the very state that the page shows.
  if (versionId === variant.versionId && isDeepStrictEqual(shown.variant, present.variant))
    return { answers: typed, changed: false };
  return {
    answers: steps.reduce(
      (answers, step) => carryAnswers(step.from, step.to, step.renames, { answers, numberStyle }),
      typed,
    ),
    changed: !steps.every((step) => readsTheSame(step.from, step.to, step.renames, numberStyle)),
  };
}
