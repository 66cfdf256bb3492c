import type { Problem } from "@/db/queries/assignments";
import type { Assignment } from "@/db/schema/assignments";
import { sha256 } from "@/lib/auth/secrets";

/** Changes whenever anything that the assignment's form sets does. */
export function revisionOf(assignment: Assignment, problems: readonly Problem[], categoryKey: string): string {
  return sha256(JSON.stringify([assignment, problems.map(({ id, points, pool }) => [id, points, pool]), categoryKey]));
}
