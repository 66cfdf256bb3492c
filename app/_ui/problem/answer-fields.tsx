"use client";

import { lazy, type ReactNode, Suspense } from "react";
import type { Control } from "react-hook-form";
import type { Answers } from "@/lib/parts/marks";
import type { NumberStyle } from "@/lib/units/digits";
import type { PartView } from "@/lib/views/marks";
import type { FieldView } from "@/lib/views/problem";
import { Markup } from "../markup";
import { FormulaInput } from "./inputs/formula-input";
import { OptionsInput } from "./inputs/options-input";
import { QuantityInput } from "./inputs/quantity-input";
import type { InputProps, TypedAnswers } from "./inputs/shared";
import { TextInput } from "./inputs/text-input";
import { WrittenInput } from "./inputs/written-input";
import { PartMark } from "./part-mark";

/** If it cannot be fetched, the form's own fields are enough. */
const Blanks = lazy(() => import("./inputs/blanks").catch(() => ({ default: (): ReactNode => null })));

export function toAnswers(fields: readonly FieldView[], typed: readonly (string | undefined)[] = []): Answers {
  return Object.fromEntries(fields.map(({ name }, index) => [name, typed[index] ?? ""]));
}

export function toTyped(fields: readonly FieldView[], answers: Answers = {}): TypedAnswers {
  return { typed: fields.map(({ name }) => (Object.hasOwn(answers, name) ? (answers[name] ?? "") : "")) };
}

type InputComponent<Kind> = (props: InputProps<Kind>) => ReactNode;

const INPUTS: { [Kind in FieldView["kind"]]: InputComponent<Kind> } = {
  quantity: QuantityInput,
  formula: FormulaInput,
  options: OptionsInput,
  text: TextInput,
  written: WrittenInput,
};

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
  const hints = fields.flatMap((view) => (view.kind === "quantity" ? view.hint : []));
  // What holds for most of the numbers is said once.
  const usual = hints.find(
    (hint) => hint.startsWith("Marked") && hints.filter((it) => it === hint).length > Math.max(1, hints.length / 2),
  );
  return (
    <>
      {usual && (
        <p className="note">
          {usual.replace(
            "Marked",
            hints.every((hint) => hint === usual)
              ? "Each number is marked"
              : "Unless it says otherwise, a number is marked",
          )}
        </p>
      )}
      {fields.map((field, index) => {
        const view = field.kind === "quantity" && field.hint === usual ? { ...field, hint: "" } : field;
        const shared = { index, control, numberStyle, marked: marks.find(({ name }) => name === view.name) };
        const Input = INPUTS[view.kind] as InputComponent<FieldView["kind"]>;
        return (
          <div key={view.name}>
            {view.beforeHtml && <Markup as="div" className="prose mb-3" html={view.beforeHtml} />}
            <Input view={view} {...shared} />
            {below?.(view)}
          </div>
        );
      })}
      {fields.some(({ blank }) => blank) && (
        <Suspense>
          <Blanks fields={fields} control={control} />
        </Suspense>
      )}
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
