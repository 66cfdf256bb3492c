import type { ReactNode } from "react";
import type { Notices } from "@/lib/course/submissions/notices";
import { pointsText } from "@/lib/rules/points";
import { PartChangeLine } from "./part-change";

/** What staff have changed about a student's problem, and why. */
export function StudentNotices({ notices: { isFreshVariant, options, regrades } }: { notices: Notices }): ReactNode {
  return (
    <section aria-label="Changes to this problem" className="mb-4 space-y-2">
      {isFreshVariant && (
        <p className="notice border-l-accent">
          You were given a fresh variant of this problem. Your work on the earlier one no longer counts.
        </p>
      )}
      {regrades.map(({ id, when, restated, reason, points, parts }) => (
        <div key={id} className="notice space-y-1 border-l-accent">
          <p className="font-medium">
            {points
              ? `Your mark changed from ${pointsText(points.before)} to ${pointsText(points.after)}.`
              : parts.length > 0
                ? "Your answers were marked again. Your mark is the same."
                : "This problem was corrected."}{" "}
            <span className="font-normal text-muted">{when}</span>
          </p>
          {reason && <p>Reason: {reason}</p>}
          {restated && <p>Its wording, numbers or parts have changed, so read it again.</p>}
          {parts.map((change, index) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: labels can repeat, and the list never changes.
            <PartChangeLine key={index} change={change} />
          ))}
        </div>
      ))}
      {options.length > 0 && (
        <p className="notice border-l-edge">
          {options.map(({ label, option }) =>
            option === "granted"
              ? `Every submission earns the points for "${label}". `
              : `"${label}" is dropped, and the other parts share its points. `,
          )}
        </p>
      )}
    </section>
  );
}
