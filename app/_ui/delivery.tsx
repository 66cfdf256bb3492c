"use client";

import { type ReactNode, useState, useTransition } from "react";
import type { Action } from "@/app/_server/action";
import type { Delivery } from "@/lib/auth/links";
import { BusyButton } from "./forms/busy-button";
import { call } from "./forms/call";
import { CopyField } from "./forms/copy-field";

/** Says where a link went, or shows it to hand out. */
export function DeliveryNote({ name, email, mailed, queued, url, problem }: Delivery): ReactNode {
  return (
    <div className="space-y-2 text-sm">
      {mailed && <p className="text-good">A link was mailed to {email}.</p>}
      {queued && !problem && <p>A link will be mailed to {email} in a few minutes.</p>}
      {problem && (
        <p className={`notice ${queued ? "text-warn" : "text-bad"}`}>
          Nothing was sent to {name}
          {queued && " yet"}. {problem}
          {queued && " Brakepoint keeps trying."}
        </p>
      )}
      {url && <p>Give this link to {name} and nobody else. It works once, and is not shown again.</p>}
      {url && <CopyField label={`Link for ${name}`} value={url} />}
    </div>
  );
}

interface Props<Input> {
  action: Action<Input & { byMail: boolean }, Delivery | Delivery[]>;
  input: Input;
  name: string;
  isInvitation: boolean;
  canMail: boolean;
}

/** Mails one person's invitation or password reset, or makes it to hand out. */
export function LinkButtons<Input>({ action, input, name, isInvitation, canMail }: Props<Input>): ReactNode {
  const [pending, start] = useTransition();
  const [outcome, setOutcome] = useState<ReactNode>();
  const what = isInvitation ? "an invitation link" : "a reset link";

  const send = (byMail: boolean): void =>
    start(async () => {
      const reply = await call(action, { ...input, byMail });
      if (reply.ok)
        setOutcome([reply.result].flat().map((delivery) => <DeliveryNote key={delivery.userId} {...delivery} />));
      else setOutcome(<p className="notice text-bad">{reply.error}</p>);
    });

  return (
    <>
      {(canMail ? [true, false] : [false]).map((byMail) => (
        <BusyButton key={String(byMail)} className="button small" busy={pending} onClick={() => send(byMail)}>
          {byMail ? "Mail" : "Make"} {what}
          <span className="sr-only"> for {name}</span>
        </BusyButton>
      ))}
      <div aria-live="polite" className="w-full empty:sr-only">
        {outcome}
      </div>
    </>
  );
}
