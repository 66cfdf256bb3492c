import type { ReactNode } from "react";
import { ActionButton } from "@/app/_ui/forms/action-button";
import { EmptyState, Scroller } from "@/app/_ui/layout";
import { Link } from "@/app/_ui/link";
import type { Course } from "@/lib/course/access/roles";
import { type LinkStatus, MOST_TROUBLES_LISTED } from "@/lib/course/lms/status";
import { timeText } from "@/lib/support/time-text";
import { retry } from "./actions";
import { Sending } from "./live";

const COUNTS = [
  ["sent", "Sent"],
  ["pending", "Pending"],
  ["withheld", "Withheld"],
  ["refused", "Refused"],
] as const;

interface Props {
  status: LinkStatus;
  course: Course;
}

export function Grades({ status: { columns, withoutColumn, isCatchingUp, platformName }, course }: Props): ReactNode {
  return (
    <section className="card space-y-3">
      <h2>Grades {(isCatchingUp || columns.some(({ pending }) => pending > 0)) && <Sending />}</h2>
      {columns.length === 0 ? (
        <EmptyState title="No assignment has a column in the LMS yet">
          Add one in {platformName} with Brakepoint as its external tool. Then open it once, or sync the roster.
        </EmptyState>
      ) : (
        <>
          <p className="note">
            A score is sent whenever it changes. A withheld one waits until its student can see it.
          </p>
          <Scroller label="Scores by assignment">
            <table className="data w-full max-sm:text-xs max-sm:[&_:is(th,td)]:px-1">
              <thead>
                <tr>
                  <th scope="col">Assignment</th>
                  {COUNTS.map(([name, label]) => (
                    <th key={name} scope="col" className="text-right">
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
                        className={`text-right ${name === "refused" && column.refused > 0 ? "font-medium text-bad" : ""}`}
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
          <p className="notice border-l-warn">
            <strong>Missing work is not sent.</strong> It counts as 0 here but stays blank in {platformName}, whose
            total can then be higher. Paper exams are not sent either. Before final grades, enter the zeros and paper
            marks there, or import a file from{" "}
            <Link href={`/courses/${course.id}/gradebook/export`} className="link">
              Export
            </Link>
            , which has both.
          </p>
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
      <p className="note">A refused score is tried again only when it changes, or when you ask.</p>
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
      {troubles.length === MOST_TROUBLES_LISTED && (
        <p className="note">Only the first {MOST_TROUBLES_LISTED} are shown.</p>
      )}
    </section>
  );
}
