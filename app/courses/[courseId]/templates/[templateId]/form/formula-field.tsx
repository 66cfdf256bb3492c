import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { EditorState } from "@codemirror/state";
import { keymap, placeholder as placeholderText } from "@codemirror/view";
import { type ReactNode, useState } from "react";
import { Markup } from "@/app/_ui/markup";
import { formulaHtml, spanAt } from "@/lib/editor/analysis";
import { CodeBox } from "../code/code-box";
import { completeFormula } from "../code/completions";
import { useEditing } from "../editing";
import { Repairs } from "../panels/repairs";
import { type FieldProps, Labelled } from "./fields";
import { useErrorAt, useFaultsAt, useTextAt } from "./use-field";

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
  const { names, template, isAnalysed } = useEditing();
  const typed = useTextAt(path, required);
  const error = useErrorAt(path, typed);
  const [fault] = useFaultsAt(path);
  const [extensions] = useState(() => [ONE_LINE, placeholderText(placeholder)]);
  const compiled = isAnalysed ? template?.written.find((written) => written.path.join() === path.join()) : undefined;
  const html = formulaHtml(typed.value, names, of, compiled?.formula);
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
      {error && fault && <Repairs fault={fault} />}
    </Labelled>
  );
}
