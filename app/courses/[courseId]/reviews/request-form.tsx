"use client";

import { type FormEvent, type ReactNode, useId, useRef } from "react";
import { useAction } from "@/app/_ui/forms/action-button";
import { BusyButton } from "@/app/_ui/forms/busy-button";
import { Options } from "@/app/_ui/forms/options";
import { LONGEST_NOTE } from "@/lib/course/marks/limits";
import { askForReview } from "./actions";

interface Props {
  courseId: string;
  variantId: string;
  parts: readonly { name: string; label: string }[];
}

/** A plain form, since the problem page must stay light: the server does the checking. */
export function RequestForm({ courseId, variantId, parts }: Props): ReactNode {
  const details = useRef<HTMLDetailsElement>(null);
  const { run, busy, error } = useAction(async (input: Parameters<typeof askForReview>[0]) => {
    const notes = details.current?.parentElement;
    const reply = await askForReview(input);
    // This form gives way to the request as it was received, which is shown just above it.
    if (reply.ok && notes) Object.assign(notes, { tabIndex: -1 }).focus();
    return reply;
  });
  const id = useId();

  function send(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const fields = new FormData(event.currentTarget);
    run({ courseId, variantId, part: String(fields.get("part")), message: String(fields.get("message")) });
  }

  return (
    <details ref={details} className="print:hidden">
      <summary className="py-1 font-medium">Ask for a review</summary>
      <form method="post" onSubmit={send} className="mt-2 max-w-xl space-y-3">
        <div>
          <label htmlFor={`${id}-part`} className="mb-1 block text-sm font-medium">
            Part to review
          </label>
          <select id={`${id}-part`} name="part" className="input">
            <Options of={parts.map(({ name, label }) => [name, label])} />
          </select>
        </div>
        <div>
          <label htmlFor={`${id}-message`} className="mb-1 block text-sm font-medium">
            What should staff look at?
          </label>
          <textarea
            id={`${id}-message`}
            name="message"
            required
            rows={3}
            maxLength={LONGEST_NOTE}
            className="input block py-2"
          />
        </div>
        {error}
        <BusyButton type="submit" className="button" busy={busy}>
          Send the request
        </BusyButton>
      </form>
    </details>
  );
}
