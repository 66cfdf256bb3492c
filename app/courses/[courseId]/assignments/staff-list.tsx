import type { ReactNode } from "react";
import { PhaseBadge } from "@/app/_ui/badges";
import { ActionButton } from "@/app/_ui/forms/action-button";
import { EmptyState, PageHeading } from "@/app/_ui/layout";
import { Link } from "@/app/_ui/link";
import { counted } from "@/app/_ui/words";
import { viewAs, viewAsStudent } from "@/app/actions";
import type { Actor } from "@/lib/auth/actor";
import type { Membership } from "@/lib/course/access/roles";
import { listAssignments } from "@/lib/course/assignments/staff";
import { timeText } from "@/lib/support/time-text";
import { LinkRow, RowList } from "./row";

export async function StaffAssignments(actor: Actor, { course, role }: Membership): Promise<ReactNode> {
  const all = await listAssignments(actor, course.id, new Date());
  const base = `/courses/${course.id}/assignments`;
  return (
    <>
      {course.isDemo && role === "instructor" && (
        <div className="card mb-5 flex flex-wrap items-center gap-3">
          <p className="mr-auto">
            The people and submissions here are made up.{" "}
            {actor.canCreateCourses && (
              <Link href="/courses/new" className="link">
                Start your own course
              </Link>
            )}
          </p>
          <ActionButton action={viewAs} input={{ courseId: course.id, role: "student" as const }}>
            See it as a student
          </ActionButton>
          <ActionButton action={viewAs} input={{ courseId: course.id, role: "ta" as const }}>
            See it as a TA
          </ActionButton>
        </div>
      )}
      <PageHeading title="Assignments">
        {!course.isDemo && (
          <ActionButton action={viewAsStudent} input={{ courseId: course.id }}>
            See it as a student
          </ActionButton>
        )}
        {role === "instructor" && (
          <Link href={`${base}/new`} className="button primary">
            New assignment
          </Link>
        )}
      </PageHeading>
      {all.length === 0 ? (
        <EmptyState title="No assignments yet">
          {role === "instructor" ? (
            <>
              Try some problems of{" "}
              <Link href={`/courses/${course.id}/bank`} className="link">
                the bank
              </Link>{" "}
              and assign them, and{" "}
              <Link href={`/courses/${course.id}/people/import`} className="link">
                import your class
              </Link>
              .
            </>
          ) : (
            "They appear here when an instructor makes them."
          )}
        </EmptyState>
      ) : (
        <RowList>
          {all.map(({ assignment: { id, title, published, dueAt, timeLimitMinutes }, phase, problems, submitters }) => (
            <LinkRow
              key={id}
              href={`${base}/${id}`}
              title={title}
              badge={<PhaseBadge phase={published ? phase : "draft"} />}
              note={`Due ${timeText(course.timeZone, dueAt)} · ${counted(problems.length, "problem")}${timeLimitMinutes === null ? "" : ` · Timed, ${counted(timeLimitMinutes, "minute")}`}`}
            >
              {published && <span className="text-muted">{submitters} submitted</span>}
            </LinkRow>
          ))}
        </RowList>
      )}
    </>
  );
}
