import type { KeyboardEvent } from "react";

function stepFor(key: string, { type }: HTMLInputElement): number | undefined {
  // Among choices, the arrow keys choose.
  return key === "Enter" ? 1 : type === "radio" ? undefined : { ArrowDown: 1, ArrowUp: -1 }[key];
}

/** Enter and the arrow keys move between the elements marked `data-stop`. Ctrl+Enter submits. */
export function moveOn(event: KeyboardEvent<HTMLFormElement>): void {
  const { key, target, repeat, currentTarget: form } = event;
  if (key === "Enter" && (repeat || event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    // A key that is held down must not run through the form and save it.
    if (!repeat) form.requestSubmit();
    return;
  }
  if (!(target instanceof HTMLInputElement) || event.nativeEvent.isComposing) return;
  const step = stepFor(key, target);
  if (!step) return;
  event.preventDefault();
  const stops = [...form.querySelectorAll<HTMLElement>("[data-stop]")];
  stops[stops.indexOf(target) + step]?.focus();
}
