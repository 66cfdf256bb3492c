import type { ReactNode } from "react";
import { Link } from "@/app/_ui/link";
import type { RoleNote } from "@/lib/course/lms/staff-roles";

function noteText({ role, lmsRole }: RoleNote): string {
  if (lmsRole === "staff") return "is a TA here, as the LMS does not say clearly whether they are an instructor.";
  return `is ${role === "ta" ? "a TA" : "an instructor"} here, though the LMS lists them as a student.`;
}

export function RoleNotes({ notes, courseId }: { notes: readonly RoleNote[]; courseId: string }): ReactNode {
  if (notes.length === 0) return null;
  return (
    <section className="card space-y-3">
      <h2>Roles to check</h2>
      <ul className="rows">
        {notes.map((note) => (
          <li key={note.userId} className="py-2">
            <span className="font-medium">{note.name}</span> {noteText(note)}
          </li>
        ))}
      </ul>
      <p className="note">
        A role that you set under{" "}
        <Link href={`/courses/${courseId}/people`} className="link">
          People
        </Link>{" "}
        stays, whatever the LMS says.
      </p>
    </section>
  );
}
