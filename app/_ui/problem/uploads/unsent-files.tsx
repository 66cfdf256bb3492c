import type { ReactNode, SyntheticEvent } from "react";

/** Shown when Submit was pressed before every file had arrived. */
export default function UnsentFiles({
  areLeft,
  onSubmit,
}: {
  areLeft: boolean;
  onSubmit(event: SyntheticEvent): void;
}): ReactNode {
  return (
    <div className="notice space-y-2 text-warn">
      <p>
        <b>Not submitted yet.</b>{" "}
        {areLeft
          ? "A file has not arrived. Wait for it, and then submit."
          : "No file is waiting now, so you can submit."}
      </p>
      {areLeft && (
        <button type="button" className="button small text-ink" onClick={onSubmit}>
          Submit without it
        </button>
      )}
    </div>
  );
}
