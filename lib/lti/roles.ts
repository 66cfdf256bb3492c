import type { LaunchMessage } from "@/db/schema/lti";

export type PlatformRole = Pick<LaunchMessage, "role" | "isTestUser">;

const MEMBERSHIP = "http://purl.imsglobal.org/vocab/lis/v2/membership";
const TEST_USER = "http://purl.imsglobal.org/vocab/lti/system/person#TestUser";

/** The first that matches counts: a Canvas TA carries the Instructor role too. */
const ROLES: readonly (readonly [string, PlatformRole["role"]])[] = [
  [`${MEMBERSHIP}/Instructor#TeachingAssistant`, "ta"],
  [`${MEMBERSHIP}#Instructor`, "instructor"],
  [`${MEMBERSHIP}#Learner`, "student"],
];

export function platformRoleOf(roles: readonly string[]): PlatformRole {
  return { role: ROLES.find(([uri]) => roles.includes(uri))?.[1] ?? null, isTestUser: roles.includes(TEST_USER) };
}

/** A membership list may give a course role by its bare name. */
export function asRoleUri(role: string): string {
  return /^\w+$/.test(role) ? `${MEMBERSHIP}#${role}` : role;
}
