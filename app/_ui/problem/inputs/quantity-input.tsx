import { type ReactNode, useId } from "react";
import { useController } from "react-hook-form";
import { readInField } from "@/lib/parts/stated-units";
import { Markup } from "../../markup";
import { FieldLabel } from "../field-label";
import { type InputProps, LINE_OF_ANSWER, MarkOf } from "./shared";

export function QuantityInput({ view, index, control, numberStyle, marked }: InputProps<"quantity">): ReactNode {
  const id = useId();
  const validate = (text: string): string | true => {
    const reading = readInField(text, view.field, numberStyle);
    return reading.kind === "unreadable" ? reading.reason : true;
  };
  const { field, fieldState } = useController({ control, name: `typed.${index}`, rules: { validate } });
  const reading = readInField(field.value, view.field, numberStyle);
  const refused = reading.kind === "unreadable";
  const unit = view.field.shownUnit ?? view.field.unit.text;
  return (
    <div>
      <label htmlFor={id} className="mb-1 block text-sm font-medium">
        <FieldLabel view={view} />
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
          {...LINE_OF_ANSWER}
          maxLength={300}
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
