import { type ReactNode, useEffect, useId, useRef, useState } from "react";
import { useController } from "react-hook-form";
import { Markup } from "../../markup";
import { FieldLabel } from "../field-label";
import { type InputProps, MarkOf, moveOnIfUnfinished } from "./shared";

type Tools = typeof import("./formula-tools");

/** The parser is loaded only where a formula is asked. If it never comes, the field still works and the server reads it. */
function useFormulaTools(): Tools | undefined {
  const [tools, setTools] = useState<Tools>();
  useEffect(() => {
    import("./formula-tools").then(setTools, () => undefined);
  }, []);
  return tools;
}

export function FormulaInput({ view, index, control, numberStyle, marked }: InputProps<"formula">): ReactNode {
  const id = useId();
  const box = useRef<HTMLInputElement>(null);
  const tools = useFormulaTools();
  const validate = (text: string): string | true =>
    tools?.previewFormula(text, view.field, numberStyle).refusal ?? true;
  const { field, fieldState } = useController({ control, name: `typed.${index}`, rules: { validate } });
  const { reading, refusal } = tools?.previewFormula(field.value, view.field, numberStyle) ?? {};
  return (
    <div>
      <label htmlFor={id} className="block text-sm font-medium">
        <FieldLabel view={view} />
        <span className="sr-only"> as a formula</span>
      </label>
      <p id={`${id}-hint`} className="note mb-1">
        {view.hint}
      </p>
      <div className="flex items-center gap-2">
        <span aria-hidden className="min-w-12 shrink-0 text-right whitespace-nowrap">
          <Markup html={view.symbolHtml} /> =
        </span>
        <input
          {...field}
          ref={(element) => {
            field.ref(element);
            box.current = element;
          }}
          id={id}
          className="input"
          onKeyDown={moveOnIfUnfinished}
          maxLength={300}
          autoComplete="off"
          autoCapitalize="off"
          autoCorrect="off"
          spellCheck={false}
          aria-invalid={fieldState.invalid}
          aria-describedby={`${id}-hint ${id}-reading`}
        />
      </div>
      {tools && <tools.SymbolButtons view={view} box={box} onChange={field.onChange} />}
      <div id={`${id}-reading`} className="mt-1">
        <div aria-live="polite" className="text-sm">
          {tools && reading && <tools.Reading {...reading} />}
          <p className={fieldState.invalid ? "text-bad" : "text-warn"}>{refusal}</p>
        </div>
        <MarkOf marked={marked} value={field.value} />
      </div>
    </div>
  );
}
