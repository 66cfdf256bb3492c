import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { CheckField, SelectField, TextField } from "@/app/_ui/forms/fields";
import { counted } from "@/app/_ui/words";
import type { Offer } from "@/lib/course/regrade/browse";
import type { RegradeRequest } from "@/lib/course/regrade/inputs";
import type { GivenNeed, OptionQuestion } from "@/lib/course/regrade/questions";
import type { Questions } from "./outcome";

/** An empty text is a choice not made. `how` is one of a fill's ways, or `=` and the given's old name. */
export type FillChoices = Record<string, { how?: string; text?: string }>;

const REMOVED = "removed";

export function fillsOf(choices: FillChoices): RegradeRequest["fills"] {
  const chosen = Object.entries(choices).flatMap(([name, { how, text = "" }]) =>
    how ? [[name, how.startsWith("=") ? { how: "renamed", text: how.slice(1) } : { how, text }]] : [],
  );
  return Object.fromEntries(chosen);
}

/** Each of `answers` is empty, `REMOVED`, or the place of the new wording among its question's `added`. */
export function optionPairsOf(
  questions: readonly OptionQuestion[],
  answers: readonly string[],
): RegradeRequest["optionPairs"] {
  const pairs = new Map<string, RegradeRequest["optionPairs"][string]>();
  questions.forEach(({ part, gone, added }, index) => {
    const answer = answers[index];
    if (answer)
      pairs.set(part, [...(pairs.get(part) ?? []), { from: gone, to: added[Number.parseInt(answer, 10)] ?? null }]);
  });
  return Object.fromEntries(pairs);
}

function waysToFill({ reasons, optional, hint }: GivenNeed, { goneGivens }: Offer): Record<string, string> {
  const has = (kind: string): boolean => reasons.some((reason) => reason.kind === kind);
  const anyValue = { value: "One value for all of them", draw: "Draw it for each, as the template does" };
  if (has("fixed")) return { "": "The new fixed value", keep: "The value that they read" };
  if (optional) return { "": "The value that they have", ...anyValue };
  return {
    "": "No new value",
    ...(has("unit") && {
      number: `The same number, ${hint ? `now in ${hint}` : "with no unit"}`,
      keep: "The same quantity, converted",
    }),
    ...anyValue,
    ...Object.fromEntries(goneGivens.map((old) => [`=${old.name}`, `Their own ${old.label} (${old.name})`])),
  };
}

function Need({ need, offer }: { need: GivenNeed; offer: Offer }): ReactNode {
  const { name, label, hint, reasons, optional } = need;
  const field = `${optional ? "optionalFills" : "fills"}.${name}`;
  const how = useWatch({ name: `${field}.how` });
  return (
    <div className="grid gap-3 sm:grid-cols-2">
      <SelectField
        name={`${field}.how`}
        label={`${label} (${name})`}
        options={waysToFill(need, offer)}
        hint={reasons.map(({ why, students }) => `${counted(students, "student")}. ${why}`).join(" ")}
      />
      {how === "value" && <TextField name={`${field}.text`} label={`Value of ${name}`} hint={hint} />}
    </div>
  );
}

function Group({ title, note, children }: { title: string; note: string; children: ReactNode }): ReactNode {
  return (
    <fieldset className="min-w-0 space-y-3">
      <legend className="font-semibold">{title}</legend>
      <p className="note">{note}</p>
      {children}
    </fieldset>
  );
}

/** What the last dry run asks. */
export function QuestionFields({ needs, optionQuestions, offer }: Questions & { offer: Offer }): ReactNode {
  const fields = (optional: boolean): ReactNode[] =>
    needs.filter((need) => need.optional === optional).map((need) => <Need key={need.name} {...{ need, offer }} />);
  const [required, optional] = [fields(false), fields(true)];
  return (
    <>
      {optionQuestions.length > 0 && (
        <Group
          title="Options that are gone"
          note="Whoever chose a reworded option has chosen its new wording. A removed option earns nothing."
        >
          {optionQuestions.map(({ part, label, gone, added }, index) => (
            <SelectField
              key={`${part} ${gone}`}
              name={`optionAnswers.${index}`}
              label={`${label}: what became of "${gone}"?`}
              options={{
                "": "Choose…",
                [REMOVED]: "It was removed",
                ...Object.fromEntries(added.map((text, at) => [`${at} reworded`, `It is reworded as "${text}"`])),
              }}
            />
          ))}
        </Group>
      )}
      {required.length > 0 && (
        <Group
          title="Givens that do not fit"
          note="A new value goes only to the students counted here. They did not have it when they answered."
        >
          {required}
          <CheckField
            name="leaveBehind"
            label="Leave the rest on the version that they have"
            hint="Anyone whose givens still do not fit is marked by their old version, with your choices for the parts."
          />
        </Group>
      )}
      {optional.length > 0 && (
        <Group
          title="Givens that differ"
          note="What the students counted here have submitted is marked with the value that you choose."
        >
          {optional}
        </Group>
      )}
    </>
  );
}
