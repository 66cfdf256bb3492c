import type { ReactNode } from "react";
import { membershipOf } from "@/app/_server/page";
import { requireSession } from "@/app/_server/session";
import { INSTRUCTORS, MEMBERS, type Membership, type Role, STAFF, STUDENTS } from "@/lib/course/access/roles";
import { Refusal } from "@/lib/support/refusal";
import { type Tab, Tabs } from "./tabs";

const TABS: readonly (Tab & { roles: readonly Role[] })[] = [
  { segment: "", label: "Assignments", roles: MEMBERS },
  { segment: "grades", label: "Grades", roles: STUDENTS },
  { segment: "practice", label: "Practice", roles: STUDENTS },
  { segment: "gradebook", label: "Gradebook", roles: STAFF },
  { segment: "marking", label: "Marking", roles: STAFF },
  { segment: "reviews", label: "Reviews", roles: STAFF },
  { segment: "bank", label: "Problems", roles: STAFF },
  { segment: "templates", label: "Templates", roles: STAFF },
  { segment: "people", label: "People", roles: STAFF },
  { segment: "lms", label: "LMS", roles: INSTRUCTORS },
  { segment: "settings", label: "Settings", roles: INSTRUCTORS },
];

/** A layout is no guard, since it is not run again for each page. Each page refuses for itself. */
async function membershipIfAny(courseId: string): Promise<Membership | undefined> {
  try {
    return await membershipOf((await requireSession()).actor, courseId);
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

export default async function CourseLayout({
  params,
  children,
}: {
  params: Promise<{ courseId: string }>;
  children: ReactNode;
}): Promise<ReactNode> {
  const membership = await membershipIfAny((await params).courseId);
  if (!membership) return children;
  const { course, role } = membership;
  const tabs = TABS.filter(
    ({ segment, roles }) => roles.includes(role) && (segment !== "practice" || course.practiceAllowed),
  );
  return (
    <>
      <div className="mb-5 flex flex-wrap items-baseline justify-between gap-x-8 border-b print:hidden">
        <p className="min-w-0 font-semibold">{course.title}</p>
        <Tabs courseId={course.id} tabs={tabs.map(({ segment, label }) => ({ segment, label }))} />
      </div>
      {children}
    </>
  );
}
