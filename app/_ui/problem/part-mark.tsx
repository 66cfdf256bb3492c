import type { ReactNode } from "react";
import { pointsText } from "@/lib/rules/points";
import type { PartView } from "@/lib/views/marks";
import { VerdictLabel } from "../badges";
import { Markup } from "../markup";
import { LazyStaffFeedback } from "./uploads/lazy";

export function PartMark({ mark }: { mark: NonNullable<PartView["mark"]> }): ReactNode {
  return (
    <div className="text-sm">
      <VerdictLabel verdict={mark.verdict} />{" "}
      <span className="ml-1 whitespace-nowrap text-muted">
        {mark.verdict === "awaiting" ? "–" : pointsText(mark.earned)} / {pointsText(mark.available)}
      </span>
      <Markup as="div" html={mark.feedbackHtml} />
      {mark.rubric && <LazyStaffFeedback mark={mark} />}
    </div>
  );
}
