import type { ReactNode } from "react";
import type { loadMailStatus } from "@/lib/auth/administration";
import { counted } from "../_ui/words";

/** Shows nothing while all is well. */
export function MailStatus({
  unsent,
  minutesLeft,
  problem,
  failures,
}: Awaited<ReturnType<typeof loadMailStatus>>): ReactNode {
  if (unsent === 0 && failures.length === 0) return null;
  return (
    <section className="card mb-6 space-y-2">
      <h2>Mail</h2>
      {unsent > 0 && (
        <p className="text-sm">
          {counted(unsent, "mail is", "mails are")} waiting.
          {!problem && ` Sending takes about ${counted(minutesLeft, "minute")}.`}
        </p>
      )}
      {problem && <p className="notice text-warn">{problem} Brakepoint keeps trying.</p>}
      {failures.map((failure) => (
        <p key={failure.problem} className="text-sm">
          <span className="text-bad">{counted(failure.count, "mail")} could not be sent.</span> {failure.problem}
        </p>
      ))}
    </section>
  );
}
