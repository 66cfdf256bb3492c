"use client";

import { type ReactNode, useState } from "react";
import { ActionForm } from "@/app/_ui/forms/action-form";
import { CheckField, NumberField, TextField } from "@/app/_ui/forms/fields";
import { counted } from "@/app/_ui/words";
import type { Granted } from "@/lib/course/assignments/extensions";
import { extensionInput } from "@/lib/course/assignments/inputs";
import { extend } from "../../actions";
import { type Choice, StudentChooser } from "./student-chooser";

const MOST_NAMED = 8;

function named(names: readonly string[]): string {
  const more = names.length - MOST_NAMED;
  return names.slice(0, MOST_NAMED).join(", ") + (more > 0 ? ` and ${more} more` : "");
}

function Outcome({ granted }: { granted: Granted & { outcome: "granted" } }): ReactNode {
  const { extended, unchanged, stillClosed } = granted;
  return (
    <div className={`notice mt-3 ${unchanged.length + stillClosed.length > 0 ? "text-warn" : "text-good"}`}>
      <p>{counted(extended, "student has", "students have")} more time.</p>
      {unchanged.length > 0 && <p>The deadline did not move for {named(unchanged)}.</p>}
      {stillClosed.length > 0 && <p>It is still closed for {named(stillClosed)}.</p>}
    </div>
  );
}

interface Props {
  courseId: string;
  assignmentId: string;
  timed: boolean;
  timeZone: string;
  students: readonly Choice[];
}

export function ExtensionForm({ courseId, assignmentId, timed, timeZone, students }: Props): ReactNode {
  const [reply, setReply] = useState<Granted>();
  // Minutes add up, so the form starts afresh after each grant and a second click cannot double them.
  const [grants, setGrants] = useState(0);
  return (
    <div className="card">
      <ActionForm
        key={grants}
        schema={extensionInput}
        action={extend}
        defaults={{ courseId, assignmentId, userIds: [], dueAt: "", closesAt: "", extraMinutes: null, reason: "" }}
        submit={timed ? "Give the time" : "Give the extension"}
        onDone={(granted) => {
          setReply(granted);
          if (granted.outcome === "granted") setGrants(grants + 1);
        }}
      >
        <StudentChooser students={students} />
        <div className="grid gap-4 sm:grid-cols-2">
          {timed && (
            <NumberField
              name="extraMinutes"
              label="Extra minutes"
              hint="Added to any given before. If a student's time has ended, it reopens for this long, starting now."
            />
          )}
          <TextField
            name="dueAt"
            type="datetime-local"
            label={timed ? "Keep it open until" : "New due time"}
            hint={`${timed ? "For someone who will sit it later. " : ""}In ${timeZone}.`}
          />
          {!timed && (
            <TextField name="closesAt" type="datetime-local" label="Take late work until" hint="Empty: as before." />
          )}
        </div>
        <TextField name="reason" label="Reason" hint="Optional. It is kept in the course's records." />
        {reply?.outcome === "warning" && (
          <>
            <p role="alert" className="notice text-warn">
              Nothing has changed yet. {named(reply.sawSolutions)} could already read the worked solutions, in their own
              numbers.
            </p>
            <CheckField name="despiteSolutions" label="Give it anyway" />
          </>
        )}
      </ActionForm>
      <div role="status">{reply?.outcome === "granted" && <Outcome granted={reply} />}</div>
    </div>
  );
}
