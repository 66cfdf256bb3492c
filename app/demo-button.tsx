"use client";

import type { ReactNode } from "react";
import { useAction } from "./_ui/forms/action-button";
import { BusyButton } from "./_ui/forms/busy-button";
import { addDemoCourse } from "./actions";

export function DemoButton(): ReactNode {
  const { run, busy, error } = useAction(addDemoCourse);
  return (
    <span>
      <BusyButton
        className="button"
        busy={busy}
        onClick={() => run({ timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone })}
      >
        Add a demo course
      </BusyButton>
      {error}
    </span>
  );
}
