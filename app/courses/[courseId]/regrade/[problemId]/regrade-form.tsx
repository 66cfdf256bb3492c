import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { FormProvider, useForm } from "react-hook-form";
import { CheckField, SelectField } from "@/app/_ui/forms/fields";
import type { RegradePage } from "@/lib/course/regrade/browse";
import type { RegradeRequest } from "@/lib/course/regrade/inputs";
import { Outcome, type Questions, type Target, useDryRun } from "./outcome";
import { type FillChoices, fillsOf, optionPairsOf, QuestionFields } from "./questions";

/** An empty text is a choice not made. */
interface Choices {
  version: string;
  parts: Record<string, string>;
  renames: Record<string, string>;
  optionAnswers: string[];
  fills: FillChoices;
  optionalFills: FillChoices;
  leaveBehind: boolean;
  neverLower: boolean;
}

const PART_OPTIONS = { "": "Mark it as usual", granted: "Give everyone its points", dropped: "Drop it" };

function requestOf(version: string, choices: Choices, { optionQuestions }: Questions): RegradeRequest {
  const made = <Value,>(all: Record<string, string>): Record<string, Value> =>
    Object.fromEntries(Object.entries(all).filter(([, choice]) => choice)) as Record<string, Value>;
  return {
    kind: "regrade",
    version,
    parts: made(choices.parts),
    renames: made(choices.renames),
    optionPairs: optionPairsOf(optionQuestions, choices.optionAnswers),
    fills: fillsOf(choices.fills),
    optionalFills: fillsOf(choices.optionalFills),
    leaveBehind: choices.leaveBehind,
    neverLower: choices.neverLower,
  };
}

export function RegradeForm({ opened, target }: { opened: RegradePage; target: Target }): ReactNode {
  const { offer, choices } = opened;
  const { version, options: parts, renames, goneParts } = offer;
  const router = useRouter();
  const form = useForm<Choices>({
    defaultValues: {
      version,
      parts,
      renames,
      optionAnswers: [],
      fills: {},
      optionalFills: {},
      leaveBehind: false,
      neverLower: false,
    },
  });
  const chosen = form.watch();
  const trial = useDryRun(target, (questions) => requestOf(version, chosen, questions));
  const oldParts = Object.fromEntries(goneParts.map(({ name, label }) => [name, `It was "${label}" (${name})`]));
  return (
    <>
      <FormProvider {...form}>
        <form method="post" aria-label="Choices" className="card" onSubmit={form.handleSubmit(trial.start)}>
          <fieldset disabled={trial.busy} className="max-w-3xl space-y-5">
            <div onChange={() => router.replace(`?version=${encodeURIComponent(form.getValues("version"))}`)}>
              <SelectField
                name="version"
                label="Move to"
                options={Object.fromEntries(choices.map(({ key, label }) => [key, label]))}
                hint={
                  choices.length > 1
                    ? "Students keep their numbers, and what they typed is marked again."
                    : "To correct a formula, publish a new version under Templates. For a problem of the bank, copy it there first."
                }
              />
            </div>
            <fieldset>
              <legend className="font-semibold">Parts</legend>
              <p className="note">
                A part that you give is earned by every submission, past and future. A dropped part's points are shared
                among the others.
              </p>
              <div className="mt-2 grid gap-3 sm:grid-cols-2">
                {offer.parts.map(({ name, label, earns, isNew }) => (
                  <div key={name} className="min-w-0 space-y-2 empty:hidden">
                    {earns && <SelectField name={`parts.${name}`} label={label} options={PART_OPTIONS} />}
                    {isNew && goneParts.length > 0 && (
                      // Another old part has other options, so what was said of them no longer holds.
                      <div
                        onChange={() =>
                          form.setValue(
                            "optionAnswers",
                            chosen.optionAnswers.map(() => ""),
                          )
                        }
                      >
                        <SelectField
                          name={`renames.${name}`}
                          label={`Is "${label}" an old part renamed?`}
                          options={{ "": "No, it is new", ...oldParts }}
                        />
                      </div>
                    )}
                  </div>
                ))}
              </div>
            </fieldset>
            <CheckField
              name="neverLower"
              label="Never lower a mark"
              hint="Each submission made so far keeps at least the score that it has now."
            />
            <QuestionFields {...trial.questions} offer={offer} />
            <button type="submit" className="button primary" disabled={chosen.version !== version}>
              Dry run
            </button>
          </fieldset>
        </form>
      </FormProvider>
      <Outcome {...{ trial, target }} submit="Apply the regrade" />
    </>
  );
}
