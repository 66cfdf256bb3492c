import type { ReactNode } from "react";
import { Link } from "@/app/_ui/link";
import { Markup } from "@/app/_ui/markup";
import { FieldLabel } from "@/app/_ui/problem/field-label";
import { SolutionBody } from "@/app/_ui/problem/solution";
import { Statement } from "@/app/_ui/problem/statement";
import { Submissions } from "@/app/_ui/problem/submissions";
import HandedIn from "@/app/_ui/problem/uploads/handed-in";
import type { ReviewedVariant } from "@/lib/course/gradebook/student-work";
import { atPart, textsOf } from "@/lib/rules/drafts";
import { percentText } from "@/lib/rules/points";
import { timeText } from "@/lib/support/time-text";
import { deskHref } from "../../../marking/addresses";

export function VariantReview({
  courseId,
  variant,
  timeZone,
}: {
  courseId: string;
  variant: ReviewedVariant;
  timeZone: string;
}): ReactNode {
  const { problem, solution, reference, progress, help, draft, working, override, retiredAt, problemId } = variant;
  return (
    <div className="rows mt-2">
      {retiredAt && (
        <p className="notice mt-4">
          An earlier variant, replaced {timeText(timeZone, retiredAt)}. It no longer counts.
        </p>
      )}
      {help.length > 0 && (
        <div className="py-3 text-sm">
          <p className="font-medium">Had guided help with</p>
          <ul>
            {help.map(({ label, cost, afterAttempt }) => (
              <li key={label}>
                {label}, before attempt {afterAttempt + 1}:{" "}
                {cost > 0 ? `costs ${percentText(cost)} of the part` : "free"}
              </li>
            ))}
          </ul>
        </div>
      )}
      {progress.submissions.length > 0 ? (
        <Submissions
          progress={progress}
          reference={reference}
          superseded={!!(override ?? retiredAt)}
          below={(part, attempt) =>
            !retiredAt && (
              <Link href={deskHref({ courseId, problemId, part }, { variantId: variant.id, attempt })} className="link">
                Open for marking
              </Link>
            )
          }
        />
      ) : (
        <p className="note py-3">Nothing submitted.</p>
      )}
      {working && (
        <div className="space-y-2 py-3 text-sm">
          <p className="font-medium">Working, last changed {timeText(timeZone, working.savedAt)}</p>
          <HandedIn handIn="files" answer={working.files} />
        </div>
      )}
      {draft && (
        <details className="py-3">
          <summary className="font-medium">
            Draft not submitted, saved {timeText(timeZone, draft.savedAt, "seconds")}
          </summary>
          <ul className="mt-2 space-y-1 text-sm">
            {problem.fields.map(({ name, label, ...field }) =>
              field.kind === "written" ? (
                <li key={name}>
                  {label}:{" "}
                  {textsOf(draft, name).map((answer) => (
                    <HandedIn key={answer} handIn={field.handIn} answer={answer} />
                  ))}
                </li>
              ) : (
                <li key={name}>
                  {label}: <span className="font-mono">{atPart(draft.answers, name) || "–"}</span>{" "}
                  {atPart(draft.alternatives, name)?.map((text) => (
                    <span key={text}>
                      or, from another device, <span className="font-mono">{text}</span>{" "}
                    </span>
                  ))}
                  <span className="text-muted">(reference {reference[name]})</span>
                </li>
              ),
            )}
          </ul>
        </details>
      )}
      <details className="py-3">
        <summary className="font-medium">The student's variant</summary>
        <div className="mt-3 max-w-3xl">
          <Statement problem={problem} />
          {problem.fields
            .filter(({ beforeHtml, labelHtml }) => beforeHtml ?? labelHtml)
            .map((field) => (
              <div key={field.name} className="mt-2">
                {field.beforeHtml && <Markup as="div" className="prose" html={field.beforeHtml} />}
                <p className="text-sm font-medium">
                  <FieldLabel view={field} />
                </p>
              </div>
            ))}
        </div>
      </details>
      <details className="pt-3">
        <summary className="font-medium">Worked solution</summary>
        <SolutionBody solution={solution} />
      </details>
    </div>
  );
}
