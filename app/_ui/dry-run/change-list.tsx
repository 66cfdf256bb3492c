import { Fragment, type ReactNode, useState } from "react";
import { searchFor } from "@/lib/support/search";
import { Options } from "../forms/options";

const AT_A_TIME = 25;
const READ_AT_A_GLANCE = 3;
const AFFECTED = "affected";

export interface ChangeGroup<Row> {
  key: string;
  label: string;
  colour: string;
  rows: readonly Row[];
  /** Its students are listed only when the group is chosen. */
  isAside?: boolean;
}

interface Props<Row> {
  groups: readonly ChangeGroup<Row>[];
  show(row: Row): ReactNode;
  /** Goes between the counts and the list. */
  children?: ReactNode;
}

/** The students of a dry run: how many go up and down, and a list that can be searched. */
export function ChangeList<Row extends { userId: string; name: string }>({
  groups,
  show,
  children,
}: Props<Row>): ReactNode {
  const [{ group, search, most }, setView] = useState({ group: AFFECTED, search: "", most: AT_A_TIME });
  const fits = searchFor(search);
  const listed = groups
    .filter(({ key, isAside }) => (group === AFFECTED ? !isAside : key === group))
    .flatMap(({ rows }) => rows)
    .filter(({ name }) => fits(name));
  const shown = groups.filter(({ key, rows }) => rows.length > 0 || key === "up" || key === "down");
  const isShort = groups.every(({ rows, isAside }) => rows.length <= (isAside ? 0 : READ_AT_A_GLANCE));
  return (
    <>
      <dl className="mt-4 flex flex-wrap gap-x-8 gap-y-2">
        {shown.map(({ key, label, colour, rows }) => (
          <div key={key}>
            <dt className="note">{label}</dt>
            <dd className={`text-2xl font-semibold ${rows.length > 0 ? colour : "text-muted"}`}>{rows.length}</dd>
          </div>
        ))}
      </dl>
      {children}
      <div hidden={isShort} className="mt-4 grid max-w-xl gap-3 sm:grid-cols-2">
        <label className="text-sm font-medium">
          Show
          <select
            className="input mt-1"
            value={group}
            onChange={({ target }) => setView({ group: target.value, search, most: AT_A_TIME })}
          >
            <option value={AFFECTED}>Everyone affected</option>
            <Options of={shown.map(({ key, label }) => [key, label])} />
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
          <p className="note py-2">{group === AFFECTED && search === "" ? "No mark changes." : "Nobody fits."}</p>
        )}
        {listed.slice(0, most).map((row) => (
          <Fragment key={row.userId}>{show(row)}</Fragment>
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
