import type { ReactNode } from "react";
import { ActionButton } from "@/app/_ui/forms/action-button";
import { EmptyState, NarrowPage } from "@/app/_ui/layout";
import { WaysIn } from "@/app/_ui/ways-in";
import type { Actor } from "@/lib/auth/actor";
import type { LaunchStep } from "@/lib/course/lms/launch-steps";
import { pointsText } from "@/lib/rules/points";
import { saveLink } from "./actions";
import { AccountButton, AddButton } from "./buttons";

interface Props<Kind> {
  step: LaunchStep & { kind: Kind };
  address: { state: string; ticket: string };
  self: Actor | undefined;
}

function NewTabLink({ href, children }: { href: string; children: ReactNode }): ReactNode {
  return (
    <a className="link" href={href} target="_blank" rel="noopener">
      {children}
    </a>
  );
}

export function AccountStep({ step, address, self }: Props<"account">): ReactNode {
  const { platformName, name, canBeNew } = step;
  return (
    <NarrowPage title="Connect your account" note={`${platformName} knows you as ${name}.`}>
      {self ? (
        <>
          <p className="mb-4">Once you connect it, links in {platformName} sign you in to this Brakepoint account.</p>
          <AccountButton {...address} choice="connect">
            Connect to {self.name}
          </AccountButton>
          <p className="note mt-3">If that is not you, sign out and open the link in {platformName} again.</p>
        </>
      ) : (
        <>
          <p className="mb-4">
            {canBeNew ? "If you have a Brakepoint account, sign" : "You have a Brakepoint account in this course. Sign"}{" "}
            in to it once, so that your work stays in one place.
          </p>
          <WaysIn />
        </>
      )}
      {canBeNew && (
        <div className="mt-5 border-t pt-5">
          {!self && <p className="mb-3">Never used Brakepoint before? You need no password.</p>}
          <AccountButton {...address} choice="new">
            Continue with a new account
          </AccountButton>
        </div>
      )}
    </NarrowPage>
  );
}

export function CourseStep({ step, address, self }: Props<"course">): ReactNode {
  const { platformName, contextTitle, courses } = step;
  const createCourse = <NewTabLink href="/courses/new">Create a course</NewTabLink>;
  return (
    <NarrowPage title="Link a course" note={`Choose the Brakepoint course for ${contextTitle}.`}>
      {courses.length === 0 ? (
        <EmptyState title="You teach no course that is free to link">
          {self?.canCreateCourses ? (
            <>{createCourse}, then reload this page.</>
          ) : (
            `Ask a Brakepoint administrator to invite you as an instructor, create your course, and come back through ${platformName}. If you teach under another Brakepoint account, sign out first.`
          )}
        </EmptyState>
      ) : (
        <p className="mb-3">
          The students, TAs and instructors of {contextTitle} in {platformName} get the same roles here. If a role there
          is unclear, they become a TA until you change it.
        </p>
      )}
      <ul className="rows">
        {courses.map(({ id: courseId, title }) => (
          <li key={courseId} className="flex items-center justify-between gap-3 py-2">
            <span className="min-w-0 font-medium">{title}</span>
            <ActionButton
              action={saveLink}
              input={{ ...address, courseId }}
              className="button small"
              label={`Link ${title}`}
            >
              Link
            </ActionButton>
          </li>
        ))}
      </ul>
      {courses.length > 0 && self?.canCreateCourses && (
        <p className="note mt-3">None of these? {createCourse}, then reload this page.</p>
      )}
    </NarrowPage>
  );
}

export function AssignmentStep({ step, address }: Props<"assignment">): ReactNode {
  const { platformName, contextTitle, courseId, assignments } = step;
  return (
    <NarrowPage title="Choose an assignment" note={`It is added to ${contextTitle} in ${platformName}.`}>
      {assignments.length === 0 && (
        <EmptyState title="This course has no assignment yet">
          <NewTabLink href={`/courses/${courseId}`}>Add one</NewTabLink>, then reload this page.
        </EmptyState>
      )}
      <ul className="rows">
        {assignments.map(({ id, title, worth, published }) => (
          <li key={id} className="flex items-center justify-between gap-3 py-2">
            <p className="min-w-0">
              <span className="font-medium">{title}</span>
              <span className="note block">
                Out of {pointsText(worth)}
                {!published && " · Draft"}
              </span>
            </p>
            <AddButton {...address} assignmentId={id} title={title} />
          </li>
        ))}
      </ul>
    </NarrowPage>
  );
}
