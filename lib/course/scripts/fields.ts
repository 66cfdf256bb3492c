// What the paper, the form and the sheet agree on about a problem's fields. Pure.
import type { Answers } from "@/lib/parts/marks";
import { fold } from "@/lib/parts/words";
import type { FieldView } from "@/lib/views/problem";

const TYPED_KINDS = ["quantity", "formula", "options"] as const;

/** A field whose final answer can be typed in from a script, with the letter that it has on the paper. */
export type ScriptField = Extract<FieldView, { kind: (typeof TYPED_KINDS)[number] }> & { letter: string };

/** a to z, then aa, ab and so on. */
export function partLetter(index: number): string {
  return (index < 26 ? "" : partLetter(Math.floor(index / 26) - 1)) + String.fromCharCode(97 + (index % 26));
}

export function scriptFields(fields: readonly FieldView[]): ScriptField[] {
  return fields
    .map((field, index) => ({ ...field, letter: partLetter(index) }))
    .filter((field): field is ScriptField => TYPED_KINDS.some((kind) => kind === field.kind));
}

export function answerTo(answers: Answers | undefined, name: string): string {
  return answers && Object.hasOwn(answers, name) ? (answers[name] ?? "") : "";
}

/** A leading question mark says that it is the script which cannot be read, and not the typing. */
export function isIllegible(typed: string): boolean {
  return typed.trimStart().startsWith("?");
}

export const ILLEGIBLE_HINT = "If the script says just that, put ? in front, and it earns nothing.";

/** The options meant by letters, or by the start of a word. None if that is unclear. */
export function optionsMeant({ options, multiple }: ScriptField & { kind: "options" }, typed: string): string[] {
  const values = options.map(({ value }) => value);
  const text = fold(typed.trim());
  if (multiple) {
    const letters = [...text.toUpperCase().replace(/[\s,;&+]/g, "")];
    const meant = values.filter((value) => letters.includes(value));
    return meant.length === letters.length ? meant : [];
  }
  const tests = [
    (value: string) => value === typed.trim(),
    (value: string) => fold(value) === text,
    // Half of a size, such as 62 of 6205, is more likely a slip than a short form.
    (value: string) => /^\p{L}/u.test(text) && fold(value).startsWith(text),
  ];
  const meant = tests.map((test) => values.filter(test)).find((found) => found.length > 0);
  return meant?.length === 1 ? meant : [];
}
