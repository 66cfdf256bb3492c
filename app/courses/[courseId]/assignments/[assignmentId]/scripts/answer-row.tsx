import type { ReactNode } from "react";
import { Markup } from "@/app/_ui/markup";
import { FieldLabel } from "@/app/_ui/problem/field-label";
import { ILLEGIBLE_HINT, isIllegible, optionsMeant, type ScriptField } from "@/lib/course/scripts/fields";
import { previewFormula } from "@/lib/formula/typed/preview";
import { readInField } from "@/lib/parts/stated-units";
import type { NumberStyle } from "@/lib/units/digits";

export interface TypedReading {
  /** What is sent: the text as typed, or the options that it stands for. */
  answer: string;
  shown?: ReactNode;
  fault?: string;
}

export function readTyped(field: ScriptField, typed: string, numberStyle: NumberStyle): TypedReading {
  const answer = typed.trim();
  if (answer === "") return { answer };
  if (isIllegible(answer)) return { answer, shown: "Cannot be read on the script. It earns nothing." };
  switch (field.kind) {
    case "quantity": {
      const reading = readInField(answer, field.field, numberStyle);
      if (reading.kind === "unreadable") return { answer, fault: reading.reason };
      return { answer, shown: reading.kind === "quantity" && `Read as ${reading.readAs}` };
    }
    case "formula": {
      const { reading, refusal } = previewFormula(answer, field.field, numberStyle);
      const shown = reading && (
        <span className="scrolls py-1">
          Read as <Markup className="text-lg text-ink" html={reading.mathml} />
        </span>
      );
      return { answer, shown, fault: refusal };
    }
    case "options": {
      const meant = optionsMeant(field, answer);
      const all = field.options.map(({ value }) => value).join(", ");
      if (meant.length === 0) return { answer, fault: `Type ${field.multiple ? "any" : "one"} of: ${all}.` };
      return { answer: meant.join(", "), shown: `Read as ${meant.join(", ")}` };
    }
  }
}

function hintFor(field: ScriptField): string {
  if (field.kind === "formula") return `In terms of ${field.buttons.map(({ text }) => text).join(", ")}`;
  return field.kind === "options" && field.multiple ? "Every letter that is ticked" : "";
}

interface Props {
  id: string;
  field: ScriptField;
  typed: string;
  /** Present if the script has been entered before. */
  saved: string | undefined;
  numberStyle: NumberStyle;
  onChange(text: string): void;
}

export function AnswerRow({ id, field, typed, saved, numberStyle, onChange }: Props): ReactNode {
  const { answer, shown, fault } = readTyped(field, typed, numberStyle);
  const chosen = field.kind === "options" ? optionsMeant(field, typed) : [];
  const unit =
    field.kind === "quantity" && !field.field.unitRequired ? (field.field.shownUnit ?? field.field.unit.text) : "";
  return (
    <li className="grid gap-x-4 gap-y-1 py-1.5 sm:grid-cols-2">
      <div className="min-w-0 sm:pt-2.5">
        <label htmlFor={id}>
          <span className="text-muted">({field.letter})</span> <FieldLabel view={field} />
          {field.kind !== "options" && (
            <>
              , <Markup html={field.symbolHtml} />
            </>
          )}
        </label>
        {field.kind === "options" && (
          <ul className="mt-1 text-sm">
            {field.options.map(({ value, html }) => (
              <li key={value} className="flex items-baseline gap-2">
                <span className={`size-3 shrink-0 border border-ink ${chosen.includes(value) ? "bg-accent" : ""}`} />
                <Markup className="min-w-0" html={html} />
              </li>
            ))}
          </ul>
        )}
      </div>
      <div className="min-w-0">
        <div className="flex items-center gap-2">
          <input
            id={id}
            data-stop
            className="input scroll-my-32"
            maxLength={200}
            autoComplete="off"
            autoCapitalize="off"
            autoCorrect="off"
            spellCheck={false}
            aria-invalid={fault !== undefined}
            aria-describedby={`${id}-reading`}
            value={typed}
            onChange={({ target }) => onChange(target.value)}
            onFocus={({ target }) => target.select()}
          />
          <span className="w-14 shrink-0 text-muted">{unit}</span>
        </div>
        <div id={`${id}-reading`} className="min-h-5 text-sm">
          <p aria-live="polite" className={fault ? "text-bad" : "text-muted"}>
            {fault ? `${fault} ${ILLEGIBLE_HINT}` : shown || hintFor(field)}
          </p>
          {saved !== undefined && saved !== answer && <p className="text-warn">Saved as {saved || "blank"}</p>}
        </div>
      </div>
    </li>
  );
}
