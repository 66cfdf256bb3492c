import { type ReactNode, useId } from "react";
import { useController } from "react-hook-form";
import { FieldLabel } from "../field-label";
import { type InputProps, LINE_OF_ANSWER, MarkOf } from "./shared";

export function TextInput({ view, index, control, marked }: InputProps<"text">): ReactNode {
  const id = useId();
  const { field } = useController({ control, name: `typed.${index}` });
  return (
    <div>
      <label htmlFor={id} className="mb-1 block text-sm font-medium">
        <FieldLabel view={view} /> <span className="font-normal text-muted">{view.hint}</span>
      </label>
      <input {...field} {...LINE_OF_ANSWER} id={id} className="input mb-1" maxLength={200} />
      <MarkOf marked={marked} value={field.value} />
    </div>
  );
}
