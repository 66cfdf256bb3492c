import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from "react";
import { BusyButton } from "@/app/_ui/forms/busy-button";
import { Markup } from "@/app/_ui/markup";
import type { WorkToMark } from "@/lib/course/marking/desk";
import { LONGEST_COMMENT } from "@/lib/course/marking/limits";
import { pointsGiven, shareTyped } from "@/lib/marking/rubric";
import { pointsText } from "@/lib/rules/points";
import type { OpenDesk } from "./use-desk";

function EarlierMark({ work: { earlier, outOf } }: { work: WorkToMark }): ReactNode {
  if (!earlier) return null;
  const { isOwn, by, at, points, shares } = earlier;
  return (
    <p className="note">
      {by} gave {isOwn ? "this" : "the same work in an earlier attempt"} {pointsText(points)} of {pointsText(outOf)} on{" "}
      {at}.{!shares && " The rubric has had other items since."}
    </p>
  );
}

/** Keys go by their place too, since some keyboards need Shift for a digit. */
function digitOf({ key, code }: KeyboardEvent): number {
  return Number(/^[1-9]$/.test(key) ? key : /^Digit([1-9])$/.exec(code)?.[1]);
}

export function MarkForm({
  work,
  controls,
  children,
}: {
  work: WorkToMark;
  controls: OpenDesk;
  children: ReactNode;
}): ReactNode {
  const { rubric, outOf, earlier, heldBy } = work;
  const textFor = (index: number, share: number): string =>
    share === 0 ? "" : String(Number(((rubric[index]?.points ?? 0) * share).toFixed(6)));
  // Null until it is touched, so that a share which is left alone is saved exactly as it was.
  const [typed, setTyped] = useState<(string | null)[]>(rubric.map(() => null));
  const [comment, setComment] = useState(earlier?.comment ?? "");
  const [doubt, setDoubt] = useState<string>();
  const commentBox = useRef<HTMLTextAreaElement>(null);
  const shares = rubric.map(({ points }, index) => {
    const text = typed[index] ?? null;
    return text === null ? (earlier?.shares?.[index] ?? 0) : shareTyped(text, points);
  });
  const total = pointsGiven(
    outOf,
    rubric.map(({ points }, index) => ({ text: "", points, share: shares[index] ?? 0 })),
  );

  function type(index: number, text: string): void {
    setTyped((before) => before.with(index, text));
    setDoubt(undefined);
  }
  const toggle = (index: number): void => type(index, shares[index] ? "" : textFor(index, 1));
  const giveNothing = (): void => setTyped(rubric.map(() => ""));

  function save(): void {
    const faulty = shares.indexOf(undefined);
    const isUntouched = typed.every((text) => text === null) && !earlier?.shares;
    if (faulty >= 0) setDoubt(`Item ${faulty + 1} takes a number from 0 to ${rubric[faulty]?.points}.`);
    else if (isUntouched) setDoubt("Nothing is ticked. To give no points, press 0 or “No points” first.");
    else controls.save({ shares: shares as number[], comment });
  }

  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const target = event.target as HTMLElement;
    const isCommand = event.ctrlKey || event.metaKey;
    if (event.repeat || event.isComposing || event.altKey) return;
    if (event.key === "Enter" && (isCommand || !target.closest("textarea, button, a, summary"))) {
      event.preventDefault();
      return save();
    }
    if (target.matches("textarea, [type=text]")) return event.key === "Escape" ? target.blur() : undefined;
    const digit = digitOf(event);
    const deeds: Record<string, (() => void) | undefined> = {
      0: giveNothing,
      c: () => commentBox.current?.focus(),
      s: controls.next,
      p: controls.previous,
    };
    const deed = digit <= rubric.length ? () => toggle(digit - 1) : deeds[event.key.toLowerCase()];
    if (!deed || isCommand) return;
    event.preventDefault();
    deed();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKey(event);
    addEventListener("keydown", listener);
    return () => removeEventListener("keydown", listener);
  }, []);

  return (
    <section aria-labelledby="mark" className="card space-y-3">
      <div className="flex items-baseline justify-between gap-3">
        <h2 id="mark">Mark</h2>
        <p role="status" className="text-lg font-semibold">
          {pointsText(total)} / {pointsText(outOf)}
        </p>
      </div>
      {heldBy && <p className="notice text-warn">{heldBy} has this work open, so you cannot save it now.</p>}
      <EarlierMark work={work} />
      <ol className="rows text-sm">
        {rubric.map(({ html, points }, index) => (
          <li key={html} className="flex items-center gap-2 py-1">
            <label className="flex min-h-9 min-w-0 grow cursor-pointer items-center gap-2">
              <kbd className="w-5 shrink-0 rounded-sm border text-center text-muted">{index + 1}</kbd>
              <input
                type="checkbox"
                className="size-4 shrink-0"
                checked={Boolean(shares[index])}
                onChange={() => toggle(index)}
              />
              <Markup html={html} />
            </label>
            <input
              type="text"
              inputMode="decimal"
              aria-label={`Points for item ${index + 1}`}
              aria-invalid={shares[index] === undefined}
              className="input min-h-9 w-16 shrink-0 px-2 text-right"
              placeholder="0"
              value={typed[index] ?? textFor(index, shares[index] ?? 0)}
              onChange={({ target }) => type(index, target.value)}
            />
            <span className="w-11 shrink-0 whitespace-nowrap text-muted">/ {points}</span>
          </li>
        ))}
      </ol>
      <label className="block text-sm font-medium">
        Comment for the student
        <textarea
          ref={commentBox}
          className="input mt-1 py-2"
          rows={2}
          maxLength={LONGEST_COMMENT}
          value={comment}
          onChange={({ target }) => setComment(target.value)}
        />
      </label>
      {doubt && (
        <p role="alert" className="notice text-warn">
          {doubt}
        </p>
      )}
      {children}
      <div className="flex flex-wrap gap-2">
        <BusyButton className="button small primary" busy={controls.busy} onClick={save}>
          Save and next
        </BusyButton>
        <button type="button" className="button small" onClick={giveNothing}>
          No points
        </button>
        <button type="button" className="button small" onClick={controls.next}>
          Skip
        </button>
        <button type="button" className="button small" disabled={!controls.previous} onClick={controls.previous}>
          Previous
        </button>
      </div>
      <p className="note pointer-coarse:hidden">
        Keys: 1 to 9 tick an item, 0 gives no points, C comments, Enter saves (Ctrl+Enter in the comment), S skips, P
        goes back.
      </p>
    </section>
  );
}
