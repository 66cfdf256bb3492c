import { useEffect, useEffectEvent, useState } from "react";
import type { UseFormReturn } from "react-hook-form";
import { type TypedAnswers, toAnswers, toTyped } from "@/app/_ui/problem/answer-fields";
import type { Draft } from "@/app/_ui/problem/local-draft";
import type { Shown } from "@/lib/course/work/earlier-version";
import type { FieldView } from "@/lib/views/problem";
import { DraftKeeper, type DraftStatus } from "./draft-keeper";

/** Fills the form from the newest draft, and saves it as it changes. Null until the form can be typed in. */
export function useDraft(
  form: UseFormReturn<TypedAnswers>,
  variantId: string,
  { versionId, timesRegraded }: Shown,
  fields: readonly FieldView[],
  fromServer: Draft | null,
): DraftStatus | null {
  const [status, setStatus] = useState<DraftStatus | null>(null);
  const recover = useEffectEvent((keeper: DraftKeeper) => form.reset(toTyped(fields, keeper.recover(fromServer))));
  const keep = useEffectEvent((keeper: DraftKeeper) => keeper.keep(toAnswers(fields, form.getValues("typed"))));

  useEffect(() => {
    const keeper = new DraftKeeper(variantId, { versionId, timesRegraded }, setStatus);
    setStatus({ state: "idle" });
    recover(keeper);
    const watching = form.watch((_, { type }) => type === "change" && keep(keeper));
    return () => {
      watching.unsubscribe();
      keeper.leavePage();
    };
  }, [form, variantId, versionId, timesRegraded]);

  return status;
}
