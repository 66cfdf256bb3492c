import { defaultRangeExtractor, type Range, useVirtualizer } from "@tanstack/react-virtual";
import { type ReactNode, useCallback, useLayoutEffect, useRef } from "react";
import type { Grid, GridView } from "@/lib/course/gradebook/grid";
import { MarksRow, ROW_HEIGHT } from "./marks-row";
import { stopAt, useGridFocus } from "./use-grid-focus";

interface Props {
  base: string;
  grid: Grid;
  view: GridView;
  onSort(column: number): void;
}

/** Where the grid was last scrolled to, so that coming back from a student's work finds the same rows. */
let lastScroll = { shown: "", top: 0, left: 0 };

function headingsOf({ columns, categories }: Grid): { key: string; title: string; note: string }[] {
  return [
    { key: "student", title: "Student", note: "" },
    { key: "total", title: "Total", note: "%" },
    ...columns.map(({ id, title, worth, withheld }) => ({
      key: id,
      title,
      note: `of ${worth}${withheld ? ", withheld" : ""}`,
    })),
    ...categories.map(({ key, name, weight }) => ({ key: `in ${key}`, title: name, note: `%, weight ${weight}` })),
  ];
}

/** Stands in for rows that are out of sight. */
function gap(key: string, rows: number): ReactNode {
  return rows > 0 && <tr key={key} aria-hidden style={{ height: rows * ROW_HEIGHT }} />;
}

export function MarksGrid({ base, grid, view, onSort }: Props): ReactNode {
  const { rows, columns } = grid;
  const headings = headingsOf(grid);
  const frame = useRef<HTMLDivElement>(null);
  const { active, ...handlers } = useGridFocus(frame, [rows.length, headings.length - 1]);
  const [activeRow, activeColumn] = active;
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => frame.current,
    estimateSize: () => ROW_HEIGHT,
    initialRect: { width: 1100, height: 400 },
    overscan: 4,
    rangeExtractor: useCallback(
      (range: Range) =>
        [...new Set([...defaultRangeExtractor(range), Math.max(0, activeRow - 1)])].sort((a, b) => a - b),
      [activeRow],
    ),
  });
  const drawn = virtualizer.getVirtualItems().map(({ index }) => index);
  const shown = JSON.stringify([base, view]);
  useLayoutEffect(() => {
    if (lastScroll.shown === shown) frame.current?.scrollTo(lastScroll.left, lastScroll.top);
  }, [shown]);

  return (
    <div
      ref={frame}
      onScroll={({ currentTarget: { scrollTop: top, scrollLeft: left } }) => {
        lastScroll = { shown, top, left };
      }}
      className="relative max-h-[max(20rem,100dvh-20rem)] scroll-pt-20 scroll-pl-32 overflow-auto rounded-lg border bg-paper [overflow-anchor:none] sm:scroll-pl-56"
    >
      <table
        // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: a table whose cells take focus is a grid.
        role="grid"
        aria-label="Marks"
        aria-rowcount={rows.length + 1}
        className="w-full table-fixed border-separate border-spacing-0 text-sm **:-outline-offset-2"
        {...handlers}
      >
        <thead>
          <tr aria-rowindex={1}>
            {headings.map(({ key, title, note }, index) => (
              <th
                key={key}
                scope="col"
                aria-sort={view.sort !== index ? undefined : view.descending ? "descending" : "ascending"}
                className={`sticky top-0 border-b border-edge bg-desk p-0 font-medium ${index === 0 ? "left-0 z-30 w-32 border-r sm:w-56" : index === 1 ? "z-20 w-20" : "z-20 w-32"}`}
              >
                <button
                  type="button"
                  title={title}
                  className={`flex h-19 w-full cursor-pointer flex-col justify-end px-3 pb-2 hover:text-accent ${index === 0 ? "text-left" : "items-end text-right"}`}
                  onClick={() => onSort(index)}
                  {...stopAt(0, index, activeRow === 0 ? activeColumn : undefined)}
                >
                  <span className="line-clamp-2 max-w-full">{title}</span>{" "}
                  <span className="min-h-4 text-xs font-normal whitespace-nowrap text-muted">
                    {note}
                    {view.sort === index && <span aria-hidden> {view.descending ? "▼" : "▲"}</span>}
                  </span>
                </button>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {drawn.flatMap((index, at) => {
            const row = rows[index];
            return [
              gap(`above ${index}`, index - (drawn[at - 1] ?? -1) - 1),
              row && (
                <MarksRow
                  key={row.id}
                  {...{ base, columns, row }}
                  place={index + 1}
                  activeColumn={activeRow === index + 1 ? activeColumn : undefined}
                />
              ),
            ];
          })}
          {gap("below", rows.length - 1 - (drawn.at(-1) ?? -1))}
        </tbody>
      </table>
    </div>
  );
}
