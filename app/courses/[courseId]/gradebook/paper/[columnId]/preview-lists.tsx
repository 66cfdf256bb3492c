import type { ReactNode } from "react";
import { counted } from "@/app/_ui/words";
import type { MarksPreview } from "@/lib/course/gradebook/marks-sheet";

const OPEN_UP_TO = 30;

export function FoldedList({ title, children }: { title: string; children: ReactNode[] }): ReactNode {
  if (children.length === 0) return null;
  return (
    <details open={children.length <= OPEN_UP_TO} className="text-sm">
      <summary className="py-1 font-medium">{title}</summary>
      <ul className="rows *:py-1">{children}</ul>
    </details>
  );
}

export function SkippedRows({ skipped }: Pick<MarksPreview, "skipped">): ReactNode {
  return (
    <FoldedList title="Skipped">
      {skipped.map(({ row, who, reason }) => (
        <li key={row}>
          Row {row}
          {who && `, ${who}`}: <span className="text-warn">{reason}</span>
        </li>
      ))}
    </FoldedList>
  );
}

export function PreviewLists({ preview }: { preview: MarksPreview }): ReactNode {
  const { studentColumn, markColumn, changes, unchanged, skipped, unmarked } = preview;
  if (studentColumn === undefined) return <p className="notice">No column names any of your students.</p>;
  if (markColumn === undefined || markColumn === studentColumn) {
    return <p className="notice">Choose the column that holds the marks.</p>;
  }
  if (preview.splitRow && preview.decimalComma === undefined) {
    return <p className="notice">Some rows have more cells than the header. Say how to read them.</p>;
  }
  return (
    <>
      <p>
        {counted(changes.length, "mark")} to save, {unchanged} the same as now, {counted(skipped.length, "row")}{" "}
        skipped.
      </p>
      <SkippedRows skipped={skipped} />
      <FoldedList title="To save">
        {changes.map(({ userId, name, before, after }) => (
          <li key={userId} className="flex justify-between gap-3">
            <span className="min-w-0">{name}</span>
            <span className="shrink-0">
              {after} {before && <span className="text-warn">in place of {before}</span>}
            </span>
          </li>
        ))}
      </FoldedList>
      {unmarked.length > 0 && (
        <details className="text-sm">
          <summary className="py-1 font-medium">Still without a mark: {counted(unmarked.length, "student")}</summary>
          {unmarked.join("; ")}
        </details>
      )}
    </>
  );
}
