import type { ReactNode } from "react";
import { Link } from "@/app/_ui/link";
import { counted } from "@/app/_ui/words";
import type { AssignmentDetails } from "@/lib/course/assignments/staff";
import { worthOf } from "@/lib/rules/pools";

interface Props extends Pick<AssignmentDetails, "assignment" | "problems" | "versions"> {
  canRegrade: boolean;
}

export function StaffProblems({ assignment, problems, versions, canRegrade }: Props): ReactNode {
  const base = `/courses/${assignment.courseId}`;
  return (
    <section className="card">
      <h2>Problems</h2>
      <ol className="rows">
        {problems.map(({ id, title, points, pool, versionId }, index) => {
          const { label, newer } = versions.get(id) ?? {};
          return (
            <li key={id} className="flex justify-between gap-3 py-2">
              <div className="min-w-0">
                {index + 1}.{" "}
                <Link href={`${base}/versions/${versionId}`} className="link">
                  {title}
                </Link>{" "}
                {pool && <span className="badge text-muted">Pool {pool}</span>}
                <p className="note">{label}</p>
                {newer && (
                  <p className="text-sm text-warn">
                    A newer version exists: {newer.label}.{" "}
                    {canRegrade && (
                      <Link
                        href={{ pathname: `${base}/regrade/${id}`, query: { version: newer.key } }}
                        className="link"
                      >
                        Move to it
                      </Link>
                    )}
                  </p>
                )}
              </div>
              <span className="note shrink-0">{points === 0 ? "Does not count" : counted(points, "point")}</span>
            </li>
          );
        })}
      </ol>
      <p className="note mt-2">
        {assignment.pools.map(
          ({ name, draw, size }) => `Each student draws ${Math.min(draw, size)} of the ${size} in pool ${name}. `,
        )}
        {counted(worthOf(assignment, problems), "point")} in all.
      </p>
    </section>
  );
}
