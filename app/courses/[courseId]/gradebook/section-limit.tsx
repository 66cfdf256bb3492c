import type { ReactNode } from "react";
import type { Membership } from "@/lib/course/access/roles";

/** Tells a TA who is limited to sections why a page lacks the rest of the class. */
export function SectionLimit({ of: { role, sectionLimit } }: { of: Membership }): ReactNode {
  if (role !== "ta" || !sectionLimit) return null;
  return (
    <p className="notice mb-4 border-l-edge">
      You see only the students of {sectionLimit.length === 1 ? "section" : "sections"} {sectionLimit.join(", ")}.
    </p>
  );
}
