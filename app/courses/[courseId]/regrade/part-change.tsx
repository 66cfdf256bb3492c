import type { ReactNode } from "react";
import { VerdictLabel } from "@/app/_ui/badges";
import { Becomes } from "@/app/_ui/dry-run/becomes";
import type { PartChange } from "@/lib/course/submissions/part-changes";
import { pointsText } from "@/lib/rules/points";

function PartResult({ side, absent }: { side: PartChange["before"]; absent: string }): ReactNode {
  if (!side) return <span className="text-muted">{absent}</span>;
  if (side.option === "dropped") return <span className="text-muted">Dropped</span>;
  return (
    <span className="whitespace-nowrap">
      {side.option === "granted" ? "Given to everyone" : <VerdictLabel verdict={side.verdict} />}{" "}
      <span className="text-muted">({pointsText(side.earned)})</span>
    </span>
  );
}

/** A part's verdict and points, before and after. */
export function PartChangeLine({ change: { label, before, after } }: { change: PartChange }): ReactNode {
  return (
    <p>
      <span className="font-medium">{label}:</span> <PartResult side={before} absent="Not asked" />
      <Becomes />
      <PartResult side={after} absent="No longer asked" />
    </p>
  );
}
