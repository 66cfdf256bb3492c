import { commaToPoint } from "@/lib/templates/decimal-comma";
import type { Path } from "@/lib/templates/faults";
import type { DraftDocument } from "./draft-document";

/** The items of a typed list. With semicolons between them, a comma may be a decimal mark. */
export function splitList(typed: string): string[] {
  // 1,200 is left whole, so that the template's own reading of numbers can question it.
  const separator = typed.includes(";") ? ";" : /\.\d/.test(typed) ? "," : /,(?!\d)|(?<!\d),/;
  return typed
    .split(separator)
    .map((item) => commaToPoint(item.trim()))
    .filter((item) => item !== "");
}

export function joinList(items: readonly string[]): string {
  return items.join(items.some((item) => item.includes(",")) ? "; " : ", ");
}

export function listAt(draft: DraftDocument, path: Path): string[] {
  return draft.keys(path).map((index) => draft.text([...path, index]));
}

export function toggled(items: readonly string[], item: string): string[] {
  return items.includes(item) ? items.filter((other) => other !== item) : [...items, item];
}
