import { type ReactNode, useId } from "react";
import { useController } from "react-hook-form";
import { LONGEST_WRITTEN_ANSWER } from "@/lib/parts/pages";
import { FieldLabel } from "../field-label";
import { type InputProps, MarkOf } from "./shared";

export function WrittenInput({ view, index, control, marked }: InputProps<"written">): ReactNode {
  const id = useId();
  const { field } = useController({ control, name: `typed.${index}` });
  return (
    <div>
      <label htmlFor={id} className="block text-sm font-medium">
        <FieldLabel view={view} />
      </label>
      <p id={`${id}-hint`} className="note mb-1">
        {view.hint}
      </p>
      {view.handIn === "text" ? (
        <textarea
          {...field}
          id={id}
          className="input"
          rows={6}
          maxLength={LONGEST_WRITTEN_ANSWER}
          aria-describedby={`${id}-hint`}
        />
      ) : (
        <p className="note">Photos or a PDF can be handed in only for an assignment.</p>
      )}
      <MarkOf marked={marked} value={field.value} />
    </div>
  );
}
