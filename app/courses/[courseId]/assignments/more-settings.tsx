import { type ReactNode, useState } from "react";
import { useFormState, useWatch } from "react-hook-form";
import { counted } from "@/app/_ui/words";
import type { AssignmentInput } from "@/lib/course/assignments/inputs";

const ALWAYS_SHOWN: readonly string[] = ["title", "problems", "draws", "dueAt", "despiteSolutions", "published"];

/** A first assignment needs none of these. They open by themselves if one of them is at fault. */
export function MoreSettings({ startsOpen, children }: { startsOpen: boolean; children: ReactNode }): ReactNode {
  const [isOpen, setOpen] = useState(startsOpen);
  const { errors } = useFormState<AssignmentInput>();
  const { attempts, counted: counts, closesAt, timeLimitMinutes, marksRelease } = useWatch<AssignmentInput>();
  if (!isOpen && Object.keys(errors).some((name) => !ALWAYS_SHOWN.includes(name))) setOpen(true);
  const rules = [
    timeLimitMinutes
      ? `A timed exam of ${counted(timeLimitMinutes, "minute")}`
      : closesAt
        ? "Takes late work"
        : "No late work",
    attempts ? counted(attempts, "attempt") : "no limit on attempts",
    `the ${counts} counts`,
    marksRelease === "at-once" && !timeLimitMinutes ? "marks at once" : "marks later",
  ];
  return (
    <details open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary className="py-1">
        <span className="font-semibold">More settings</span> <span className="note">{rules.join(", ")}</span>
      </summary>
      <div className="mt-3 space-y-4">{children}</div>
    </details>
  );
}
