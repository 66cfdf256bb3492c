import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import type { Actor } from "@/lib/auth/actor";
import type { Membership } from "@/lib/course/access/roles";
import { loadOwnAssignments } from "@/lib/course/assignments/student";
import { listCourses } from "@/lib/course/courses/courses";
import { takesWork } from "@/lib/rules/deadlines";
import { timeText } from "@/lib/support/time-text";
import { page } from "./_server/page";
import { currentSession } from "./_server/session";
import { EmptyState, PageHeading } from "./_ui/layout";
import { Link } from "./_ui/link";
import { ROLE_NAMES } from "./_ui/words";
import { DemoButton } from "./demo-button";

async function CourseCard({ actor, course, role }: Membership & { actor: Actor }): Promise<ReactNode> {
  const own = role === "student" ? await loadOwnAssignments(actor, course.id, new Date()) : [];
  const due = own.filter(({ phase }) => takesWork(phase));
  return (
    <li className="card">
      <h2>
        <Link href={`/courses/${course.id}`} className="link">
          {course.title}
        </Link>
      </h2>
      <p className="note">
        {ROLE_NAMES[role]}
        {role === "student" && due.length === 0 && " · Nothing is due"}
      </p>
      {due.map(({ id, title, schedule }) => (
        <p key={id} className="mt-3 border-t pt-3">
          <Link href={`/courses/${course.id}/assignments/${id}`} className="link">
            {title}
          </Link>
          <span className="note block">Due {timeText(course.timeZone, schedule.dueAt)}</span>
        </p>
      ))}
    </li>
  );
}

const Courses = page(async (actor) => {
  const memberships = await listCourses(actor);
  return (
    <>
      <PageHeading title="Your courses">
        {actor.isAdministrator && (
          <Link href="/admin" className="button">
            Administration
          </Link>
        )}
        {actor.canCreateCourses && !memberships.some(({ course }) => course.isDemo) && <DemoButton />}
        {actor.canCreateCourses && (
          <Link href="/courses/new" className="button primary">
            New course
          </Link>
        )}
      </PageHeading>
      {memberships.length === 0 && (
        <EmptyState title="You are in no course yet">
          {actor.canCreateCourses
            ? "Create one, or look round a demo course first."
            : "Open the invitation or the course link that your instructor gave you."}
        </EmptyState>
      )}
      <ul className="grid items-start gap-4 md:grid-cols-2">
        {memberships.map((membership) => (
          <CourseCard key={membership.course.id} actor={actor} {...membership} />
        ))}
      </ul>
    </>
  );
});

export default async function Home(props: Parameters<typeof Courses>[0]): Promise<ReactNode> {
  // The front door is no error, so it does not answer 401 as other pages do.
  return (await currentSession()) ? Courses(props) : redirect("/sign-in");
}
