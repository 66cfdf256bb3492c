import type { KeyboardEvent, ReactNode } from "react";
import type { Control } from "react-hook-form";
import type { NumberStyle } from "@/lib/units/digits";
import type { PartView } from "@/lib/views/marks";
import type { FieldView } from "@/lib/views/problem";
import { PartMark } from "../part-mark";

/** The form holds answers by position, since a part's name is the author's and could be `constructor`. */
export interface TypedAnswers {
  typed: string[];
}

export interface InputProps<Kind> {
  view: FieldView & { kind: Kind };
  index: number;
  control: Control<TypedAnswers>;
  numberStyle: NumberStyle;
  marked?: PartView;
}

/** A mark belongs to the text that earned it, and goes when that is changed. */
export function MarkOf({ marked, value }: { marked?: PartView; value: string }): ReactNode {
  return marked?.mark && marked.typed === value && <PartMark mark={marked.mark} />;
}

/** A phone must not correct what is typed. */
export const LINE_OF_ANSWER = {
  onKeyDown: moveOnIfUnfinished,
  autoComplete: "off",
  autoCapitalize: "off",
  autoCorrect: "off",
  spellCheck: false,
} as const;

/** Enter, which a phone calls Go, would spend an attempt on a form half filled. Until it is full, it moves on instead. */
export function moveOnIfUnfinished(event: KeyboardEvent<HTMLInputElement>): void {
  const { form } = event.currentTarget;
  if (event.key !== "Enter" || event.nativeEvent.isComposing || !form) return;
  const stops = [...form.querySelectorAll<HTMLInputElement>("input:not([type=file]), textarea, [type=submit]")];
  const isBlank = ({ type, name, value }: HTMLInputElement): boolean =>
    type.startsWith("text")
      ? value.trim() === ""
      : type !== "submit" && !stops.some((it) => it.name === name && it.checked);
  if (!stops.some(isBlank)) return;
  event.preventDefault();
  stops[stops.indexOf(event.currentTarget) + 1]?.focus();
}
