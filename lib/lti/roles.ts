import type { LaunchMessage, LmsRole } from "@/db/schema/lti";
import { PRODUCT } from "./names";

export type PlatformRole = Pick<LaunchMessage, "role" | "isTestUser">;

const MEMBERSHIP = "http://purl.imsglobal.org/vocab/lis/v2/membership";
const TEST_USER = "http://purl.imsglobal.org/vocab/lti/system/person#TestUser";

const INSTRUCTOR = /^(#Instructor|\/Instructor#(PrimaryInstructor|Lecturer))$/;
const ASSISTANT = /^(\/Instructor)?#(TeachingAssistant\w*|Grader)$/;
/** These neither give a role here nor cast doubt on one. */
const BESIDE_THE_POINT = /^[#/](Administrator|ContentDeveloper|Manager|Member|Mentor|Officer)\b/;

function roleAmong(uris: readonly string[]): LmsRole | null {
  const roles = uris
    .flatMap((uri) => (uri.startsWith(MEMBERSHIP) ? uri.slice(MEMBERSHIP.length) : []))
    .filter((role) => !BESIDE_THE_POINT.test(role));
  // First, since a Canvas TA carries the Instructor role too.
  if (roles.some((role) => ASSISTANT.test(role))) return "ta";
  if (roles.some((role) => /^[#/]Instructor\b/.test(role)))
    return roles.every((role) => INSTRUCTOR.test(role)) ? "instructor" : "staff";
  return roles.includes("#Learner") ? "student" : null;
}

export function platformRoleOf(roles: readonly string[]): PlatformRole {
  return { role: roleAmong(roles), isTestUser: roles.includes(TEST_USER) };
}

/** A membership list may give a course role by its bare name. */
export function asRoleUri(role: string): string {
  return /^\w+$/.test(role) ? `${MEMBERSHIP}#${role}` : role;
}

/** What a person's last launch said, and what the roster last said. Null where that is not known. */
export interface RoleClaims {
  launchRole: LmsRole | null;
  rosterRole: LmsRole | null;
}

/** What the two come to. Null for someone who has left. */
export function agreedRole({ launchRole, rosterRole }: RoleClaims, product: string | null): LmsRole | null {
  // A teacher who has used Moodle's "Switch role to" launches as a learner.
  const isStaffLaunch = launchRole !== null && launchRole !== "student";
  const role = isStaffLaunch ? launchRole : (rosterRole ?? launchRole);
  // Blackboard calls its graders and course builders instructors, unless it is told otherwise.
  if (role === "instructor" && product === PRODUCT.blackboard) return "staff";
  if (!isStaffLaunch || launchRole === rosterRole) return role;
  // Moodle's non-editing teacher is an instructor in a launch, and a learner in the roster.
  if (product === PRODUCT.moodle) return rosterRole === "student" ? "ta" : "staff";
  return rosterRole === null ? role : "staff";
}

/** `rosterRole` is what the roster says just now, if it could be asked. */
export function claimsAfterLaunch(before: RoleClaims, now: RoleClaims, product: string | null): RoleClaims {
  if (now.rosterRole !== null) return now;
  if (now.launchRole === before.launchRole) return before;
  if (product !== PRODUCT.moodle) return now;
  const mayBeSwitched = now.launchRole === "student" && before.rosterRole === null && before.launchRole !== null;
  return mayBeSwitched ? before : { launchRole: now.launchRole, rosterRole: before.rosterRole };
}

/** A change in the roster outdates the last launch. */
export function claimsAfterSync(before: RoleClaims, rosterRole: LmsRole | null, product: string | null): RoleClaims {
  const mayNotEdit = before.launchRole === "instructor" && (product ?? PRODUCT.moodle) === PRODUCT.moodle;
  const launchStands = before.rosterRole === null ? mayNotEdit : before.rosterRole === rosterRole;
  return { launchRole: rosterRole !== null && launchStands ? before.launchRole : null, rosterRole };
}
