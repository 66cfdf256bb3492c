"use client";

import { type KeyboardEvent, type ReactNode, useId } from "react";
import { type Control, useController } from "react-hook-form";
import type { Answers } from "@/lib/marking/marks";
import type { NumberStyle } from "@/lib/units/digits";
import { readQuantity } from "@/lib/units/read-quantity";
import type { PartView } from "@/lib/views/marks";
import type { FieldView } from "@/lib/views/problem";
import { Markup } from "../markup";
import { PartMark } from "./part-mark";

/** The form holds answers by position, since a part's name is the author's and could be `constructor`. */
export interface TypedAnswers {
  typed: string[];
}

export function toAnswers(fields: readonly FieldView[], typed: readonly (string | undefined)[] = []): Answers {
  return Object.fromEntries(fields.map(({ name }, index) => [name, typed[index] ?? ""]));
}

export function toTyped(fields: readonly FieldView[], answers: Answers = {}): TypedAnswers {
  return { typed: fields.map(({ name }) => (Object.hasOwn(answers, name) ? (answers[name] ?? "") : "")) };
}

interface InputProps<Kind> {
  view: FieldView & { kind: Kind };
  index: number;
  control: Control<TypedAnswers>;
  numberStyle: NumberStyle;
  marked?: PartView;
}

/** A mark belongs to the text that earned it, and goes when that is changed. */
function MarkOf({ marked, value }: { marked?: PartView; value: string }): ReactNode {
  return marked?.mark && marked.typed === value && <PartMark mark={marked.mark} />;
}

/** Enter, which a phone calls Go, would spend an attempt on a form half filled. Until it is full, it moves on instead. */
function moveOnIfUnfinished(event: KeyboardEvent<HTMLInputElement>): void {
  const { form } = event.currentTarget;
  if (event.key !== "Enter" || event.nativeEvent.isComposing || !form) return;
  const stops = [...form.querySelectorAll<HTMLInputElement>("input, [type=submit]")];
  const isBlank = ({ type, name, value }: HTMLInputElement): boolean =>
    type === "text" ? value.trim() === "" : type !== "submit" && !stops.some((it) => it.name === name && it.checked);
  if (!stops.some(isBlank)) return;
  event.preventDefault();
  stops[stops.indexOf(event.currentTarget) + 1]?.focus();
}

function QuantityInput({ view, index, control, numberStyle, marked }: InputProps<"quantity">): ReactNode {
  const id = useId();
  const validate = (text: string): string | true => {
    const reading = readQuantity(text, view.field, numberStyle);
    return reading.kind === "unreadable" ? reading.reason : true;
  };
  const { field, fieldState } = useController({ control, name: `typed.${index}`, rules: { validate } });
  const reading = readQuantity(field.value, view.field, numberStyle);
  const refused = reading.kind === "unreadable";
  const { text: unit } = view.field.unit;
  return (
    <div>
      <label htmlFor={id} className="mb-1 block text-sm font-medium">
        {view.label}
        {unit && <span className="sr-only"> in {unit}</span>}
      </label>
      <div className="flex items-center gap-2">
        <span aria-hidden className="min-w-12 shrink-0 text-right whitespace-nowrap">
          <Markup html={view.symbolHtml} /> =
        </span>
        <input
          {...field}
          id={id}
          className="input"
          onKeyDown={moveOnIfUnfinished}
          maxLength={300}
          autoComplete="off"
          autoCapitalize="off"
          autoCorrect="off"
          spellCheck={false}
          aria-invalid={fieldState.invalid}
          aria-describedby={`${id}-reading`}
        />
        <span aria-hidden className="min-w-11 shrink-0 text-muted">
          {unit}
        </span>
      </div>
      <div id={`${id}-reading`} className="mt-1">
        <p
          aria-live="polite"
          className={`min-h-5 text-sm ${refused ? (fieldState.invalid ? "text-bad" : "text-warn") : "text-muted"}`}
        >
          {refused ? reading.reason : reading.kind === "quantity" ? `Read as ${reading.readAs}` : view.hint}
        </p>
        <MarkOf marked={marked} value={field.value} />
      </div>
    </div>
  );
}

function OptionsInput({ view, index, control, marked }: InputProps<"options">): ReactNode {
  const group = useId();
  const { field } = useController({ control, name: `typed.${index}` });
  const chosen = view.multiple ? field.value.split(", ") : [field.value];
  const toggled = (value: string): string[] =>
    view.options.map((option) => option.value).filter((other) => chosen.includes(other) !== (other === value));
  const short = view.options.every(({ html }) => html.length < 16);
  return (
    <fieldset>
      <legend className="mb-1 text-sm font-medium">
        {view.label}
        {view.multiple && <span className="font-normal text-muted"> (choose all that apply)</span>}
      </legend>
      <div className={`mb-1 flex gap-2 ${short ? "flex-wrap" : "flex-col"}`}>
        {view.options.map(({ value, html }) => (
          <label
            key={value}
            className="flex min-h-11 cursor-pointer items-center gap-2.5 rounded-md border px-3 py-2 has-checked:border-accent has-disabled:cursor-default"
          >
            <input
              type={view.multiple ? "checkbox" : "radio"}
              name={group}
              className="size-4 shrink-0"
              onKeyDown={moveOnIfUnfinished}
              checked={chosen.includes(value)}
              onChange={() => field.onChange(view.multiple ? toggled(value).join(", ") : value)}
            />
            <Markup html={html} />
          </label>
        ))}
      </div>
      <MarkOf marked={marked} value={field.value} />
    </fieldset>
  );
}

interface Props {
  fields: readonly FieldView[];
  control: Control<TypedAnswers>;
  numberStyle: NumberStyle;
  /** The latest marks, shown beside the answers that earned them. */
  marks?: readonly PartView[];
  /** What to show under a part. */
  below?(view: FieldView): ReactNode;
}

export function AnswerFields({ fields, control, numberStyle, marks = [], below }: Props): ReactNode {
  const checks = marks.filter(({ typed }) => typed === null);
  return (
    <>
      {fields.map((view, index) => {
        const shared = { index, control, numberStyle, marked: marks.find(({ name }) => name === view.name) };
        return (
          <div key={view.name}>
            {view.kind === "quantity" ? (
              <QuantityInput view={view} {...shared} />
            ) : (
              <OptionsInput view={view} {...shared} />
            )}
            {below?.(view)}
          </div>
        );
      })}
      {checks.length > 0 && (
        <ul aria-label="Checks on the design last marked" className="rows rounded-md border px-3">
          {checks.map(({ name, label, mark }) => (
            <li key={name} className="py-2">
              <p className="text-sm font-medium">{label}</p>
              {mark && <PartMark mark={mark} />}
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
