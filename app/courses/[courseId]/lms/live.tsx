"use client";

import { type ReactNode, useState } from "react";
import { ActionForm } from "@/app/_ui/forms/action-form";
import { KeepFresh } from "@/app/_ui/keep-fresh";
import { courseInput } from "@/lib/course/access/inputs";
import type { SyncReport } from "@/lib/course/lms/sync";
import { sync } from "./actions";

/** While it is shown, the page keeps itself up to date. */
export function Working({ children }: { children: ReactNode }): ReactNode {
  return (
    <span className="badge text-accent">
      <KeepFresh />
      {children}
    </span>
  );
}

function reportText({ added, matched, changed, removed }: SyncReport): string {
  const counts = { added, "found here already": matched, "restored or given another role": changed, removed };
  const some = Object.entries(counts).flatMap(([what, count]) => (count > 0 ? `${count} ${what}` : []));
  return some.length > 0 ? `Synced: ${some.join(", ")}.` : "Synced. The roster was up to date.";
}

export function SyncForm({ courseId, children }: { courseId: string; children: ReactNode }): ReactNode {
  const [report, setReport] = useState<SyncReport>();
  return (
    <ActionForm
      schema={courseInput}
      action={sync}
      defaults={{ courseId }}
      submit="Sync the roster"
      onDone={setReport}
      className="space-y-3"
    >
      {children}
      <p role="status" className={report ? "notice" : "sr-only"}>
        {report && [reportText(report), ...report.problems].join(" ")}
      </p>
    </ActionForm>
  );
}
