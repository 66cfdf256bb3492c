import {
  type Completion,
  type CompletionContext,
  type CompletionResult,
  snippetCompletion,
} from "@codemirror/autocomplete";
import type { DeclaredName } from "@/lib/editor/names";
import { ELEMENTS } from "@/lib/engine/elements";
import { FUNCTION_NAMES } from "@/lib/formula/functions";

/** A call whose arguments Tab steps through. */
function callOf(label: string, parameters: readonly string[], rest: Partial<Completion> = {}): Completion {
  return snippetCompletion(`${label}(${parameters.map((name) => `#{${name}}`).join(", ")})`, { label, ...rest });
}

const BUILT_IN: readonly Completion[] = [
  { label: "pi", detail: "3.14159…" },
  { label: "g", detail: "9.81 m/s²" },
  ...FUNCTION_NAMES.map((name) => callOf(name, [""])),
  ...ELEMENTS.flatMap((element) =>
    Object.entries(element.formulas).map(([name, { gives, parameters }]) =>
      callOf(`${element.name}.${name}`, Object.keys(parameters), {
        boost: -1,
        info: `${gives}. ${Object.entries(parameters)
          .map(([parameter, [, meaning]]) => `${parameter}: ${meaning}`)
          .join("; ")}`,
      }),
    ),
  ),
];

export function completeFormula(context: CompletionContext, names: readonly DeclaredName[]): CompletionResult | null {
  const word = context.matchBefore(/[A-Za-z][\w.]*/);
  // A word right after a number is its unit.
  const inUnit = context.matchBefore(/(?:^|[^\w.])[\d.]+ *\[?[A-Za-z][\w*/^]*/);
  if (inUnit || (!word && !context.explicit)) return null;
  const own = names.map(({ name, label, unit }) => ({
    label: name,
    detail: [label, unit].filter(Boolean).join(", "),
    boost: 50,
  }));
  const builtIn = BUILT_IN.filter(({ label }) => !names.some(({ name }) => name === label));
  return { from: word?.from ?? context.pos, options: [...own, ...builtIn], validFor: /^[\w.]*$/ };
}
