import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { EditorState } from "@codemirror/state";
import { keymap, placeholder as placeholderText } from "@codemirror/view";
import { type ComponentProps, type ReactNode, useId, useState } from "react";
import { Options } from "@/app/_ui/forms/options";
import { Markup } from "@/app/_ui/markup";
import { formulaHtml, spanAt } from "@/lib/course/authoring/editing/analysis";
import { joinList, splitList } from "@/lib/course/authoring/editing/lists";
import { objectionToName, rename } from "@/lib/course/authoring/editing/names";
import type { Path } from "@/lib/templates/faults";
import { CodeBox } from "../code/code-box";
import { completeFormula } from "../code/completions";
import { useEditing } from "../editing";
import { type TypedText, useFaultsAt, useTextAt, useTypedText } from "./use-field";

interface Labelling {
  label: string;
  hint?: ReactNode;
  className?: string;
}

interface FieldProps extends Labelling {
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

/** What is wrong at `path`. A field that is still empty is not scolded. */
function useErrorAt(path: Path, typed: TypedText): string | undefined {
  const [fault] = useFaultsAt(path);
  return typed.value === "" ? undefined : fault?.message.replace(`${path.at(-1)}: `, "");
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

export function ListAt({ path, ...rest }: FieldProps): ReactNode {
  const { draft, edit } = useEditing();
  const stored = joinList(draft.keys(path).map((index) => draft.text([...path, index])));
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

const ONE_LINE = [
  history(),
  keymap.of([{ key: "Enter", run: () => true }, ...defaultKeymap, ...historyKeymap]),
  EditorState.transactionFilter.of((change) => {
    if (change.newDoc.lines === 1) return change;
    const insert = change.newDoc.sliceString(0, undefined, " ");
    return [change, { changes: { from: 0, to: change.newDoc.length, insert }, sequential: true }];
  }),
];

/** A formula, with completion, its mistake underlined, and under it the formula typeset as `of = …`. */
export function FormulaAt({
  path,
  required = true,
  placeholder = "",
  of,
  ...labelling
}: FieldProps & { of?: string }): ReactNode {
  const { names } = useEditing();
  const typed = useTextAt(path, required);
  const error = useErrorAt(path, typed);
  const [fault] = useFaultsAt(path);
  const [extensions] = useState(() => [ONE_LINE, placeholderText(placeholder)]);
  const html = formulaHtml(typed.value, names, of);
  const { id } = typed;
  return (
    <Labelled id={id} error={error} {...labelling}>
      <CodeBox
        value={typed.value.replaceAll("\n", " ")}
        onChange={typed.onChange}
        onBlur={typed.onBlur}
        complete={(context) => completeFormula(context, names)}
        mistakes={error ? [{ ...spanAt(typed.value, fault?.at), message: error }] : []}
        aria={{
          "aria-labelledby": `${id}-label`,
          "aria-describedby": `${id}-note`,
          "aria-invalid": String(Boolean(error)),
        }}
        extensions={extensions}
      />
      {html && (
        // A long formula scrolls, so it must take focus.
        <div className="scrolls px-3 py-2 whitespace-nowrap" tabIndex={typed.value.length > 20 ? 0 : undefined}>
          <Markup html={html} />
        </div>
      )}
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

/** A yes or no. Set back to what is `usual`, its key goes. */
export function FlagAt({ path, label, usual = false }: { path: Path; label: string; usual?: boolean }): ReactNode {
  const { draft, edit } = useEditing();
  const checked = draft.has(path) ? draft.text(path) === "true" : usual;
  return (
    <label className="col-span-full flex min-h-9 items-center gap-2 text-sm">
      <input
        type="checkbox"
        className="size-5 shrink-0"
        checked={checked}
        onChange={() => edit((changed) => (checked === usual ? changed.set(path, !usual) : changed.remove(path)))}
      />
      {label}
    </label>
  );
}
