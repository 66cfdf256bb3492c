import type { ReactNode } from "react";
import { pointsText } from "@/lib/rules/points";
import type { PartView } from "@/lib/views/marks";
import { Markup } from "../../markup";

export default function StaffFeedback({
  mark: { rubric = [], comment },
}: {
  mark: NonNullable<PartView["mark"]>;
}): ReactNode {
  return (
    <>
      <ul className="mt-1 empty:hidden">
        {rubric.map(({ html, earned, available }) => (
          <li key={html} className="flex justify-between gap-3">
            <Markup html={html} />
            <span className="whitespace-nowrap text-muted">
              {available < 0 ? `−${pointsText(-earned)}` : `${pointsText(earned)} / ${pointsText(available)}`}
            </span>
          </li>
        ))}
      </ul>
      {comment && <p className="mt-1 border-l-2 border-accent pl-2 whitespace-pre-line">{comment}</p>}
    </>
  );
}
