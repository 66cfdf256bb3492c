"use client";

import { type ComponentProps, type ReactNode, useId } from "react";
import { useFormContext } from "react-hook-form";
import { Options } from "./options";

interface FieldProps {
  name: string;
  label: string;
  hint?: ReactNode;
}

interface Wiring {
  id: string;
  "aria-invalid": boolean;
  "aria-describedby": string;
}

/** A label, a control, and under it the hint or what is wrong. */
export function Field({
  name,
  label,
  hint,
  children,
}: FieldProps & { children(wiring: Wiring): ReactNode }): ReactNode {
  const id = useId();
  const { getFieldState, formState } = useFormContext();
  const error = getFieldState(name, formState).error?.message;
  return (
    <div className="min-w-0">
      <label htmlFor={id} className="mb-1 block text-sm font-medium">
        {label}
      </label>
      {children({ id, "aria-invalid": error !== undefined, "aria-describedby": `${id}-note` })}
      <p id={`${id}-note`} className={`mt-1 text-sm empty:hidden ${error ? "text-bad" : "text-muted"}`}>
        {error ?? hint}
      </p>
    </div>
  );
}

export function TextField({ name, label, hint, ...rest }: FieldProps & ComponentProps<"input">): ReactNode {
  const { register } = useFormContext();
  return (
    <Field {...{ name, label, hint }}>
      {(wiring) => <input className="input" {...wiring} {...rest} {...register(name)} />}
    </Field>
  );
}

/** An empty field is null. Either decimal mark will do. */
export function asNumber(typed: unknown): number | null {
  const text = String(typed ?? "").trim();
  return text === "" ? null : Number(text.replace(/,(?=\d{1,2}$)/, "."));
}

export function NumberField({ name, label, hint }: FieldProps): ReactNode {
  const { register } = useFormContext();
  return (
    <Field {...{ name, label, hint }}>
      {(wiring) => (
        <input className="input" inputMode="decimal" {...wiring} {...register(name, { setValueAs: asNumber })} />
      )}
    </Field>
  );
}

export function SelectField({
  name,
  label,
  hint,
  options,
}: FieldProps & { options: Readonly<Record<string, string>> }): ReactNode {
  const { register } = useFormContext();
  return (
    <Field {...{ name, label, hint }}>
      {(wiring) => (
        <select className="input" {...wiring} {...register(name)}>
          <Options of={Object.entries(options)} />
        </select>
      )}
    </Field>
  );
}

export function CheckField({ name, label, hint }: FieldProps): ReactNode {
  const { register, getFieldState, formState } = useFormContext();
  const error = getFieldState(name, formState).error?.message;
  const id = useId();
  return (
    <div className="flex gap-3">
      <input
        id={id}
        type="checkbox"
        className="mt-0.5 size-5 shrink-0"
        aria-invalid={error !== undefined}
        aria-describedby={`${id}-note`}
        {...register(name)}
      />
      <div>
        <label htmlFor={id} className="font-medium">
          {label}
        </label>
        <p id={`${id}-note`} className={error ? "text-sm text-bad" : "note"}>
          {error ?? hint}
        </p>
      </div>
    </div>
  );
}
