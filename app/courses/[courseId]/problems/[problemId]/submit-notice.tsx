import type { ReactNode } from "react";
import type { ActionResult } from "@/app/_server/action";
import type { Progress } from "@/lib/course/submissions/progress";
import type { Receipt } from "@/lib/course/submissions/submit";
import { pointsText } from "@/lib/rules/points";

export function SignInAgain(): ReactNode {
  return (
    <>
      Your sign-in has expired. What you typed is kept on this device.{" "}
      <button type="button" className="link cursor-pointer" onClick={() => location.reload()}>
        Sign in again
      </button>
    </>
  );
}

function showPresentProblem(): void {
  scrollTo(0, 0);
  location.reload();
}

export function ProblemChanged(): ReactNode {
  return (
    <div className="notice space-y-2 text-warn">
      <p>
        Staff have changed this problem since you opened it. Check your answers against its new numbers and wording.
        What you typed is kept.
      </p>
      <button type="button" className="button small text-ink" onClick={showPresentProblem}>
        Show the new problem
      </button>
    </div>
  );
}

function lowerMarkText(most: number, { earned, points }: Progress): string {
  const limit = `Not submitted yet. Your last submission counts, and after penalties this one can earn at most ${pointsText(most)} of ${pointsText(points)} points.`;
  return earned === null
    ? `${limit} It replaces your earlier one, even if that earned more.`
    : `${limit} You have ${pointsText(earned)} now, so it will lower your mark.`;
}

function receiptText(receipt: Receipt): string {
  if (receipt.outcome === "would-lower") return lowerMarkText(receipt.most, receipt.progress);
  if (receipt.outcome === "changed") return "Not submitted, and no attempt used.";
  if (receipt.outcome === "empty") return "Nothing is filled in yet. No attempt was used.";
  if (receipt.outcome === "unreadable")
    return `Not submitted, and no attempt used. ${Object.values(receipt.reasons).join(" ")}`;
  if (receipt.outcome === "repeated")
    return `These are the answers of attempt ${receipt.attempt}, which was received. No attempt was used.`;
  const {
    earned = null,
    lost = 0,
    late,
    unmarked,
    received,
  } = receipt.progress.submissions.find(({ attempt }) => attempt === receipt.attempt) ?? {};
  const marks =
    earned === null
      ? unmarked === "awaiting"
        ? "It is awaiting marking."
        : unmarked
          ? "It cannot raise your mark, so staff need not mark it."
          : "Marks come later."
      : `It earns ${pointsText(earned)} of ${pointsText(receipt.progress.points)} points.${lost > 0 ? ` Penalties took ${pointsText(lost)}.` : ""}`;
  return `Attempt ${receipt.attempt} was received${late ? " late" : ""} on ${received}. ${marks}`;
}

/** Says, beyond doubt, whether the server has the submission. */
export function SubmitNotice({ reply }: { reply: ActionResult<Receipt> }): ReactNode {
  if (reply.ok) {
    return (
      <p className={`notice ${reply.result.outcome === "recorded" ? "text-good" : "text-warn"}`}>
        {receiptText(reply.result)}
      </p>
    );
  }
  return (
    <p className="notice text-bad">
      <b>{reply.code === "unavailable" ? "Not received yet." : "Not submitted."}</b>{" "}
      {reply.code === "signed-out" ? <SignInAgain /> : reply.error}
      {reply.code === "unavailable" &&
        " What you typed is kept. Submit again: the same answers never cost a second attempt."}
    </p>
  );
}
