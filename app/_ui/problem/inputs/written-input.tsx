import { type ReactNode, use, useId } from "react";
import { useController } from "react-hook-form";
import { LONGEST_WRITTEN_ANSWER } from "@/lib/parts/pages";
import { FieldLabel } from "../field-label";
import { HandInContext, LazyFilesAnswer } from "../uploads/lazy";
import { type InputProps, MarkOf } from "./shared";

export function WrittenInput({ view, index, control, marked }: InputProps<"written">): ReactNode {
  const id = useId();
  const handIn = use(HandInContext);
  const { field } = useController({ control, name: `typed.${index}` });
  return (
    <fieldset className="min-w-0 space-y-1">
      <legend id={id} className="text-sm font-medium">
        <FieldLabel view={view} />
      </legend>
      <p className="note">
        {handIn ? view.hint : "Only in an assignment do staff mark this part, or take files for it."}
      </p>
      {view.handIn === "text" ? (
        <>
          <textarea
            {...field}
            aria-labelledby={id}
            className="input py-2"
            rows={6}
            maxLength={LONGEST_WRITTEN_ANSWER}
          />
          {field.value.length >= LONGEST_WRITTEN_ANSWER && (
            <p role="alert" className="text-sm text-warn">
              This is the limit of {LONGEST_WRITTEN_ANSWER} characters. Check that the end of your text is there.
            </p>
          )}
        </>
      ) : (
        handIn && <LazyFilesAnswer handIn={handIn} part={view.name} files={field.value} onChange={field.onChange} />
      )}
      {handIn && <MarkOf marked={marked} value={field.value} />}
    </fieldset>
  );
}
