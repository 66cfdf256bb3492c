import type { ReactNode } from "react";
import { ChangeList } from "@/app/_ui/dry-run/change-list";
import type { DryRun, StudentRow } from "@/lib/course/regrade/dry-run";
import { GROUPS, type Group, StudentChange } from "./student-change";

function isIn(group: Group, { direction, stuck }: StudentRow): boolean {
  return group === "stuck" ? stuck : direction === group;
}

/** How many students gain and lose on each part. */
function ByPart({ students }: { students: readonly StudentRow[] }): ReactNode {
  const tally = new Map<string, { gain: number; lose: number }>();
  for (const { label, before, after } of students.flatMap(({ parts }) => parts)) {
    const change = (after?.earned ?? 0) - (before?.earned ?? 0);
    const { gain, lose } = tally.get(label) ?? { gain: 0, lose: 0 };
    tally.set(label, { gain: gain + Number(change > 0), lose: lose + Number(change < 0) });
  }
  if (tally.size === 0) return null;
  return (
    <table className="data mt-3 w-full max-w-xl">
      <thead>
        <tr>
          <th scope="col">Part</th>
          <th scope="col">Students who gain</th>
          <th scope="col">Students who lose</th>
        </tr>
      </thead>
      <tbody>
        {[...tally].map(([label, { gain, lose }]) => (
          <tr key={label}>
            <th scope="row">{label}</th>
            <td>{gain}</td>
            <td>{lose}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

interface Props {
  result: DryRun;
  courseId: string;
  assignmentId: string;
}

export function StudentChanges({ result: { students, points }, courseId, assignmentId }: Props): ReactNode {
  if (students.length === 0) return <p className="mt-3">Nobody has opened this problem, so no mark changes.</p>;
  const groups = Object.entries(GROUPS).map(([key, [label, colour]]) => ({
    key,
    label,
    colour,
    rows: students.filter((row) => isIn(key as Group, row)),
    isAside: key === "same" || key === "stuck",
  }));
  return (
    <ChangeList
      groups={groups}
      show={(row) => (
        <StudentChange row={row} outOf={points} href={`/courses/${courseId}/gradebook/${row.userId}/${assignmentId}`} />
      )}
    >
      <ByPart students={students} />
    </ChangeList>
  );
}
