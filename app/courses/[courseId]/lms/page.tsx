import type { ReactNode } from "react";
import { membershipOf, page } from "@/app/_server/page";
import { ActionButton } from "@/app/_ui/forms/action-button";
import { EmptyState, PageHeading } from "@/app/_ui/layout";
import { counted } from "@/app/_ui/words";
import { lmsStatus } from "@/lib/course/lms/status";
import { timeText } from "@/lib/support/time-text";
import { unlink } from "./actions";
import { Differences } from "./differences";
import { Grades, Troubles } from "./grades";
import { SyncForm } from "./live";
import { RoleNotes } from "./role-notes";
import { Zeros } from "./zeros";

const MOST_NAMES = 30;

function NotLinked({ platformNames }: { platformNames: string[] }): ReactNode {
  return (
    <>
      <PageHeading title="LMS" note="Let students come in from your LMS, and send their grades back to it." />
      {platformNames.length === 0 ? (
        <EmptyState title="No LMS is registered">
          Ask a Brakepoint administrator to register yours. Until then, import the roster and export grades as files.
        </EmptyState>
      ) : (
        <section className="card prose">
          <h2>Link this course</h2>
          <ol>
            <li>Open your course in {platformNames.join(" or ")}.</li>
            <li>Add an assignment or activity there, with Brakepoint as its external tool.</li>
            <li>When Brakepoint opens, connect your account and choose this course.</li>
            <li>Choose the assignment. Then come back here, and sync the roster.</li>
          </ol>
        </section>
      )}
    </>
  );
}

export default page<{ courseId: string }>(async (actor, { courseId }) => {
  const status = await lmsStatus(actor, courseId);
  if ("platformNames" in status) return <NotLinked {...status} />;
  const { course } = await membershipOf(actor, courseId);
  const { platformName, title, syncedAt, strangers } = status;
  return (
    <div className="space-y-4">
      <PageHeading title="LMS" note={`Linked to ${title} in ${platformName}`}>
        <ActionButton
          action={unlink}
          input={{ courseId }}
          confirm="Unlink this course? Links in the LMS stop working and no more grades are sent. All marks are kept."
        >
          Unlink
        </ActionButton>
      </PageHeading>
      <section className="card space-y-3">
        <h2>Roster</h2>
        <SyncForm courseId={courseId}>
          <p className="note">
            {syncedAt ? `Last synced ${timeText(course.timeZone, syncedAt)}.` : "Not synced yet."} Syncing adds the
            LMS's students and removes those who have left it. Their work is kept.
          </p>
          {strangers.length > 0 && (
            <p className="notice text-warn">
              No grades are sent for {counted(strangers.length, "student")} not found in the LMS:{" "}
              {strangers.slice(0, MOST_NAMES).join(", ")}
              {strangers.length > MOST_NAMES && " and others"}. A student is found by a sync, or on opening Brakepoint
              from the LMS.
            </p>
          )}
        </SyncForm>
      </section>
      <RoleNotes notes={status.roleNotes} courseId={courseId} />
      <Grades status={status} course={course} />
      <Differences status={status} />
      <Troubles status={status} course={course} />
      <Zeros status={status} courseId={courseId} />
    </div>
  );
});
