import { type ReactNode, useId } from "react";
import { useController } from "react-hook-form";
import { Markup } from "../../markup";
import { FieldLabel } from "../field-label";
import { type InputProps, MarkOf, moveOnIfUnfinished } from "./shared";

export function OptionsInput({ view, index, control, marked }: InputProps<"options">): ReactNode {
  const group = useId();
  const { field } = useController({ control, name: `typed.${index}` });
  const chosen = view.multiple ? field.value.split(", ") : [field.value];
  const toggled = (value: string): string[] =>
    view.options.map((option) => option.value).filter((other) => chosen.includes(other) !== (other === value));
  const short = view.options.every(({ html }) => html.length < 16);
  return (
    <fieldset>
      <legend className="mb-1 text-sm font-medium">
        <FieldLabel view={view} />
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
