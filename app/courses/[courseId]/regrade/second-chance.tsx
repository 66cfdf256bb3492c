"use client";

import type { ReactNode } from "react";
import { ActionForm } from "@/app/_ui/forms/action-form";
import { TextField } from "@/app/_ui/forms/fields";
import { counted } from "@/app/_ui/words";
import { secondChanceInput } from "@/lib/course/regrade/inputs";
import { pointsText } from "@/lib/rules/points";
import { addAttempt, replaceVariant } from "./actions";

interface Props {
  courseId: string;
  variantId: string;
  attemptsLeft: number | null;
  earned: number | null;
  overridden: boolean;
}

export function SecondChance({ courseId, variantId, attemptsLeft, earned, overridden }: Props): ReactNode {
  const offer = (title: string, action: typeof addAttempt, submit: string, explanation: string): ReactNode => (
    <details className="mt-3 border-t pt-3 print:hidden">
      <summary className="font-medium">{title}</summary>
      <ActionForm
        {...{ action, submit }}
        schema={secondChanceInput}
        defaults={{ courseId, variantId, reason: "" }}
        done="Done."
        className="mt-3 max-w-xl space-y-4"
      >
        <p className="text-sm">
          {explanation} {overridden && "The override goes on counting until you take it away."}
        </p>
        <TextField name="reason" label="Reason" hint="Kept in the history. Only staff see it." />
      </ActionForm>
    </details>
  );
  return (
    <>
      {attemptsLeft !== null &&
        offer(
          "Another attempt",
          addAttempt,
          "Give another attempt",
          `The student has ${counted(attemptsLeft, "attempt")} left. They keep their numbers, and the usual penalties apply.`,
        )}
      {offer(
        "A fresh variant",
        replaceVariant,
        "Give a fresh variant",
        `The student gets new numbers and a full set of attempts. ${earned && !overridden ? `Their mark goes from ${pointsText(earned)} to no mark. ` : ""}Only the new variant counts, even if it scores less or is never answered. The old work stays on this page. This cannot be undone.`,
      )}
    </>
  );
}
