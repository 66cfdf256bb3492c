import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import type { ActionResult } from "@/app/_server/action";
import type { HelpPrice, HelpReply } from "@/lib/course/submissions/help";
import type { HelpMove } from "@/lib/help/progress";
import type { Answers } from "@/lib/parts/marks";
import { percentText, pointsText, sumPoints } from "@/lib/rules/points";
import type { NumberStyle } from "@/lib/units/digits";
import { BusyButton } from "../../forms/busy-button";
import { HelpStop } from "./help-stop";

export interface HelpProps {
  ask(move: HelpMove & { accepts?: string }): Promise<ActionResult<HelpReply>>;
  /** What is in the answer fields now. */
  answers: Answers;
  numberStyle: NumberStyle;
}

function Price({
  price: { share, parts },
  busy,
  onAccept,
}: {
  price: HelpPrice;
  busy: boolean;
  onAccept(): void;
}): ReactNode {
  const total = pointsText(sumPoints(parts.map(({ points }) => points)));
  return (
    <>
      <p>
        {parts.length > 1 ? "This help also goes through earlier parts. It" : "This help"} costs {percentText(share)} of
        what you earn from now on at:
      </p>
      <ul className="list-disc pl-5">
        {parts.map(({ label, points }) => (
          <li key={label}>
            {label}: up to {pointsText(points)}
          </li>
        ))}
      </ul>
      {parts.length > 1 && <p className="note">A part that has been marked right costs nothing.</p>}
      <BusyButton className="button small" busy={busy} onClick={onAccept}>
        Accept, and lose up to {total} {total === "1" ? "point" : "points"}
      </BusyButton>
    </>
  );
}

export default function HelpPanel({ ask, answers, numberStyle }: HelpProps): ReactNode {
  const [reply, setReply] = useState<HelpReply>();
  const [error, setError] = useState<string>();
  const [busy, setBusy] = useState(true);

  async function make(move: Parameters<HelpProps["ask"]>[0]): Promise<void> {
    setBusy(true);
    const result = await ask(move);
    setBusy(false);
    setError(result.ok ? undefined : result.error);
    if (result.ok) setReply(result.result);
  }
  const open = useEffectEvent(() => make({ move: "open" }));
  useEffect(() => void open(), []);

  const { price, guide } = reply ?? {};
  return (
    <div className="space-y-2 text-sm">
      {!reply && busy && <p className="note">Loading…</p>}
      {price && <Price {...{ price, busy }} onAccept={() => make({ move: "open", accepts: price.key })} />}
      {guide && (
        <ol className="rows">
          {guide.stops.map((stop, index) => (
            <HelpStop
              key={stop.key}
              {...{ stop, busy, numberStyle }}
              position={`${index + 1} of ${guide.total}`}
              isCurrent={index === guide.stops.length - 1}
              isLast={index === guide.total - 1}
              onNext={() => make({ move: "next", stop: stop.key, from: stop.stage })}
              onCheck={(text) => make({ move: "check", stop: stop.key, text, answers })}
            />
          ))}
        </ol>
      )}
      <p role="alert" className="text-bad empty:hidden">
        {error}
      </p>
    </div>
  );
}
