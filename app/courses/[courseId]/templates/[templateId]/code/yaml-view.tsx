import type { CompletionContext } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { yaml } from "@codemirror/lang-yaml";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import type { ReactNode } from "react";
import { isScalar } from "yaml";
import { spanAt } from "@/lib/editor/analysis";
import type { DraftDocument } from "@/lib/editor/draft-document";
import type { Fault } from "@/lib/templates/faults";
import { useEditing } from "../editing";
import { FaultList } from "../panels/fault-list";
import { CodeBox } from "./code-box";
import { completeFormula } from "./completions";

const COLOURS = HighlightStyle.define([
  { tag: tags.definition(tags.propertyName), color: "var(--accent)" },
  { tag: tags.comment, color: "var(--muted)", fontStyle: "italic" },
]);
const EXTENSIONS = [
  lineNumbers(),
  // Indentation has meaning here, so the rest of a wrapped line is set well in.
  EditorView.theme({ ".cm-content .cm-line": { paddingLeft: "calc(8px + 5ch)", textIndent: "-5ch" } }),
  history(),
  keymap.of([...defaultKeymap, ...historyKeymap]),
  yaml(),
  syntaxHighlighting(COLOURS),
];

function inFormula(context: CompletionContext): boolean {
  const place = /\b(?:is|that|when|solve|sample|from|to|value): [^:]*|\{\{ *[\w.]*|^ *- [^:]*[<>=(][^:]*/;
  return context.explicit || context.matchBefore(place) !== null;
}

/** The word at fault where a value is written just as it reads, and otherwise the fault's line. */
function spanOf({ line, path, at }: Fault, source: string, draft: DraftDocument): { from: number; to: number } {
  const node = draft.yaml.getIn(path, true);
  const [start, end] = (isScalar(node) && node.range) || [0, 0];
  const text = draft.text(path);
  const found = text === "" ? -1 : source.slice(start, end).indexOf(text);
  const lines = source.split("\n", line);
  const wholeLine = lines.pop() ?? "";
  const offset = found < 0 ? lines.reduce((sum, before) => sum + before.length + 1, 0) : start + found;
  const { from, to } = found < 0 ? spanAt(wholeLine, undefined) : spanAt(text, at);
  return { from: offset + from, to: offset + to };
}

export function YamlView({ source, onChange }: { source: string; onChange(source: string): void }): ReactNode {
  const { draft, names, faults } = useEditing();
  return (
    <div className="space-y-3">
      <CodeBox
        value={source}
        onChange={onChange}
        complete={(context) => (inFormula(context) ? completeFormula(context, names) : null)}
        mistakes={faults.map((fault) => ({ ...spanOf(fault, source, draft), message: fault.message }))}
        aria={{ "aria-label": "The template as YAML" }}
        extensions={EXTENSIONS}
        className="isolate sm:text-sm"
      />
      <div className="lg:hidden">
        <FaultList faults={faults} />
      </div>
    </div>
  );
}
