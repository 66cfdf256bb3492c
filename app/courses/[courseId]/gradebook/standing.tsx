import type { ReactNode } from "react";
import { Link } from "@/app/_ui/link";
import type { Column, StudentGrades } from "@/lib/course/gradebook/gradebook";
import { flagsOf } from "@/lib/course/gradebook/grid";
import { pointsText, sumPoints } from "@/lib/rules/points";
import type { CellState } from "@/lib/rules/totals";
import { FlagBadge } from "./flags";

export function percentFigure(percent: number | null): string {
  return percent === null ? "none yet" : `${percent.toFixed(2)}\u00a0%`;
}

function whyNoMark(state: CellState, { kind }: Column): string | null {
  if (state === "withheld") return "Not released";
  return state === "pending" ? (kind === "paper" ? "No mark yet" : "Not due yet") : null;
}

/** One student's total and all that makes it up. */
export function StandingView({
  standing,
  hrefOf,
}: {
  standing: StudentGrades;
  hrefOf(column: Column): string | undefined;
}): ReactNode {
  const { categories, columns, cells, percents, total, dropped } = standing;
  const weighed = sumPoints(categories.filter((_, index) => percents[index] !== null).map(({ weight }) => weight));
  return (
    <div className="max-w-3xl space-y-4">
      <section aria-label="Total so far" className="card">
        <p className="note">Total so far</p>
        <p className="text-3xl font-semibold">{percentFigure(total)}</p>
        <p className="note mt-1">
          An assignment counts once it is due or fully answered. Missing work counts as 0.
          {cells.some(({ state }) => state === "awaiting") &&
            " Work that awaits marking is left out until it is marked."}
          {total !== null &&
            weighed < 100 &&
            ` Categories with no marks yet are left out, so this rests on ${pointsText(weighed)}\u00a0% of the course.`}
        </p>
      </section>
      {categories.map(({ key, name, weight, dropLowest }, at) => (
        <section key={key} className="card">
          <div className="flex items-baseline justify-between gap-3">
            <h2 className="min-w-0">{name}</h2>
            <p className="shrink-0 font-medium">{percentFigure(percents[at] ?? null)}</p>
          </div>
          <p className="note">
            {weight}&nbsp;% of the total
            {dropLowest > 0 && `, without the lowest ${dropLowest === 1 ? "mark" : `${dropLowest} marks`}`}
          </p>
          <ul className="rows mt-2 empty:hidden">
            {columns.map((column, index) => {
              const [cell, href] = [cells[index], hrefOf(column)];
              if (!cell || column.categoryKey !== key) return null;
              return (
                <li key={column.id} className="flex flex-wrap items-center gap-x-2 gap-y-1 py-2">
                  <span className="mr-auto min-w-0">
                    {href ? (
                      <Link href={href} className="link">
                        {column.title}
                      </Link>
                    ) : (
                      column.title
                    )}
                  </span>
                  {flagsOf(cell, dropped.includes(index)).map((flag) => (
                    <FlagBadge key={flag} flag={flag} />
                  ))}
                  {cell.points === null ? (
                    <span className="note">{whyNoMark(cell.state, column)}</span>
                  ) : (
                    <span>
                      {pointsText(cell.points)} / {pointsText(column.worth)}
                    </span>
                  )}
                </li>
              );
            })}
          </ul>
        </section>
      ))}
    </div>
  );
}
