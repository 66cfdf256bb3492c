import { useEffect, useEffectEvent, useRef, useState } from "react";
import type { UseFormReturn } from "react-hook-form";
import { toAnswers, toTyped } from "@/app/_ui/problem/answer-fields";
import type { ServerDraft } from "@/lib/course/submissions/draft";
import type { Shown } from "@/lib/course/submissions/earlier-version";
import type { TextsByPart } from "@/lib/rules/drafts";
import type { FieldView } from "@/lib/views/problem";
import type { TypedAnswers } from "../../../../_ui/problem/inputs/shared";
import { DraftKeeper, type DraftView } from "./draft-keeper";

const NO_DRAFT: ServerDraft = { answers: {}, alternatives: {}, revision: 0 };

interface KeptDraft {
  /** Null until the form can be typed in. */
  view: DraftView | null;
  choose(part: string, text: string): void;
  replacedBySubmission(): TextsByPart;
}

/** Saves the form as it changes, and keeps it filled with what other devices save. */
export function useDraft(
  form: UseFormReturn<TypedAnswers>,
  variantId: string,
  { versionId, timesRegraded }: Shown,
  fields: readonly FieldView[],
  fromServer: ServerDraft | null,
): KeptDraft {
  const [view, setView] = useState<DraftView | null>(null);
  const keeper = useRef<DraftKeeper>(undefined);
  const show = useEffectEvent((next: DraftView) => {
    toTyped(fields, next.answers).typed.forEach((text, index) => {
      if (form.getValues(`typed.${index}`) !== text) form.setValue(`typed.${index}`, text);
    });
    setView(next);
  });
  const opened = useEffectEvent(() => ({ parts: fields.map(({ name }) => name), draft: fromServer ?? NO_DRAFT }));
  const typed = useEffectEvent(() => toAnswers(fields, form.getValues("typed")));

  useEffect(() => {
    const own = new DraftKeeper(variantId, { versionId, timesRegraded }, opened(), (next) => show(next));
    keeper.current = own;
    const watching = form.watch((_, { type }) => type === "change" && own.keep(typed()));
    return () => {
      watching.unsubscribe();
      own.leavePage();
    };
  }, [form, variantId, versionId, timesRegraded]);

  return {
    view,
    choose: (part, text) => keeper.current?.choose(part, text),
    replacedBySubmission: () => keeper.current?.replacedBySubmission() ?? {},
  };
}
