"use client";

import { zodResolver } from "@hookform/resolvers/zod";
import { type ReactNode, useState } from "react";
import { type DefaultValues, type FieldValues, FormProvider, type Path, useForm } from "react-hook-form";
import type * as z from "zod";
import type { Action, ActionResult } from "@/app/_server/action";
import { useConfirmed } from "../dry-run/use-confirmed";
import { BusyButton } from "./busy-button";
import { useHydrated } from "./use-hydrated";

interface Props<Input extends FieldValues, Result> {
  /** The same schema as the action's. */
  schema: z.ZodType<FieldValues, Input>;
  action: Action<Input, Result>;
  defaults: DefaultValues<Input>;
  submit: string;
  /** Shown after success, for a form that stays on its page. */
  done?: string;
  onDone?(result: Result, input: Input): void | Promise<void>;
  className?: string;
  /** Fields from ./fields. */
  children: ReactNode;
}

export function ActionForm<Input extends FieldValues, Result>(props: Props<Input, Result>): ReactNode {
  const { schema, action, defaults, submit, done, onDone, className = "space-y-4", children } = props;
  const form = useForm<Input>({ defaultValues: defaults, resolver: zodResolver(schema, undefined, { raw: true }) });
  const [outcome, setOutcome] = useState<{ ok: boolean; text?: ReactNode }>();
  const { isSubmitting, isDirty } = form.formState;

  const confirmed = useConfirmed(action, showReply);

  function send(input: Input): Promise<void> {
    setOutcome(undefined);
    return confirmed.send(input);
  }

  async function showReply(reply: ActionResult<Result>, input: Input): Promise<void> {
    if (reply.ok) {
      form.reset(input);
      setOutcome({ ok: true, text: done });
      return onDone?.(reply.result, input);
    }
    const field = reply.field as Path<Input> | undefined;
    if (field && form.getValues(field) !== undefined)
      form.setError(field, { message: reply.error }, { shouldFocus: true });
    else
      setOutcome({
        ok: false,
        text: reply.code === "signed-out" && !field ? <SignInAgain text={reply.error} /> : reply.error,
      });
  }

  return (
    <FormProvider {...form}>
      <form
        method="post"
        noValidate
        onSubmit={form.handleSubmit(send, () => setOutcome({ ok: false, text: "Check the marked fields." }))}
      >
        <fieldset disabled={!useHydrated()} className={className}>
          {children}
          {outcome?.ok === false && (
            <p role="alert" className="notice text-bad">
              {outcome.text}
            </p>
          )}
          <div className="flex flex-wrap items-center gap-3">
            <BusyButton type="submit" className="button primary" busy={isSubmitting}>
              {submit}
              {isSubmitting && "…"}
            </BusyButton>
            <span role="status" className="text-sm text-good">
              {outcome?.ok && !isDirty && outcome.text}
            </span>
          </div>
        </fieldset>
      </form>
      {confirmed.dialog}
    </FormProvider>
  );
}

function SignInAgain({ text }: { text: string }): ReactNode {
  return (
    <>
      {text}{" "}
      <a className="link" href="/sign-in" target="_blank" rel="noopener">
        Sign in in a new tab
      </a>
      , and this form keeps what you typed.
    </>
  );
}
