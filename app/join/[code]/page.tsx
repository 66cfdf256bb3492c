import type { ReactNode } from "react";
import { currentSession } from "@/app/_server/session";
import { DeadEnd } from "@/app/_ui/dead-end";
import { ActionButton } from "@/app/_ui/forms/action-button";
import { NarrowPage } from "@/app/_ui/layout";
import { WaysIn } from "@/app/_ui/ways-in";
import { findCourseToJoin } from "@/lib/course/roster/join";
import { join } from "./actions";
import { SignUpForm } from "./sign-up-form";

export default async function Join({ params }: { params: Promise<{ code: string }> }): Promise<ReactNode> {
  const { code } = await params;
  const [course, session] = await Promise.all([findCourseToJoin(code), currentSession()]);
  if (!course)
    return <DeadEnd title="This link no longer works">Ask your instructor for the course's current link.</DeadEnd>;
  return (
    <NarrowPage
      title={`Join ${course.title}`}
      note={
        session
          ? "This link adds you as a student."
          : "Use the address that your university has for you, so that you are found on the roster."
      }
    >
      {session ? (
        <ActionButton action={join} input={{ code }} className="button primary">
          Join as {session.actor.name}
        </ActionButton>
      ) : (
        <WaysIn>
          <SignUpForm code={code} />
        </WaysIn>
      )}
    </NarrowPage>
  );
}
