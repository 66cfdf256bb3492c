import type { ReactNode } from "react";
import { Link } from "@/app/_ui/link";
import type { MarkEvent } from "@/db/queries/audit-events";
import { markText } from "@/lib/course/gradebook/mark-text";
import type { History } from "@/lib/course/marks/history";
import { percentText, pointsText } from "@/lib/rules/points";
import type { PaperMark } from "@/lib/rules/totals";
import { timeText } from "@/lib/support/time-text";

/** An edit can move a mark, what it is out of, and the total. */
function recalculation({ before = null, after = null, outOf, total }: MarkEvent["details"]): string {
  const mark = (points: PaperMark | null, worth?: number | null): string =>
    points === null ? "no mark" : `${markText(points)} of ${pointsText(worth ?? 0)}`;
  const percent = (share: number | null): string => (share === null ? "none" : percentText(share / 100));
  const [from, to] = [mark(before, outOf?.[0]), mark(after, outOf?.[1])];
  const moves = [
    from !== to && `the mark from ${from} to ${to}`,
    total && total[0] !== total[1] && `the total from ${percent(total[0])} to ${percent(total[1])}`,
  ];
  return moves.filter(Boolean).join(", and ") || "how the mark counts";
}

function deedOf({ action, details }: MarkEvent): string {
  const { before = null, after = null } = details;
  const change = `from ${markText(before) || "no mark"} to ${markText(after) || "no mark"}`;
  return {
    "mark.overridden": `overrode the mark, ${change}`,
    "mark.restored": `took the override away, ${change}`,
    "student.excused": "excused the student",
    "student.unexcused": "ended the excusal",
    "paper.marked": `changed the mark ${change}`,
    "mark.regraded": `regraded the problem, ${change}`,
    "mark.recalculated": `changed ${recalculation(details)}`,
    "variant.replaced": `gave a fresh variant, ${change}`,
    "script.entered": `entered answers from a paper script, ${change}`,
    "work.marked": `marked the work, ${change}`,
    "attempt.added": "gave another attempt",
  }[action];
}

/** With `base`, each entry also names its student and leads to them. */
export function HistoryList({
  history,
  timeZone,
  base,
}: {
  history: History;
  timeZone: string;
  base?: string;
}): ReactNode {
  return (
    <ol className="rows text-sm">
      {history.entries.map((entry) => (
        <li key={entry.id} className="py-2">
          <p className="flex flex-wrap justify-between gap-x-4">
            <span className="min-w-0 font-medium">
              {base && (
                <>
                  <Link href={`${base}/${entry.subjectId}`} className="link">
                    {entry.student}
                  </Link>
                  {" · "}
                </>
              )}
              {entry.details.title}
            </span>
            <span className="text-muted">{timeText(timeZone, entry.at)}</span>
          </p>
          <p>
            {entry.by ?? "An upgrade"} {deedOf(entry)}.
          </p>
          {entry.details.reason && <p className="text-muted">Reason: {entry.details.reason}</p>}
          {entry.details.comment && <p className="whitespace-pre-line text-muted">Comment: {entry.details.comment}</p>}
        </li>
      ))}
    </ol>
  );
}

export function HistoryCard({ history, timeZone }: { history: History; timeZone: string }): ReactNode {
  return (
    <section aria-labelledby="history" className="card mt-4">
      <h2 id="history">History</h2>
      {history.entries.length === 0 && <p className="note">Staff have changed nothing here.</p>}
      <HistoryList history={history} timeZone={timeZone} />
      {history.more && <p className="note">Older changes are in the gradebook's History.</p>}
    </section>
  );
}
