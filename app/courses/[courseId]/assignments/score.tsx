import type { ReactNode } from "react";
import { counted } from "@/app/_ui/words";
import { pointsText } from "@/lib/rules/points";

export function Score({
  earned,
  points,
  awaiting,
}: {
  earned: number | null;
  points: number;
  awaiting?: boolean;
}): ReactNode {
  if (points === 0) return <span className="text-muted">Does not count</span>;
  if (awaiting) return <span className="text-muted">Awaiting marking</span>;
  if (earned === null) return <span className="text-muted">{counted(points, "point")}</span>;
  return (
    <span className="text-base font-medium">
      {pointsText(earned)} / {pointsText(points)}
    </span>
  );
}
