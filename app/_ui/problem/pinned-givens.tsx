import type { ReactNode } from "react";
import type { GivenView } from "@/lib/views/givens";
import { Markup } from "../markup";

/** Only where the statement is above the form and not beside it. A screen reader has read these in the statement. */
export function PinnedGivens({ givens, belowClock }: { givens: readonly GivenView[]; belowClock: boolean }): ReactNode {
  if (givens.length === 0) return null;
  return (
    <p
      aria-hidden
      data-givens
      className={`sticky z-[5] mb-3 flex flex-wrap gap-x-3 border-b bg-inherit py-1 text-sm lg:hidden print:hidden ${belowClock ? "top-14" : "top-0"}`}
    >
      {givens.map(({ symbolHtml, text }) => (
        <span key={symbolHtml + text} className="whitespace-nowrap">
          <Markup html={symbolHtml} /> = {text}
        </span>
      ))}
    </p>
  );
}
