import { type KeyboardEvent, type ReactNode, useEffect, useId, useRef, useState } from "react";
import type { StopView } from "@/lib/help/guide-view";
import type { NumberStyle } from "@/lib/units/digits";
import { readQuantity } from "@/lib/units/read-quantity";
import { VerdictLabel } from "../../badges";
import { BusyButton } from "../../forms/busy-button";
import { Markup } from "../../markup";
import { counted } from "../../words";

interface Props {
  stop: StopView;
  position: string;
  isCurrent: boolean;
  isLast: boolean;
  busy: boolean;
  numberStyle: NumberStyle;
  onNext(): void;
  onCheck(text: string): void;
}

function StepField({ stop, busy, numberStyle, onCheck }: Props): ReactNode {
  const { symbolHtml, field, checksLeft, last } = stop.check as NonNullable<StopView["check"]>;
  const [text, setText] = useState(last?.text ?? "");
  const id = useId();
  const reading = readQuantity(text, field, numberStyle);
  const shown = last?.text === text ? last : undefined;
  // The field is inside the answer form, where Enter would spend an attempt.
  function checkOnEnter(event: KeyboardEvent): void {
    if (event.key !== "Enter") return;
    event.preventDefault();
    if (!busy && checksLeft > 0) onCheck(text);
  }
  return (
    <div className="space-y-1">
      <div className="flex items-center gap-2">
        <span aria-hidden className="shrink-0 whitespace-nowrap">
          <Markup html={symbolHtml} /> =
        </span>
        <input
          className="input"
          aria-label={`Your value: ${stop.title}${field.unit.text && `, in ${field.unit.text}`}`}
          aria-describedby={id}
          value={text}
          onChange={(event) => setText(event.target.value)}
          onKeyDown={checkOnEnter}
          maxLength={300}
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
        />
        <span aria-hidden className="shrink-0 text-muted">
          {field.unit.text}
        </span>
        <BusyButton
          className="button small shrink-0"
          busy={busy}
          disabled={checksLeft === 0}
          onClick={() => onCheck(text)}
        >
          Check
        </BusyButton>
      </div>
      <div id={id} aria-live="polite">
        {shown ? (
          <>
            {shown.verdict !== "blank" && <VerdictLabel verdict={shown.verdict} />} <Markup html={shown.feedbackHtml} />
          </>
        ) : (
          reading.kind !== "blank" && (
            <p className="text-muted">{reading.kind === "quantity" ? `Read as ${reading.readAs}` : reading.reason}</p>
          )
        )}
        {shown?.verdict !== "correct" && (
          <p className="text-muted">{counted(checksLeft, "check")} left. A check uses no attempt.</p>
        )}
      </div>
    </div>
  );
}

export function HelpStop(props: Props): ReactNode {
  const { stop, position, isCurrent, isLast, busy, onNext } = props;
  const { title, stage, ideaHtml, formulaHtml, askedAs, check } = stop;
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    // The button that had the focus is gone.
    if (isCurrent && stage !== "done") heading.current?.focus();
  }, [isCurrent, stage]);
  const next = stage === "idea" ? "Show the formula" : check ? "Go on without checking" : "Next";
  return (
    <li className="space-y-2 py-2">
      <h3 ref={heading} tabIndex={-1} className="text-sm outline-none">
        <span className="font-normal text-muted">{position} ·</span> {title}
      </h3>
      {ideaHtml && <Markup as="div" className="prose" html={ideaHtml} />}
      {formulaHtml && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: a long formula scrolls, also from the keyboard.
        <div tabIndex={0} className="overflow-x-auto">
          <Markup as="div" html={formulaHtml} />
        </div>
      )}
      {check && <StepField {...props} />}
      {askedAs && <p>Type your result under “{askedAs}”. It is marked when you submit.</p>}
      {isCurrent && stage !== "done" && (stage === "idea" || !isLast) && (
        <BusyButton className="button small" busy={busy} onClick={onNext}>
          {next}
        </BusyButton>
      )}
    </li>
  );
}
