"use client";

import { useSearchParams } from "next/navigation";
import { type ReactNode, useEffect, useMemo, useState } from "react";
import { SectionOptions } from "@/app/_ui/forms/options";
import { useHydrated } from "@/app/_ui/forms/use-hydrated";
import { EmptyState } from "@/app/_ui/layout";
import { counted } from "@/app/_ui/words";
import { type Grid, type GridView, rowsInView } from "@/lib/course/gradebook/grid";
import { Legend } from "./flags";
import { MarksGrid } from "./marks-grid";

/** By gradebook. Only effects write here, so it stays empty on the server. */
const lastViews = new Map<string, string>();

/** The view is kept in the address for the browser's Back. A plain link finds the last section and order. */
function useView(base: string, sections: readonly string[]): [GridView, (change: Partial<GridView>) => void] {
  const given = useSearchParams();
  const address = given.size > 0 ? given : new URLSearchParams(lastViews.get(base));
  const [view, setView] = useState<GridView>({
    search: address.get("search") ?? "",
    section: sections.find((section) => section === address.get("section")) ?? "",
    sort: Number(address.get("sort")) || 0,
    descending: address.has("descending"),
  });
  useEffect(() => {
    const url = new URL(window.location.href);
    for (const [name, value] of Object.entries(view)) {
      if (value) url.searchParams.set(name, String(value));
      else url.searchParams.delete(name);
    }
    if (url.href !== window.location.href) window.history.replaceState(null, "", url);
    url.searchParams.delete("search");
    lastViews.set(base, url.search);
  }, [base, view]);
  return [view, (change) => setView({ ...view, ...change })];
}

export function GradebookView({ base, grid }: { base: string; grid: Grid }): ReactNode {
  const sections = useMemo(
    () =>
      [...new Set(grid.rows.flatMap(({ section }) => section ?? []))].sort((a, b) =>
        a.localeCompare(b, "en", { numeric: true }),
      ),
    [grid],
  );
  const [view, change] = useView(base, sections);
  const rows = useMemo(() => rowsInView(grid.rows, view), [grid, view]);
  const all = counted(grid.rows.length, "student");
  return (
    <>
      <fieldset disabled={!useHydrated()} className="mb-3 flex flex-wrap items-center gap-2 print:hidden">
        <input
          type="search"
          aria-label="Search students"
          placeholder="Name, ID or email"
          className="input max-w-72 flex-1 basis-40"
          value={view.search}
          onChange={(event) => change({ search: event.target.value })}
        />
        {grid.rows.some(({ section }) => section !== grid.rows[0]?.section) && (
          <select
            aria-label="Section"
            className="input w-36 sm:w-48"
            value={view.section}
            onChange={(event) => change({ section: event.target.value })}
          >
            <SectionOptions sections={sections} />
          </select>
        )}
        <p role="status" className="note ml-auto">
          {rows.length === grid.rows.length ? all : `${rows.length} of ${all}`}
        </p>
      </fieldset>
      {rows.length === 0 ? (
        <EmptyState title="Nobody fits">Try fewer letters, or another section.</EmptyState>
      ) : (
        <MarksGrid
          base={base}
          grid={{ ...grid, rows }}
          view={view}
          onSort={(sort) => change({ sort, descending: sort === view.sort && !view.descending })}
        />
      )}
      <div className="mt-3 flex flex-wrap justify-between gap-x-6 gap-y-1">
        <Legend />
        <p className="note max-sm:hidden print:hidden">Arrow keys move, Enter opens, and a heading sorts.</p>
      </div>
    </>
  );
}
