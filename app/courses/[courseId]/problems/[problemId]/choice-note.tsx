import type { ReactNode } from "react";
import type { ChoiceRule } from "@/lib/course/submissions/marks-seen";
import type { SubmissionView } from "@/lib/course/submissions/progress";
import type { Answers } from "@/lib/parts/marks";
import type { FieldView } from "@/lib/views/problem";

const RULE_TEXTS = {
  first: "At a part with options, your first choice counts. Another choice earns points only with corrected working.",
  last: "At a part with options, the last choice that you submit counts.",
} as const;

interface Props {
  rule: ChoiceRule;
  fields: readonly FieldView[];
  answers: Answers;
  submissions: readonly SubmissionView[];
}

/** Says which choice counts, and warns when the form holds another. */
export function ChoiceNote({ rule, fields, answers, submissions }: Props): ReactNode {
  if (!rule) return null;
  const isChanged = fields.some(({ name, kind }) => {
    const submitted = submissions.map(({ parts }) => parts.find((part) => part.name === name)?.typed).findLast(Boolean);
    return kind === "options" && submitted && answers[name] && answers[name] !== submitted;
  });
  return (
    <p aria-live="polite" className={isChanged ? "text-sm font-medium text-warn" : "note"}>
      {RULE_TEXTS[rule]}
      {isChanged &&
        rule === "last" &&
        " You have changed one since. Submit again, because a draft does not replace it."}
    </p>
  );
}
