import type { ReactNode } from "react";
import { currentSession } from "@/app/_server/session";
import { DeadEnd } from "@/app/_ui/dead-end";
import { ActionButton } from "@/app/_ui/forms/action-button";
import { NarrowPage } from "@/app/_ui/layout";
import { WaysIn } from "@/app/_ui/ways-in";
import { signInSettings } from "@/lib/auth/sign-in-settings";
import { viewLink } from "@/lib/course/roster/open-link";
import { accept } from "./actions";
import { InvitationForm, PasswordForm } from "./link-form";

export default async function OpenLink({ params }: { params: Promise<{ token: string }> }): Promise<ReactNode> {
  const { token } = await params;
  const [link, session] = await Promise.all([viewLink(token, new Date()), currentSession()]);
  if (!link) {
    return (
      <DeadEnd title="This link no longer works">
        It has been used, has expired or was withdrawn. If you have chosen a password, sign in with it. Otherwise ask
        for a new link.
      </DeadEnd>
    );
  }
  const note = `This link is for ${link.name}.`;
  if (link.purpose === "reset") {
    return (
      <NarrowPage title="A new password" note={note}>
        {signInSettings().passwords ? <PasswordForm token={token} {...link} /> : <WaysIn />}
      </NarrowPage>
    );
  }
  const isInvitation = link.purpose === "invitation";
  return (
    <NarrowPage title={isInvitation ? `Join ${link.courseTitle ?? "Brakepoint"}` : "Confirm your address"} note={note}>
      {link.newAddress && (
        <p className="mb-4 wrap-anywhere">
          After this you sign in as <strong>{link.newAddress}</strong>, and no longer as {link.signInName}.
        </p>
      )}
      {session ? (
        <>
          <ActionButton action={accept} input={{ token }} className="button primary">
            {isInvitation ? "Join" : "Confirm"} as {session.actor.name}
          </ActionButton>
          <p className="note mt-3">If that is not you, sign out and open the link again.</p>
        </>
      ) : isInvitation ? (
        <WaysIn>
          <InvitationForm token={token} {...link} />
        </WaysIn>
      ) : (
        <WaysIn />
      )}
    </NarrowPage>
  );
}
