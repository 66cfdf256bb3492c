import type { ReactNode } from "react";
import { Link } from "@/app/_ui/link";
import { counted } from "@/app/_ui/words";
import type { ExportCheck } from "@/lib/course/gradebook/export";
import { LAYOUTS, type Lms } from "@/lib/files/gradebook/layouts";
import { ColumnChoice } from "./column-choice";

const LISTED_OPEN_UP_TO = 10;

const ADVICE: Readonly<Record<Lms, string>> = {
  canvas:
    "Canvas fills the assignment that has the same title, and asks about any other. It does not scale marks, so an assignment that it already has must be out of the same points as here.",
  moodle: "In Moodle's import, map users by email address, and each column to a grade item with the same maximum.",
  blackboard:
    "To fill a column that Blackboard already has, give the number after the | in its heading in a file downloaded from there. Without one, Blackboard adds a column.",
  brightspace: "Brightspace fills the grade item that has the same name, and can make any other as you import.",
};

interface Props {
  lms: Lms;
  route: string;
  check: ExportCheck;
  /** The assignments whose marks go to the LMS through the course's link. */
  sentIds: readonly string[];
  offersSent: boolean;
}

export function LmsExport({ lms, route, check, sentIds, offersSent }: Props): ReactNode {
  const { name } = LAYOUTS[lms];
  const { columns, included, leftOut, byNameOnly, blankedExcusals, awaiting } = check;
  const sent = columns.filter(({ id }) => sentIds.includes(id));
  const offered = offersSent ? columns : columns.filter((column) => !sent.includes(column));
  const warning = sent.length > 0 && (
    <p className="notice border-l-warn">
      Brakepoint sends these to the LMS itself{!offersSent && ", so they are left out"}:{" "}
      {sent.map(({ title }) => title).join("; ")}. Do not import them into the same columns. Moodle would stop showing
      later scores, and Canvas would not scale the marks.{" "}
      {!offersSent && (
        <Link href={`?to=${lms}&linked=include`} scroll={false} className="link">
          Offer them anyway
        </Link>
      )}
    </p>
  );
  if (warning && offered.length === 0) return <div className="mt-4">{warning}</div>;
  return (
    <div className="mt-4 space-y-3 border-t pt-4">
      <p>
        {included === 0
          ? `There is no student to put in a file for ${name}.`
          : `The file has ${counted(included, "student")}. ${ADVICE[lms]}`}
      </p>
      {leftOut.length > 0 && (
        <div className="notice border-l-warn">
          <p className="font-medium">
            Left out, as {name} could not find them: {counted(leftOut.length, "student")}
          </p>
          <p>
            An instructor can import a roster with their details under People. Or enter their marks in {name} by hand.
          </p>
          <details open={leftOut.length <= LISTED_OPEN_UP_TO}>
            <summary className="py-1">Who they are, and what they lack</summary>
            <ul>
              {leftOut.map((student) => (
                <li key={student.id}>
                  {student.name}: <span className="text-muted">{student.reason}</span>
                </li>
              ))}
            </ul>
          </details>
        </div>
      )}
      {byNameOnly.length > 0 && (
        <p className="notice border-l-warn">
          These have no ID or login here, so {name} goes by their names. Check them as you import:{" "}
          {byNameOnly.join("; ")}.
        </p>
      )}
      {included > 0 && blankedExcusals > 0 && (
        <p className="notice border-l-warn">
          This format cannot say "excused", so it has a blank for {counted(blankedExcusals, "excused mark")}. Excuse
          them in {name} as well.
        </p>
      )}
      {awaiting > 0 && (
        <p className="notice border-l-warn">
          {counted(awaiting, "mark is", "marks are")} blank in the file, since the work awaits marking.
        </p>
      )}
      {warning}
      {included > 0 && (
        <ColumnChoice action={`${route}/${lms}`} name={name} columns={offered} numbered={lms === "blackboard"} />
      )}
    </div>
  );
}
