import type { ReactNode } from "react";
import { atPart } from "@/lib/rules/drafts";
import type { DraftView } from "./draft-keeper";

interface Props {
  view: DraftView;
  part: { name: string; label: string };
  timed: boolean;
  /** Null once nothing more can be saved. */
  onChoose: ((part: string, text: string) => void) | null;
}

/** Under a part's field: what another device has saved there. */
export function OtherDevice({ view, part: { name, label }, timed, onChoose }: Props): ReactNode {
  const texts = atPart(view.choices, name);
  if (!texts || !onChoose) {
    return (
      <p aria-live="polite" className="text-sm text-accent empty:hidden">
        {view.arrived.includes(name) && "Updated from another tab or device."}
      </p>
    );
  }
  const isLong = texts.some((text) => text.length > 100);
  return (
    <fieldset aria-label={`Choose for ${label}`} className="notice mt-1 min-w-0 space-y-2 text-warn">
      <p role="alert">
        Two tabs or devices have different answers here. Choose one.
        {timed && (
          <>
            {" "}
            Until you do, {isLong ? "the first" : <b className="font-mono">{texts[0]}</b>} is the one that is handed in.
          </>
        )}
      </p>
      <div className="flex flex-wrap gap-2">
        {texts.map((text) => (
          <button key={text} type="button" className="button small text-ink" onClick={() => onChoose(name, text)}>
            Keep{" "}
            <span className={isLong ? "min-w-0 text-left font-normal whitespace-pre-wrap" : "font-mono break-all"}>
              {text}
            </span>
          </button>
        ))}
      </div>
    </fieldset>
  );
}
