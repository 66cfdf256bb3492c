import type { ReactNode } from "react";
import { PhaseBadge } from "@/app/_ui/badges";
import { EmptyState, PageHeading } from "@/app/_ui/layout";
import { counted } from "@/app/_ui/words";
import type { Actor } from "@/lib/auth/actor";
import type { Membership } from "@/lib/course/access/roles";
import { loadOwnAssignments, type OwnAssignment } from "@/lib/course/assignments/student";
import { takesWork } from "@/lib/rules/deadlines";
import { timeText } from "@/lib/support/time-text";
import { dueText } from "../rules-text";
import { LinkRow, RowList } from "./row";
import { Score } from "./score";

function noteOn({ phase, schedule, problems }: OwnAssignment, timeZone: string): string {
  if (phase === "upcoming" && schedule.opensAt) return `Opens ${timeText(timeZone, schedule.opensAt)}`;
  if (schedule.exam?.startedAt === null)
    return `Timed exam of ${counted(schedule.exam.minutes, "minute")} · Not started · ${dueText(schedule, phase, timeZone)}`;
  const submitted = problems.filter((problem) => problem.submitted).length;
  const when =
    phase === "late" ? `Closes ${timeText(timeZone, schedule.closesAt)}` : dueText(schedule, phase, timeZone);
  return `${when} · ${submitted} of ${problems.length} submitted`;
}

export async function StudentAssignments(student: Actor, { course }: Membership): Promise<ReactNode> {
  const all = await loadOwnAssignments(student, course.id, new Date());
  const groups = Object.entries({
    "Due next": all.filter(({ phase }) => takesWork(phase)),
    "Coming up": all.filter(({ phase }) => phase === "upcoming"),
    Closed: all.filter(({ phase }) => phase === "closed" || phase === "ended").toReversed(),
  }).filter(([, group]) => group.length > 0);
  return (
    <>
      <PageHeading title="Assignments" />
      {all.length === 0 && (
        <EmptyState title="Nothing is due">Assignments appear here when your instructor publishes them.</EmptyState>
      )}
      {groups.map(([heading, group]) => (
        <section key={heading} className="mb-6">
          <h2 className="mb-2">{heading}</h2>
          <RowList>
            {group.map((assignment) => (
              <LinkRow
                key={assignment.id}
                href={`/courses/${course.id}/assignments/${assignment.id}`}
                title={assignment.title}
                badge={assignment.phase === "late" && <PhaseBadge phase="late" />}
                note={noteOn(assignment, course.timeZone)}
              >
                <Score earned={assignment.earned} points={assignment.points} awaiting={assignment.awaiting} />
              </LinkRow>
            ))}
          </RowList>
        </section>
      ))}
    </>
  );
}
