import type { ReactNode } from "react";
import { Becomes } from "@/app/_ui/dry-run/becomes";
import { Link } from "@/app/_ui/link";
import { counted } from "@/app/_ui/words";
import type { Direction, PartRow, StudentRow } from "@/lib/course/regrade/dry-run";
import { pointsText } from "@/lib/rules/points";
import { PartChangeLine } from "../part-change";
import { ReadingLine } from "./reading-changes";

export type Group = Direction | "stuck";

/** Those who lose points come first, as they most need a look. */
export const GROUPS: Readonly<Record<Group, readonly [label: string, colour: string]>> = {
  down: ["Down", "text-bad"],
  up: ["Up", "text-good"],
  kept: ["Not lowered", "text-accent"],
  overridden: ["Override stays", "text-warn"],
  stuck: ["Not moved", "text-warn"],
  same: ["Same", "text-muted"],
};

function evidence({ typed, referenceBefore, referenceAfter }: PartRow): string {
  const reference =
    referenceBefore && referenceAfter && referenceBefore !== referenceAfter
      ? `The reference was ${referenceBefore} and becomes ${referenceAfter}.`
      : referenceAfter && `The reference is ${referenceAfter}.`;
  return [typed?.trim() && `Typed ${typed}.`, reference].filter(Boolean).join(" ");
}

/** One student in a dry run, which opens to each part that changes. */
export function StudentChange({ row, outOf, href }: { row: StudentRow; outOf: number; href: string }): ReactNode {
  const { name, direction, before, after, attemptBefore, attemptAfter, attemptsBack, givens, parts } = row;
  const [label, colour] = GROUPS[direction];
  return (
    <details className="py-2">
      <summary className="after:clear-both after:block">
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
      <div className="space-y-2 pt-2 pl-4 text-sm">
        {attemptBefore !== attemptAfter && (
          <p>
            Attempt {attemptAfter} will count in place of attempt {attemptBefore}.
          </p>
        )}
        {attemptsBack > 0 && (
          <p>They get back {counted(attemptsBack, "attempt")}, made after they saw a mark that was too low.</p>
        )}
        {givens.map((given) => (
          <ReadingLine key={given.about} change={given} />
        ))}
        {parts.map((part, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: labels can repeat, and the list never changes.
          <div key={index}>
            <PartChangeLine change={part} />
            <p className="text-muted">{evidence(part)}</p>
          </div>
        ))}
        <Link href={href} className="link inline-block" target="_blank">
          Their work, in a new tab
        </Link>
      </div>
    </details>
  );
}
