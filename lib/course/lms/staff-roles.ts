import "server-only";
import { and, asc, eq, inArray, isNotNull, isNull, ne, or } from "drizzle-orm";
import { db, type Queryable } from "@/db/connection";
import { nameInCourse } from "@/db/queries/names";
import { users } from "@/db/schema/accounts";
import { auditEvents } from "@/db/schema/audit";
import { enrolments } from "@/db/schema/courses";
import { type LmsRole, ltiMembers } from "@/db/schema/lti";
import type { Launch } from "@/lib/lti/handshake";
import { PRODUCT } from "@/lib/lti/names";
import { PlatformFault } from "@/lib/lti/request";
import { agreedRole } from "@/lib/lti/roles";
import { fetchMembers } from "@/lib/lti/services";
import type { Role } from "../access/roles";
import type { Enrolment } from "../roster/places";
import type { CourseLink } from "./course-link";

/** In doubt, the lesser rights. */
export function roleHere(role: LmsRole): Role {
  return role === "staff" ? "ta" : role;
}

/** Whether a person chose this role: on the People page, or by making the course or adding them to its staff. */
export async function isSetByHand(
  tx: Queryable,
  { courseId, userId, role }: Pick<Enrolment, "courseId" | "userId" | "role">,
): Promise<boolean> {
  const events = await tx
    .select()
    .from(auditEvents)
    .where(
      and(
        eq(auditEvents.courseId, courseId),
        eq(auditEvents.subjectId, userId),
        inArray(auditEvents.action, ["member.joined", "member.restored", "member.role-changed"]),
      ),
    );
  if (events.some(({ action, details }) => action === "member.role-changed" && details.by !== "lms")) return true;
  return role !== "student" && !events.some(({ details }) => details.by === "lms" && details.role === role);
}

/**
 * The roster's role for whoever has launched, if they are or were staff and the launch says something new. A launch
 * alone cannot tell Moodle's teachers from its non-editing ones, or a student from a teacher who has switched role.
 */
export async function askRoster({ platform, message }: Launch, link: CourseLink | undefined): Promise<LmsRole | null> {
  const { subject, role, product, deepLinking } = message;
  // Moodle works out the role in this kind of launch as it does in the roster.
  if (product === PRODUCT.moodle && deepLinking) return role;
  const membersUrl = message.membersUrl ?? link?.membersUrl;
  if (!link || !membersUrl || !role) return null;
  const [member] = await db()
    .select()
    .from(ltiMembers)
    .where(and(eq(ltiMembers.courseId, link.courseId), eq(ltiMembers.subject, subject)));
  if (role === "student" && (member?.role ?? "student") === "student") return null;
  const isUnsettled = role === "student" || (product === PRODUCT.moodle && member?.rosterRole === null);
  if (role === member?.launchRole && !isUnsettled) return null;
  try {
    return (await fetchMembers(platform, membersUrl)).find((each) => each.subject === subject)?.role ?? null;
  } catch (error) {
    if (error instanceof PlatformFault) return null;
    throw error;
  }
}

export interface RoleNote {
  userId: string;
  name: string;
  role: Role;
  /** `staff` if the LMS does not say whether they are an instructor. */
  lmsRole: LmsRole;
}

/** Those who have the lesser role for want of a clear one, and staff whom the LMS calls students. Checks nobody's role. */
export async function loadRoleNotes({ courseId, product }: CourseLink): Promise<RoleNote[]> {
  const staff = await db()
    .select({ member: ltiMembers, name: nameInCourse, role: enrolments.role })
    .from(ltiMembers)
    .innerJoin(users, eq(users.id, ltiMembers.userId))
    .innerJoin(enrolments, and(eq(enrolments.courseId, courseId), eq(enrolments.userId, users.id)))
    .where(
      and(
        eq(ltiMembers.courseId, courseId),
        isNotNull(ltiMembers.role),
        isNull(enrolments.removedAt),
        or(ne(enrolments.role, "student"), ne(ltiMembers.role, "student")),
      ),
    )
    .orderBy(asc(nameInCourse));
  const notes: RoleNote[] = [];
  for (const { member, name, role } of staff) {
    const { userId } = member;
    const lmsRole = agreedRole(member, product);
    const isInDoubt = lmsRole === "staff" && role === "ta" && !(await isSetByHand(db(), { courseId, userId, role }));
    if (isInDoubt || lmsRole === "student") notes.push({ userId, name, role, lmsRole });
  }
  return notes;
}
