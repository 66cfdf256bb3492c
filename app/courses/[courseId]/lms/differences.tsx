import type { ReactNode } from "react";
import { MOST_CELLS_LISTED } from "@/lib/course/lms/listed-cells";
import type { Difference, Grade, LinkStatus } from "@/lib/course/lms/status";
import { pointsText } from "@/lib/rules/points";

const CAUSES: Readonly<Record<Difference["why"], { title: string; advice: string }>> = {
  kept: {
    title: "Accepted by the LMS, but not shown",
    advice:
      "Moodle does this once a grade has been typed or imported there. Untick Override for it in the gradebook's Single view, then choose Send all again. An LMS's own late penalty or scaling also has this effect.",
  },
  changed: {
    title: "Changed in the LMS after it was sent",
    advice:
      "If the LMS is right, enter that mark here. If not, choose Send all again. In Moodle, untick Override for the grade first.",
  },
  own: {
    title: "Graded only in the LMS",
    advice: "Brakepoint has no score to send for these. Enter the mark here, or clear it there.",
  },
  lost: {
    title: "Lost by the LMS, and sent again",
    advice: "This happens when a student is unenrolled and enrolled again. There is nothing for you to do.",
  },
};

function gradeText(grade: Grade | null): string {
  return grade ? `${pointsText(grade.points)} of ${pointsText(grade.worth)}` : "blank";
}

export function Differences({ status: { differences, platformName } }: { status: LinkStatus }): ReactNode {
  if (differences.length === 0) return null;
  return (
    <section className="card space-y-4">
      <h2>Different in {platformName}</h2>
      {Object.entries(CAUSES).map(([cause, { title, advice }]) => {
        const alike = differences.filter(({ why }) => why === cause);
        if (alike.length === 0) return null;
        return (
          <div key={cause}>
            <h3 className="font-semibold">{title}</h3>
            <p className="note">{advice}</p>
            <ul className="rows">
              {alike.map(({ key, student, assignment, sent, held }) => (
                <li key={key} className="flex flex-wrap justify-between gap-x-4 py-2">
                  <span className="min-w-0">
                    <span className="font-medium">{student}</span> · {assignment}
                  </span>
                  <span>
                    Here: {gradeText(sent)} · <span className="text-warn">There: {gradeText(held)}</span>
                  </span>
                </li>
              ))}
            </ul>
          </div>
        );
      })}
      {differences.length === MOST_CELLS_LISTED && (
        <p className="note">Only the first {MOST_CELLS_LISTED} are shown.</p>
      )}
    </section>
  );
}
