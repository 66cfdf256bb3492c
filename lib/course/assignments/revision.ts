import { sha256 } from "@/lib/auth/secrets";
import type { Problem } from "./find";
import type { Assignment } from "./schedule";

/** Changes whenever anything that the assignment's form sets does. */
export function revisionOf(assignment: Assignment, problems: readonly Problem[], categoryKey: string): string {
  return sha256(JSON.stringify([assignment, problems.map(({ id, points, pool }) => [id, points, pool]), categoryKey]));
}
