import type { ReactNode } from "react";
import type { DraftStatus } from "./draft-keeper";
import { SignInAgain } from "./submit-notice";

/** Why the server does not have the draft, if it does not. */
export function draftWarning(status: DraftStatus | null): ReactNode {
  switch (status?.state) {
    case "on-device":
      return "The draft is saved on this device only.";
    case "unsaved":
      return "The draft could not be saved. Keep this page open.";
    case "converting":
      return "Fetching what you typed before the problem was corrected…";
    case "refused":
      return `The draft was not saved. ${status.reason}`;
    case "signed-out":
      return <SignInAgain />;
    default:
      return null;
  }
}

interface Props {
  status: DraftStatus | null;
  timed: boolean;
  /** The attempt whose answers the form holds, if any. */
  submittedAs?: number;
  /** The notice above has said it already. */
  warnedOfSignIn: boolean;
}

/** What becomes of the text in the form. Only a warning is announced, since the rest changes with each pause. */
export function DraftNote({ status, timed, submittedAs, warnedOfSignIn }: Props): ReactNode {
  const state = status?.state ?? "idle";
  const isMoot = state !== "converting" && (submittedAs !== undefined || (warnedOfSignIn && state === "signed-out"));
  const saving =
    state === "idle"
      ? "What you type is saved as a draft."
      : state === "saving"
        ? "Saving the draft…"
        : state === "saved" && "Draft saved.";
  return (
    <div className="note">
      <p aria-live="polite" className="font-medium text-warn">
        {!isMoot && draftWarning(status)}
      </p>
      {submittedAs === undefined ? (
        <p>
          {saving}{" "}
          {timed
            ? "A draft that the server has is handed in when time ends."
            : "A draft earns nothing until you submit it."}
        </p>
      ) : (
        <p>Submitted as attempt {submittedAs}.</p>
      )}
    </div>
  );
}
