import { namesIn } from "@/lib/formula/syntax";
import { NUMBER_KEYS } from "@/lib/templates/compile-parts";
import type { Path } from "@/lib/templates/faults";
import type { Template } from "@/lib/templates/model";
import type { DraftDocument } from "./draft-document";

/** Makes a part a formula answer, or a number again. The names start as those that its step reads. */
export function toggleFormulaAnswer(draft: DraftDocument, part: Path, template: Template | undefined): void {
  if (draft.has([...part, "formula"])) {
    for (const key of ["formula", "answer"]) draft.remove([...part, key]);
    return;
  }
  const step = template?.steps.find(({ name }) => name === part[1]);
  const read = step ? [...namesIn(step.method.formula)] : [];
  const names = read.filter((name) => name !== step?.name && template?.byName.get(name)?.type.kind === "number");
  draft.set([...part, "formula"], names);
  for (const key of NUMBER_KEYS) draft.remove([...part, key]);
}
