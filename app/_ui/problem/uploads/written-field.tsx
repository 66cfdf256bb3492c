import { type ReactNode, useId } from "react";
import { LONGEST_WRITTEN_ANSWER, withPage } from "@/lib/parts/pages";
import type { FieldView } from "@/lib/views/problem";
import { FieldLabel } from "../field-label";
import { FileList } from "./file-list";
import type { HandIn } from "./hand-in";

interface Props {
  view: FieldView & { kind: "written" };
  handIn: HandIn | null;
  value: string;
  onChange(value: string): void;
  /** Its mark. */
  children: ReactNode;
}

export default function WrittenField({ view, handIn, value, onChange, children }: Props): ReactNode {
  const id = useId();
  return (
    <fieldset className="min-w-0 space-y-1">
      <legend id={id} className="text-sm font-medium">
        <FieldLabel view={view} />
      </legend>
      <p className="note">
        {handIn ? view.hint : "Only in an assignment do staff mark this part, or take files for it."}
      </p>
      {view.handIn === "text" && (
        <textarea
          aria-labelledby={id}
          className="input py-2"
          rows={6}
          maxLength={LONGEST_WRITTEN_ANSWER}
          value={value}
          onChange={({ target }) => onChange(target.value)}
        />
      )}
      {value.length >= LONGEST_WRITTEN_ANSWER && (
        <p role="alert" className="text-sm text-warn">
          This is the limit of {LONGEST_WRITTEN_ANSWER} characters. Check that the end of your text is there.
        </p>
      )}
      {view.handIn === "files" && handIn && (
        <FileList
          variantId={handIn.variantId}
          part={view.name}
          files={value}
          onChange={onChange}
          onUnsent={(count) => handIn.onUnsent(view.name, count)}
          onArrived={(file, replaces) => {
            onChange(withPage(value, file, replaces));
            handIn.onStored();
          }}
        />
      )}
      {children}
    </fieldset>
  );
}
