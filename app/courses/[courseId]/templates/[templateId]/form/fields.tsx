import { type ComponentProps, type ReactNode, useId } from "react";
import { Options } from "@/app/_ui/forms/options";
import { joinList, listAt, splitList } from "@/lib/editor/lists";
import { objectionToName, rename } from "@/lib/editor/names";
import { commaToPoint } from "@/lib/templates/decimal-comma";
import type { Path } from "@/lib/templates/faults";
import { useEditing } from "../editing";
import { type TypedText, useErrorAt, useTextAt, useTypedText } from "./use-field";

interface Labelling {
  label: string;
  hint?: ReactNode;
  className?: string;
}

export interface FieldProps extends Labelling {
  path: Path;
  placeholder?: string;
  required?: boolean;
}

export function Labelled({
  id,
  label,
  hint,
  error,
  className = "",
  children,
}: Labelling & { id: string; error?: string; children: ReactNode }): ReactNode {
  return (
    <div className={`min-w-0 ${className}`}>
      <label id={`${id}-label`} htmlFor={id} className="mb-1 block text-sm font-medium">
        {label}
      </label>
      {children}
      <p
        id={`${id}-note`}
        aria-live="polite"
        className={`mt-1 text-sm empty:hidden ${error ? "text-bad" : "text-muted"}`}
      >
        {error ?? hint}
      </p>
    </div>
  );
}

function Line({
  typed,
  error,
  label,
  hint,
  className,
  ...rest
}: Labelling & { typed: TypedText; error?: string } & ComponentProps<"input">): ReactNode {
  return (
    <Labelled id={typed.id} {...{ label, hint, error, className }}>
      <input
        className="input"
        autoComplete="off"
        autoCapitalize="off"
        {...typed}
        onChange={(event) => typed.onChange(event.target.value)}
        aria-invalid={error !== undefined}
        aria-describedby={`${typed.id}-note`}
        {...rest}
      />
    </Labelled>
  );
}

export function TextAt({ path, required, ...rest }: FieldProps & { list?: string }): ReactNode {
  const typed = useTextAt(path, required);
  return <Line typed={typed} error={useErrorAt(path, typed)} {...rest} />;
}

/** A number, which is stored with a decimal point however it is typed. */
export function NumberAt({ path, required, ...rest }: FieldProps): ReactNode {
  const typed = useTextAt(path, required, commaToPoint);
  return <Line typed={typed} error={useErrorAt(path, typed)} {...rest} />;
}

/** One text that is stored at several places. */
export function TextAtEach({ paths, ...rest }: Labelling & { paths: readonly Path[] }): ReactNode {
  const { draft, edit } = useEditing();
  const typed = useTypedText(draft.text(paths[0] ?? []), (text) =>
    edit((changed) => {
      for (const path of paths) {
        if (text.trim() === "") changed.remove(path);
        else changed.set(path, text.trim());
      }
    }),
  );
  return <Line typed={typed} {...rest} />;
}

export function ListAt({ path, ...rest }: FieldProps): ReactNode {
  const { draft, edit } = useEditing();
  const stored = joinList(listAt(draft, path));
  const typed = useTypedText(stored, (text) => edit((changed) => changed.set(path, splitList(text))));
  return <Line typed={typed} error={useErrorAt(path, typed)} {...rest} />;
}

/** The name changes, everywhere that it is used, when the field is left. */
export function NameAt({ path }: { path: Path }): ReactNode {
  const { draft, edit } = useEditing();
  const name = String(path.at(-1));
  const typed = useTypedText(name);
  const wanted = typed.value.trim();
  const objection = wanted === name ? undefined : objectionToName(draft, wanted);
  function commit(): void {
    if (objection) return;
    if (wanted !== name) edit((changed) => rename(changed, path, wanted));
    typed.onBlur();
  }
  return (
    <Line
      typed={typed}
      error={objection}
      label="Name"
      spellCheck={false}
      onFocus={(event) => event.target.select()}
      onBlur={commit}
      onKeyDown={(event) => event.key === "Enter" && commit()}
    />
  );
}

export function ProseAt({
  path,
  required,
  placeholder,
  rows = 2,
  ...labelling
}: FieldProps & { rows?: number }): ReactNode {
  const typed = useTextAt(path, required);
  const error = useErrorAt(path, typed);
  return (
    <Labelled id={typed.id} error={error} {...labelling}>
      <textarea
        className="input block field-sizing-content py-2"
        style={{ minHeight: `${1.5 * rows + 1.25}rem` }}
        {...{ rows, placeholder, ...typed }}
        onChange={(event) => typed.onChange(event.target.value)}
        aria-invalid={error !== undefined}
        aria-describedby={`${typed.id}-note`}
      />
    </Labelled>
  );
}

interface ChoiceProps extends Labelling {
  value: string;
  options: readonly (readonly [value: string, text: string])[];
  error?: string;
  onChange(value: string): void;
}

export function Choice({ value, options, onChange, ...labelling }: ChoiceProps): ReactNode {
  const id = useId();
  const shown: typeof options = options.some(([known]) => known === value) ? options : [[value, value], ...options];
  return (
    <Labelled id={id} {...labelling}>
      <select
        id={id}
        className="input"
        value={value}
        aria-describedby={`${id}-note`}
        onChange={(event) => onChange(event.target.value)}
      >
        <Options of={shown} />
      </select>
    </Labelled>
  );
}

export function Tick({ label, ...box }: { label: string; checked: boolean; onChange(): void }): ReactNode {
  return (
    <label className="col-span-full flex min-h-9 items-center gap-2 text-sm">
      <input type="checkbox" className="size-5 shrink-0" {...box} />
      {label}
    </label>
  );
}

/** A yes or no. Set back to what is `usual`, its key goes. */
export function FlagAt({ path, label, usual = false }: { path: Path; label: string; usual?: boolean }): ReactNode {
  const { draft, edit } = useEditing();
  const checked = draft.has(path) ? draft.text(path) === "true" : usual;
  const toggle = (): void => edit((changed) => (checked === usual ? changed.set(path, !usual) : changed.remove(path)));
  return <Tick {...{ label, checked }} onChange={toggle} />;
}
