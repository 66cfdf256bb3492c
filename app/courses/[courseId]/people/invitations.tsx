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

interface Props {
  courseId: string;
  /** Everyone whose place is not taken yet. */
  waiting: { userId: string; studentId: string | null; isInvited: boolean }[];
  canMail: boolean;
}

async function download(deliveries: readonly Delivery[], waiting: Props["waiting"]): Promise<void> {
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

export function Invitations({ courseId, waiting, canMail }: Props): ReactNode {
  const router = useRouter();
  const [deliveries, setDeliveries] = useState<Delivery[]>([]);
  const [progress, setProgress] = useState<number>();
  const [error, setError] = useState<string>();
  const busy = progress !== undefined;
  const fresh = waiting.filter(({ isInvited }) => !isInvited);
  const links = deliveries.filter(({ url }) => url);
  const failed = deliveries.filter(({ problem }) => problem);
  const mailed = deliveries.filter((delivery) => delivery.mailed).length;

  async function invite(people: Props["waiting"], byMail: boolean): Promise<void> {
    if (
      people.some(({ isInvited }) => isInvited) &&
      !window.confirm("New links replace any that you handed out to these people before.")
    )
      return;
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

  const button = (text: string, people: Props["waiting"], byMail: boolean): ReactNode => (
    <BusyButton
      className={`button small ${people === fresh ? "primary" : ""}`}
      busy={busy}
      onClick={() => invite(people, byMail)}
    >
      {text}
    </BusyButton>
  );

  return (
    <section className="card space-y-3">
      <h2>Invitations</h2>
      <p className="note">
        {counted(waiting.length, "person has", "people have")} not signed up yet.{" "}
        {canMail
          ? "Anyone who cannot be mailed gets a link for you to hand out."
          : "Mail is not set up, so each gets a link for you to hand out."}
      </p>
      <div className="flex flex-wrap gap-2">
        {fresh.length > 0 && button(`Invite ${counted(fresh.length, "person", "people")}`, fresh, canMail)}
        {canMail && fresh.length < waiting.length && button("Mail them all again", waiting, true)}
        {(canMail || fresh.length < waiting.length) &&
          button(`Make ${fresh.length > 0 ? "" : "new "}links for them all`, waiting, false)}
      </div>
      {progress !== undefined && <Progress share={progress}>Inviting. Keep this page open.</Progress>}
      <div role="status" className="space-y-2 text-sm empty:sr-only">
        {error && <p className="notice text-bad">{error}</p>}
        {mailed > 0 && <p className="text-good">{counted(mailed, "invitation")} mailed.</p>}
        {failed.length > 0 && (
          <p className="notice text-bad">
            {counted(failed.length, "mail")} could not be sent.{" "}
            {[...new Set(failed.map(({ problem }) => problem))].join(" ")}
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
        links.map((delivery) => <DeliveryNote key={delivery.userId} {...delivery} problem={null} />)}
    </section>
  );
}
