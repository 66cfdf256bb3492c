import type { Path } from "@/lib/templates/faults";
import type { DraftDocument } from "./draft-document";

// `question` is the path of a multiple-choice part.

function rightOptions(draft: DraftDocument, question: Path): (string | number)[] {
  const options = [...question, "options"];
  return draft.keys(options).filter((index) => draft.text([...options, index, "right"]) === "true");
}

function takesSeveral(draft: DraftDocument, question: Path): boolean {
  return draft.text([...question, "multiple"]) === "true";
}

/** Where only one may be right, the tick moves. */
export function toggleRight(draft: DraftDocument, question: Path, option: string | number): void {
  const right = rightOptions(draft, question);
  const flag = (index: string | number): Path => [...question, "options", index, "right"];
  if (right.includes(option)) {
    draft.remove(flag(option));
    return;
  }
  if (!takesSeveral(draft, question)) for (const other of right) draft.remove(flag(other));
  draft.set(flag(option), true);
}

/** What its options still lack, in the form's words. */
export function optionsAdvice(draft: DraftDocument, question: Path): string | undefined {
  const options = [...question, "options"];
  const keys = draft.keys(options);
  const right = rightOptions(draft, question).length;
  if (keys.length < 2) return "Add at least two options.";
  if (keys.some((index) => draft.text([...options, index, "text"]).trim() === ""))
    return "Fill in the text of every option, or remove the empty ones.";
  if (right === 0) return 'Tick "This is right" for one option.';
  if (right > 1 && !takesSeveral(draft, question))
    return 'Leave one option right, or tick "Several options may be right".';
  return undefined;
}
