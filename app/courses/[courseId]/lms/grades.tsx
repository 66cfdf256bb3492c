import type { ReactNode } from "react";
import { ActionButton } from "@/app/_ui/forms/action-button";
import { EmptyState, Scroller } from "@/app/_ui/layout";
import type { Course } from "@/lib/course/access/roles";
import { MOST_CELLS_LISTED } from "@/lib/course/lms/listed-cells";
import type { LinkStatus } from "@/lib/course/lms/status";
import { timeText } from "@/lib/support/time-text";
import { compare, resend, retry } from "./actions";
import { Working } from "./live";

const COUNTS = [
  ["sent", "Sent"],
  ["pending", "Pending"],
  ["withheld", "Withheld"],
  ["refused", "Refused"],
  ["different", "Differ"],
] as const;

interface Props {
  status: LinkStatus;
  course: Course;
}

export function Grades({ status, course }: Props): ReactNode {
  const { columns, withoutColumn, isCatchingUp, isComparing, comparedAt, compareProblems, platformName } = status;
  const isSending = isCatchingUp || columns.some(({ pending }) => pending > 0);
  // A phone has no room for counts that are all 0.
  const shown = (name: (typeof COUNTS)[number][0]): string =>
    name === "sent" || columns.some((column) => column[name] > 0) ? "text-right" : "text-right max-sm:hidden";
  return (
    <section className="card space-y-3">
      <h2>Grades {(isSending || isComparing) && <Working>{isSending ? "Sending…" : "Comparing…"}</Working>}</h2>
      {columns.length === 0 ? (
        <EmptyState title="No assignment has a column in the LMS yet">
          Add one in {platformName} with Brakepoint as its external tool. Then open it once, or sync the roster.
        </EmptyState>
      ) : (
        <>
          <p className="note">
            A score is sent whenever it changes. A withheld one waits until its student can see it. Change marks here,
            not in {platformName}: a grade that is typed or imported there can hide later scores. Paper exams are not
            sent.
          </p>
          <Scroller label="Scores by assignment">
            <table className="data w-full max-sm:text-xs max-sm:[&_:is(th,td)]:px-1">
              <thead>
                <tr>
                  <th scope="col">Assignment</th>
                  {COUNTS.map(([name, label]) => (
                    <th key={name} scope="col" className={shown(name)}>
                      {label}
                    </th>
                  ))}
                </tr>
              </thead>
              <tbody>
                {columns.map((column) => (
                  <tr key={column.assignmentId}>
                    <th scope="row">{column.title}</th>
                    {COUNTS.map(([name]) => (
                      <td
                        key={name}
                        className={`${shown(name)} ${(name === "refused" || name === "different") && column[name] > 0 ? "font-medium text-bad" : ""}`}
                      >
                        {column[name]}
                      </td>
                    ))}
                  </tr>
                ))}
              </tbody>
            </table>
          </Scroller>
          {withoutColumn.length > 0 && (
            <p className="note">
              Not sent, for lack of a column in {platformName}: {withoutColumn.join("; ")}.
            </p>
          )}
          {compareProblems.length > 0 && (
            <p className="notice border-l-warn">
              <strong>Grades could not be read back,</strong> so one that is sent may not show in {platformName}.{" "}
              {compareProblems.join(" ")} If its activity was deleted, sync the roster. Otherwise ask the LMS's
              administrator to let Brakepoint read results.
            </p>
          )}
          <div className="flex flex-wrap items-center gap-2">
            <ActionButton action={compare} input={{ courseId: course.id }}>
              Compare now
            </ActionButton>
            <ActionButton
              action={resend}
              input={{ courseId: course.id }}
              confirm={`Send every score again? This can replace grades that were changed in ${platformName}.`}
            >
              Send all again
            </ActionButton>
            <span className="note">
              {comparedAt ? `Last compared ${timeText(course.timeZone, comparedAt)}.` : "Not compared yet."}
            </span>
          </div>
        </>
      )}
    </section>
  );
}

export function Troubles({ status: { troubles }, course }: Props): ReactNode {
  if (troubles.length === 0) return null;
  return (
    <section className="card space-y-3">
      <h2>Not delivered</h2>
      <p className="note">
        A refused score is tried again when it changes, when its student opens the link, and every few hours.
      </p>
      <ActionButton action={retry} input={{ courseId: course.id }}>
        Try again now
      </ActionButton>
      <ul className="rows">
        {troubles.map(({ key, student, assignment, problem, nextTry }) => (
          <li key={key} className="py-2">
            <span className="font-medium">{student}</span> · {assignment}{" "}
            <span className={`badge ${nextTry ? "text-warn" : "text-bad"}`}>{nextTry ? "Pending" : "Refused"}</span>
            <span className="note block">
              {problem} {nextTry && `Next try: ${timeText(course.timeZone, nextTry)}.`}
            </span>
          </li>
        ))}
      </ul>
      {troubles.length === MOST_CELLS_LISTED && <p className="note">Only the first {MOST_CELLS_LISTED} are shown.</p>}
    </section>
  );
}
