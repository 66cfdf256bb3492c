import { type KeyboardEvent, type ReactNode, type RefObject, useState } from "react";
import { flushSync } from "react-dom";
import type { FieldView } from "@/lib/views/problem";
import { Markup } from "../../markup";

export { previewFormula } from "@/lib/formula/typed/preview";

interface Key {
  html: string;
  label: string;
  text: string;
  /** What goes after the cursor, or after the selected text. */
  closing?: string;
}

/** Every formula gets the same signs, so that they tell nothing of its answer. */
const SIGNS: readonly Key[] = [
  { html: "+", label: "Plus", text: "+" },
  { html: "−", label: "Minus", text: "-" },
  { html: "/", label: "Divide", text: "/" },
  { html: "(", label: "Open bracket", text: "(" },
  { html: ")", label: "Close bracket", text: ")" },
  { html: "<i>x</i><sup>2</sup>", label: "Squared", text: "²" },
  { html: "^", label: "To the power", text: "^" },
  { html: "√", label: "Square root", text: "√(", closing: ")" },
  { html: "e<sup><i>x</i></sup>", label: "Exponential", text: "e^(", closing: ")" },
  { html: "π", label: "Pi", text: "π" },
  ...["sin", "cos", "ln"].map((name) => ({ html: name, label: name, text: `${name}(`, closing: ")" })),
];

const ARROWS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

/** Names that touch could make another name, as m and u make mu. */
function joins(left: string, right: string): boolean {
  return /[A-Za-z]\d*$/.test(left) && /^[A-Za-z]/.test(right);
}

interface ButtonsProps {
  view: FieldView & { kind: "formula" };
  box: RefObject<HTMLInputElement | null>;
  onChange(text: string): void;
}

/** A toolbar: one stop for Tab, and the arrow keys move along it. */
export function SymbolButtons({ view, box, onChange }: ButtonsProps): ReactNode {
  const keys: Key[] = [...view.buttons.map((name) => ({ ...name, label: `${name.text}, ${name.label}` })), ...SIGNS];
  const [current, setCurrent] = useState(0);

  function type({ text, closing = "" }: Key, byKeyboard: boolean): void {
    const input = box.current;
    if (!input) return;
    const { value } = input;
    const [start, end] = [input.selectionStart ?? value.length, input.selectionEnd ?? value.length];
    const [before, after] = [value.slice(0, start), value.slice(end)];
    const head = before + (joins(before, text) ? " " : "") + text + (closing && value.slice(start, end));
    // A bracket that came with its opening one is stepped over.
    const isOwed = value.split("(").length > value.split(")").length;
    const rest = text === ")" && !isOwed && after.startsWith(")") ? after.slice(1) : after;
    flushSync(() => onChange(head + closing + (joins(text, rest) ? " " : "") + rest));
    if (!byKeyboard) input.focus();
    input.setSelectionRange(head.length, head.length);
  }

  function move(event: KeyboardEvent<HTMLElement>): void {
    const by = ARROWS[event.key];
    if (!by) return;
    event.preventDefault();
    (event.currentTarget.children[(current + by + keys.length) % keys.length] as HTMLElement).focus();
  }

  return (
    <div
      role="toolbar"
      aria-label={`Symbols for ${view.label}`}
      className="mt-2 flex flex-wrap gap-1 in-disabled:hidden print:hidden"
      onKeyDown={move}
    >
      {keys.map((key, index) => (
        <button
          key={key.label}
          type="button"
          className={`button min-h-10 min-w-10 px-1.5 py-0 font-normal ${index < view.buttons.length ? "border-accent" : ""}`}
          aria-label={key.label}
          title={key.label}
          tabIndex={index === current ? 0 : -1}
          onFocus={() => setCurrent(index)}
          // The field keeps the focus, so that a phone's keyboard stays up.
          onMouseDown={(event) => event.preventDefault()}
          onClick={(event) => type(key, event.detail === 0)}
        >
          <Markup html={key.html} />
        </button>
      ))}
    </div>
  );
}

export function Reading({ mathml, text }: { mathml: string; text: string }): ReactNode {
  return (
    <div className="flex flex-wrap items-center gap-x-2 text-muted">
      <span className="shrink-0">Read as</span>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so it must take focus. */}
      <div className="scrolls min-w-0 py-1.5 text-lg text-ink" tabIndex={0}>
        <span className="sr-only">{text}</span>
        <span aria-hidden>
          <Markup html={mathml} />
        </span>
      </div>
    </div>
  );
}
