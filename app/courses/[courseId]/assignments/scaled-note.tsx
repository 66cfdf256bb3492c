import type { ReactNode } from "react";
import { counted } from "@/app/_ui/words";
import { pointsText } from "@/lib/rules/points";
import { hasNothingLeft } from "@/lib/rules/pools";

/** Explains a mark that is not the sum of the problems listed. */
export function ScaledNote({ ownPoints, points }: { ownPoints: number; points: number }): ReactNode {
  if (ownPoints === points) return null;
  return (
    <p className="notice mb-4 border-l-accent">
      {hasNothingLeft(ownPoints, points)
        ? "None of these problems counts any longer, so the assignment is left out of the total."
        : `Staff have changed the assignment's problems. Those here are worth ${counted(ownPoints, "point")}, and the mark is scaled to ${pointsText(points)}.`}
    </p>
  );
}
