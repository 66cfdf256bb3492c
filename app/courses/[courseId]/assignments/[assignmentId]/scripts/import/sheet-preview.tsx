import type { ReactNode } from "react";
import { counted } from "@/app/_ui/words";
import type { ScriptsPreview, ScriptToImport } from "@/lib/course/scripts/sheet-import";
import { pointsText } from "@/lib/rules/points";
import { FoldedList, SkippedRows } from "../../../../gradebook/paper/[columnId]/preview-lists";

function Script({
  script: { name, earned, outOf, hasStaffParts, readings, replaces },
}: {
  script: ScriptToImport;
}): ReactNode {
  return (
    <li>
      <p className="flex justify-between gap-3 font-medium">
        <span className="min-w-0">{name}</span>
        <span className="shrink-0">
          {earned === null ? "No script" : `${pointsText(earned)} / ${pointsText(outOf)}`}
        </span>
      </p>
      <p className="text-muted">{readings.join(" · ")}</p>
      {hasStaffParts && <p className="text-muted">The parts that staff mark will add to this.</p>}
      {replaces.length > 0 && <p className="text-warn">Changes {replaces.join("; ")}.</p>}
    </li>
  );
}

export function SheetPreview({ preview }: { preview: ScriptsPreview }): ReactNode {
  const { scripts, unchanged, skipped, ignored, missing } = preview;
  const listed = (isNew: boolean): ReactNode[] =>
    scripts.filter((it) => (it.replaces.length === 0) === isNew).map((it) => <Script key={it.userId} script={it} />);
  return (
    <>
      <p>
        {counted(scripts.length, "script")} to save, {unchanged} the same as now, {counted(skipped.length, "row")}{" "}
        skipped.
      </p>
      {missing.length > 0 && (
        <p className="notice text-warn">
          The sheet has no column for {missing.join(", ")}. Those answers stay as they were entered, or else are blank.
        </p>
      )}
      {ignored.length > 0 && <p className="notice text-warn">These columns are not read: {ignored.join("; ")}.</p>}
      <SkippedRows skipped={skipped} />
      <FoldedList title="Entered before">{listed(false)}</FoldedList>
      <FoldedList title="New">{listed(true)}</FoldedList>
    </>
  );
}
