import type { ReactNode } from "react";
import { requireSession } from "@/app/_server/session";
import { Progress } from "@/app/_ui/forms/progress";
import { KeepFresh } from "@/app/_ui/keep-fresh";
import { counted } from "@/app/_ui/words";
import {
  type InvitationMail,
  type InvitationProgress,
  loadInvitationProgress,
} from "@/lib/course/roster/invitation-progress";
import { InviteButtons, type Waiting } from "./invite-buttons";

const NAMES_SHOWN = 5;

interface Props {
  courseId: string;
  /** Everyone whose place is not taken yet. */
  waiting: Waiting[];
  canMail: boolean;
}

function causesOf(mails: readonly InvitationMail[]): string[] {
  return [...new Set(mails.flatMap(({ problem }) => problem ?? []))];
}

function Sending({ sent, unsent, failed, queue }: InvitationProgress): ReactNode {
  const all = sent + unsent.length + failed.length;
  const causes = queue.problem ? [queue.problem] : causesOf(unsent);
  return (
    <>
      <KeepFresh />
      <Progress share={(all - unsent.length) / all}>
        {sent} of {all} mailed, and {unsent.length} waiting.
        {causes.length === 0 && ` About ${counted(queue.minutesLeft, "minute")} left.`} You can leave this page.
      </Progress>
      {causes.length > 0 && <p className="notice text-warn">{causes.join(" ")} Brakepoint keeps trying.</p>}
    </>
  );
}

function Failures({ failed }: { failed: InvitationMail[] }): ReactNode {
  return (
    <details className="notice text-bad" open={failed.length <= NAMES_SHOWN}>
      <summary className="cursor-pointer font-medium">
        {counted(failed.length, "invitation")} could not be mailed
      </summary>
      {causesOf(failed).map((cause) => (
        <div key={cause} className="mt-2">
          <p>{cause}</p>
          <ul className="list-disc pl-5 wrap-anywhere">
            {failed
              .filter(({ problem }) => problem === cause)
              .map(({ userId, name, sentTo }) => (
                <li key={userId}>
                  {name}, {sentTo}
                </li>
              ))}
          </ul>
        </div>
      ))}
    </details>
  );
}

export async function Invitations({ courseId, waiting, canMail }: Props): Promise<ReactNode> {
  const progress = await loadInvitationProgress((await requireSession()).actor, courseId);
  const { sent, unsent, failed } = progress;
  const idsOf = (mails: InvitationMail[]): string[] => mails.map(({ userId }) => userId);
  return (
    <section className="card space-y-3">
      <h2>Invitations</h2>
      <p className="note">
        {counted(waiting.length, "person has", "people have")} not signed up yet.{" "}
        {canMail
          ? "Anyone who has no address gets a link for you to hand out."
          : "Mail is not set up, so each gets a link for you to hand out."}
      </p>
      <div className="space-y-2 text-sm empty:hidden">
        {canMail && unsent.length > 0 && <Sending {...progress} />}
        {unsent.length === 0 && sent > 0 && <p className="text-good">Invitations were mailed to {sent} of them.</p>}
        {failed.length > 0 && <Failures failed={failed} />}
      </div>
      <InviteButtons
        {...{ courseId, waiting, canMail }}
        unsentIds={canMail ? idsOf(unsent) : []}
        failedIds={idsOf(failed)}
      />
    </section>
  );
}
