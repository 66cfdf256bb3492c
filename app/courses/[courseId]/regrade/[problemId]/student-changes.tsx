import { type ReactNode, useState } from "react";
import { Options } from "@/app/_ui/forms/options";
import { searchFor } from "@/lib/course/gradebook/search";
import type { DryRun, StudentRow } from "@/lib/course/regrade/dry-run";
import { GROUPS, type Group, StudentChange } from "./student-change";

const AT_A_TIME = 25;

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
  const [{ group, search, most }, setView] = useState({ group: "changed", search: "", most: AT_A_TIME });
  if (students.length === 0) return <p className="mt-3">Nobody has opened this problem, so no mark changes.</p>;
  const groups = (Object.keys(GROUPS) as Group[]).map((key) => ({ key, rows: students.filter((it) => isIn(key, it)) }));
  const fits = searchFor(search);
  const listed = groups
    .filter(({ key }) => (group === "changed" ? key !== "same" && key !== "stuck" : key === group))
    .flatMap(({ rows }) => rows)
    .filter(({ name }) => fits(name));
  const shown = groups.filter(({ key, rows }) => rows.length > 0 || key === "up" || key === "down");
  return (
    <>
      <dl className="mt-4 flex flex-wrap gap-x-8 gap-y-2">
        {shown.map(({ key, rows }) => (
          <div key={key}>
            <dt className="note">{GROUPS[key][0]}</dt>
            <dd className={`text-2xl font-semibold ${rows.length > 0 ? GROUPS[key][1] : "text-muted"}`}>
              {rows.length}
            </dd>
          </div>
        ))}
      </dl>
      <ByPart students={students} />
      <div className="mt-4 grid max-w-xl gap-3 sm:grid-cols-2">
        <label className="text-sm font-medium">
          Show
          <select
            className="input mt-1"
            value={group}
            onChange={({ target }) => setView({ group: target.value, search, most: AT_A_TIME })}
          >
            <option value="changed">Everyone affected</option>
            <Options of={shown.map(({ key }) => [key, GROUPS[key][0]])} />
          </select>
        </label>
        <label className="text-sm font-medium">
          Find a student
          <input
            type="search"
            className="input mt-1"
            value={search}
            onChange={({ target }) => setView({ group, search: target.value, most: AT_A_TIME })}
          />
        </label>
      </div>
      <div className="rows mt-2">
        {listed.length === 0 && (
          <p className="note py-2">{group === "changed" && search === "" ? "No mark changes." : "Nobody fits."}</p>
        )}
        {listed.slice(0, most).map((row) => (
          <StudentChange
            key={row.userId}
            row={row}
            outOf={points}
            href={`/courses/${courseId}/gradebook/${row.userId}/${assignmentId}`}
          />
        ))}
      </div>
      {listed.length > most && (
        <button type="button" className="button small mt-2" onClick={() => setView({ group, search, most: most * 4 })}>
          Show more of the {listed.length}
        </button>
      )}
    </>
  );
}
