import { type ReactNode, useState } from "react";
import { Options } from "@/app/_ui/forms/options";
import { Link } from "@/app/_ui/link";
import { pointsText } from "@/lib/course/points";
import type { Direction, DryRun, PartRow, StudentRow } from "@/lib/course/regrade/dry-run";
import { Becomes, PartChangeLine } from "../part-change";

const AT_A_TIME = 25;

type Group = Direction | "stuck";

/** Those who lose points come first, as they most need a look. */
const GROUPS: Readonly<Record<Group, readonly [label: string, colour: string]>> = {
  down: ["Down", "text-bad"],
  up: ["Up", "text-good"],
  kept: ["Not lowered", "text-accent"],
  overridden: ["Override stays", "text-warn"],
  stuck: ["Not moved", "text-warn"],
  same: ["Same", "text-muted"],
};

function isIn(group: Group, { direction, stuck }: StudentRow): boolean {
  return group === "stuck" ? stuck : direction === group;
}

function evidence({ typed, referenceBefore, referenceAfter }: PartRow): string {
  const reference =
    referenceBefore && referenceAfter && referenceBefore !== referenceAfter
      ? `The reference was ${referenceBefore} and becomes ${referenceAfter}.`
      : referenceAfter && `The reference is ${referenceAfter}.`;
  return [typed?.trim() && `Typed ${typed}.`, reference].filter(Boolean).join(" ");
}

function Student({ row, outOf, href }: { row: StudentRow; outOf: number; href: string }): ReactNode {
  const { name, direction, before, after, attemptBefore, attemptAfter, parts } = row;
  const [label, colour] = GROUPS[direction];
  return (
    <details className="py-2">
      <summary>
        <span className="font-medium">{name}</span>{" "}
        <span className="float-right ml-3">
          <span className={`badge mr-2 ${colour}`}>{label}</span>{" "}
          {before === null || after === null ? (
            "No submission"
          ) : (
            <>
              {pointsText(before)}
              <Becomes />
              {pointsText(after)} / {pointsText(outOf)}
            </>
          )}
        </span>
      </summary>
      <div className="clear-both space-y-2 pt-2 pl-4 text-sm">
        {attemptBefore !== attemptAfter && (
          <p>
            Attempt {attemptAfter} will count in place of attempt {attemptBefore}.
          </p>
        )}
        {parts.map((part, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: labels can repeat, and the list never changes.
          <div key={index}>
            <PartChangeLine change={part} />
            <p className="text-muted">{evidence(part)}</p>
          </div>
        ))}
        <Link href={href} className="link inline-block" target="_blank" prefetch={false}>
          Their work, in a new tab
        </Link>
      </div>
    </details>
  );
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
  const listed = groups
    .filter(({ key }) => (group === "changed" ? key !== "same" && key !== "stuck" : key === group))
    .flatMap(({ rows }) => rows)
    .filter(({ name }) => name.toLowerCase().includes(search.trim().toLowerCase()));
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
        {listed.length === 0 && <p className="note py-2">Nobody.</p>}
        {listed.slice(0, most).map((row) => (
          <Student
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
