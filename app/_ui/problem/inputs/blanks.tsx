import { type ReactNode, useEffect, useRef, useState } from "react";
import { createPortal } from "react-dom";
import { type Control, useController } from "react-hook-form";
import type { FieldView } from "@/lib/views/problem";
import { LINE_OF_ANSWER, type TypedAnswers } from "./shared";

const LOOKS = "min-h-9 max-w-full min-w-0 rounded-md border border-muted bg-paper px-2 my-0.5 print:hidden";

interface Props {
  fields: readonly FieldView[];
  control: Control<TypedAnswers>;
}

/** A menu can hold only one choice, and only plain text. */
function fitsInText(view: FieldView): boolean {
  if (view.kind === "options") return !view.multiple && !view.options.some(({ html }) => /<(?:img|span)/.test(html));
  return view.kind === "quantity" || view.kind === "text";
}

function Blank({
  view,
  index,
  control,
  disabled,
}: Omit<Props, "fields"> & { view: FieldView; index: number; disabled: boolean }): ReactNode {
  const { value, onChange, onBlur } = useController({ control, name: `typed.${index}` }).field;
  const shared = { value, onChange, onBlur, disabled, "aria-label": `${view.label}, in the text` };
  if (view.kind !== "options")
    return <input {...shared} {...LINE_OF_ANSWER} className={`${LOOKS} w-32`} maxLength={200} />;
  return (
    <select {...shared} className={LOOKS}>
      <option value="" disabled />
      {view.options.map((option) => (
        <option key={option.value} value={option.value}>
          {new DOMParser().parseFromString(option.html, "text/html").body.textContent}
        </option>
      ))}
    </select>
  );
}

/** Puts a field into each blank of the statement. It and the form's own field hold the same answer. */
export default function Blanks({ fields, control }: Props): ReactNode {
  const inForm = useRef<HTMLSpanElement>(null);
  const [places, setPlaces] = useState<HTMLElement[]>([]);
  const [disabled, setDisabled] = useState(true);

  useEffect(() => {
    let around = inForm.current?.parentElement;
    while (around && !around.querySelector("[data-blank]")) around = around.parentElement;
    if (!around) return;
    // The statement is not the form's, and may be drawn again by itself.
    const look = (): void => {
      const found = [...around.querySelectorAll<HTMLElement>("[data-blank]")];
      setPlaces((known) =>
        known.length === found.length && known.every((it, at) => it === found[at]) ? known : found,
      );
      setDisabled(Boolean(inForm.current?.closest("fieldset:disabled")));
    };
    const observer = new MutationObserver(look);
    observer.observe(around, { subtree: true, childList: true, attributeFilter: ["disabled"] });
    look();
    return () => observer.disconnect();
  }, []);

  return (
    <span ref={inForm} hidden>
      {places.map((place, at) => {
        const index = fields.findIndex(({ blank }) => String(blank) === place.dataset.blank);
        const view = fields[index];
        return (
          view && fitsInText(view) && createPortal(<Blank {...{ view, index, control, disabled }} />, place, String(at))
        );
      })}
    </span>
  );
}
