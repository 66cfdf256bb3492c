"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { DeliveryNote } from "@/app/_ui/delivery";
import { BusyButton } from "@/app/_ui/forms/busy-button";
import { call } from "@/app/_ui/forms/call";
import { Progress } from "@/app/_ui/forms/progress";
import { counted } from "@/app/_ui/words";
import type { Delivery } from "@/lib/auth/links";
import { LINKS_AT_ONCE } from "@/lib/course/roster/inputs";
import { makeLinks } from "./actions";

const LINKS_SHOWN = 5;

export interface Waiting {
  userId: string;
  studentId: string | null;
  isInvited: boolean;
}

interface Props {
  courseId: string;
  waiting: Waiting[];
  /** Those whose mail is in the queue, and those whose mail was given up. */
  unsentIds: string[];
  failedIds: string[];
  canMail: boolean;
}

async function download(deliveries: readonly Delivery[], waiting: Waiting[]): Promise<void> {
  const { default: Papa } = await import("papaparse");
  const ids = new Map(waiting.map(({ userId, studentId }) => [userId, studentId]));
  const rows = deliveries.map(({ userId, name, email, url }) => ({
    Name: name,
    Email: email,
    "Student ID": ids.get(userId),
    Link: url,
  }));
  const file = new Blob(["\uFEFF", Papa.unparse(rows, { escapeFormulae: true })], { type: "text/csv" });
  Object.assign(document.createElement("a"), { href: URL.createObjectURL(file), download: "invitations.csv" }).click();
}

export function InviteButtons({ courseId, waiting, unsentIds, failedIds, canMail }: Props): ReactNode {
  const router = useRouter();
  const [deliveries, setDeliveries] = useState<Delivery[]>([]);
  const [progress, setProgress] = useState<number>();
  const [error, setError] = useState<string>();
  const busy = progress !== undefined;
  const failed = waiting.filter(({ userId }) => failedIds.includes(userId));
  const others = waiting.filter(({ userId }) => !failedIds.includes(userId) && !unsentIds.includes(userId));
  const fresh = others.filter(({ isInvited }) => !isInvited);
  const invited = others.filter(({ isInvited }) => isInvited);
  const links = deliveries.filter(({ url }) => url);
  const refused = deliveries.filter(({ problem, url, queued }) => problem && !url && !queued);

  async function invite(people: Waiting[], byMail: boolean): Promise<void> {
    const question = byMail
      ? `Invite ${counted(people.length, "person", "people")} again? Those without an address get new links, which replace the old ones.`
      : "New links replace any that you handed out to these people before.";
    if (people !== failed && people.some(({ isInvited }) => isInvited) && !window.confirm(question)) return;
    setError(undefined);
    const done: Delivery[] = [];
    for (let at = 0; at < people.length; at += LINKS_AT_ONCE) {
      setProgress(at / people.length);
      const userIds = people.slice(at, at + LINKS_AT_ONCE).map(({ userId }) => userId);
      const reply = await call(makeLinks, { courseId, userIds, byMail });
      if (!reply.ok) {
        setError(`It stopped after ${done.length} of ${people.length}. ${reply.error}`);
        break;
      }
      done.push(...reply.result);
      setDeliveries([...done]);
    }
    setProgress(undefined);
    router.refresh();
  }

  const button = (text: string, people: Waiting[], byMail: boolean): ReactNode => (
    <BusyButton
      className={`button small ${people === fresh ? "primary" : ""}`}
      busy={busy}
      onClick={() => invite(people, byMail)}
    >
      {text}
    </BusyButton>
  );

  return (
    <>
      <div className="flex flex-wrap gap-2">
        {fresh.length > 0 && button(`Invite ${counted(fresh.length, "person", "people")}`, fresh, canMail)}
        {canMail && failed.length > 0 && button(`Resend the ${failed.length} that failed`, failed, true)}
        {failed.length > 0 && button(`Make links for the ${failed.length} that failed`, failed, false)}
        {canMail &&
          invited.length > 0 &&
          unsentIds.length === 0 &&
          button(`Remind the ${invited.length} invited`, invited, true)}
        {(canMail || fresh.length < waiting.length) &&
          button(`Make ${invited.length < waiting.length ? "" : "new "}links for them all`, waiting, false)}
      </div>
      {progress !== undefined && <Progress share={progress}>Inviting. Keep this page open.</Progress>}
      <div role="status" className="space-y-2 text-sm empty:sr-only">
        {error && <p className="notice text-bad">{error}</p>}
        {deliveries.some(({ mailed, queued }) => mailed || queued) && (
          <p className="sr-only">The mail is on its way.</p>
        )}
        {refused.length > 0 && (
          <p className="notice text-bad">
            {counted(refused.length, "link")} could not be made.{" "}
            {[...new Set(refused.map(({ problem }) => problem))].join(" ")}
          </p>
        )}
        {links.length > 0 && (
          <p className="font-medium">
            {counted(links.length, "link")} to hand out within 14 days. Save them before you leave this page.
          </p>
        )}
      </div>
      {links.length > 0 && (
        <BusyButton className="button small primary" busy={busy} onClick={() => download(links, waiting)}>
          Download the links
        </BusyButton>
      )}
      {links.length <= LINKS_SHOWN &&
        links.map((delivery) => <DeliveryNote key={delivery.userId} {...delivery} queued={false} problem={null} />)}
    </>
  );
}
