import type { ReactNode } from "react";
import { PhaseBadge } from "@/app/_ui/badges";
import { ActionButton } from "@/app/_ui/forms/action-button";
import { PageHeading } from "@/app/_ui/layout";
import { Link } from "@/app/_ui/link";
import { counted } from "@/app/_ui/words";
import type { Assignment } from "@/db/schema/assignments";
import type { Actor } from "@/lib/auth/actor";
import type { Membership } from "@/lib/course/access/roles";
import { describeAssignment } from "@/lib/course/assignments/staff";
import { deadlinesOf } from "@/lib/rules/deadlines";
import { percentText } from "@/lib/rules/points";
import { waitsForEveryone } from "@/lib/rules/release";
import { timeText } from "@/lib/support/time-text";
import { remove } from "../actions";
import { COUNTED, categoryText, FEEDBACK, HELP, MARKS_RELEASE, SOLUTIONS_RELEASE } from "../setting-names";
import { StaffProblems } from "./staff-problems";

function settingsOf(assignment: Assignment, lastClosesAt: Date, timeZone: string): Record<string, string> {
  const { opensAt, dueAt, closesAt, lateCredit, attempts, attemptPenalty, timeLimitMinutes, helpCost } = assignment;
  const shown = (release: Assignment["marksRelease"], text: string): string =>
    release === "held" ? "Held" : waitsForEveryone(assignment) ? "When everyone has finished" : text;
  return {
    Opens: opensAt ? timeText(timeZone, opensAt) : "When published",
    Due: timeText(timeZone, dueAt),
    ...(timeLimitMinutes !== null && { "Time limit": counted(timeLimitMinutes, "minute") }),
    ...(assignment.roomCode && { "Room code": "Needed. See Invigilate" }),
    ...(assignment.networks.length > 0 && { Networks: assignment.networks.join(", ") }),
    ...(lastClosesAt > deadlinesOf(assignment).closesAt && { "Last extension ends": timeText(timeZone, lastClosesAt) }),
    "Late work": closesAt ? `${percentText(lateCredit)} until ${timeText(timeZone, closesAt)}` : "Not taken",
    Attempts: `${attempts ?? "No limit"}${attemptPenalty > 0 ? `, each further one costing ${percentText(attemptPenalty)}` : ""}`,
    "What counts": COUNTED[assignment.counted],
    "Parts with options": assignment.oneChoiceCounts ? "One choice counts" : "Every attempt may choose again",
    "Follow-through earns": percentText(assignment.followThroughCredit),
    Feedback: FEEDBACK[assignment.feedback],
    "Guided help": helpCost ? `Costs ${percentText(helpCost)} of a part` : helpCost === 0 ? HELP.free : HELP.off,
    "Marks shown": shown(assignment.marksRelease, MARKS_RELEASE[assignment.marksRelease]),
    "Solutions shown": shown(assignment.solutionsRelease, SOLUTIONS_RELEASE[assignment.solutionsRelease]),
  };
}

export async function StaffAssignment(
  actor: Actor,
  { course, role }: Membership,
  assignmentId: string,
): Promise<ReactNode> {
  const { assignment, phase, problems, submitters, lastClosesAt, started, category, versions } =
    await describeAssignment(actor, course.id, assignmentId, new Date());
  const rules = {
    ...settingsOf(assignment, lastClosesAt, course.timeZone),
    "Gradebook category": categoryText(category),
  };
  const base = `/courses/${course.id}`;
  return (
    <>
      <PageHeading
        title={assignment.title}
        back={{ href: base, label: "Assignments" }}
        note={
          <>
            <PhaseBadge phase={assignment.published ? phase : "draft"} />{" "}
            {assignment.published || submitters > 0
              ? `${counted(submitters, "student has", "students have")} submitted`
              : "Students cannot see it yet"}
            {started > 0 && `, of ${started} who started`}
          </>
        }
      >
        {role === "instructor" && submitters === 0 && (
          <ActionButton
            action={remove}
            input={{ courseId: course.id, assignmentId }}
            confirm={`Delete "${assignment.title}", and any drafts that students have typed?`}
          >
            Delete
          </ActionButton>
        )}
        {role === "instructor" && (
          <Link href={`${base}/assignments/${assignmentId}/edit`} className="button primary">
            {assignment.published ? "Edit" : "Edit and publish"}
          </Link>
        )}
      </PageHeading>
      <nav aria-label="This assignment" className="mb-4 flex flex-wrap gap-2">
        {assignment.timeLimitMinutes !== null && (
          <Link href={`${base}/assignments/${assignmentId}/room`} className="button">
            Invigilate
          </Link>
        )}
        <Link href={`${base}/assignments/${assignmentId}/extensions`} className="button">
          {assignment.timeLimitMinutes === null ? "Extensions" : "Extra time"}
        </Link>
        <Link href={`${base}/assignments/${assignmentId}/papers`} className="button">
          Papers and keys
        </Link>
        <Link href={`${base}/assignments/${assignmentId}/scripts`} className="button">
          Enter scripts
        </Link>
        <Link href={`${base}/insights/${assignmentId}`} className="button">
          What the class got wrong
        </Link>
        {role === "instructor" && (
          <Link href={`${base}/regrade?assignment=${assignmentId}`} className="button">
            Regrade
          </Link>
        )}
      </nav>
      <div className="grid items-start gap-4 md:grid-cols-2">
        <StaffProblems {...{ assignment, problems, versions }} canRegrade={role === "instructor"} />
        <section className="card">
          <h2>Rules</h2>
          <dl className="rows text-sm">
            {Object.entries(rules).map(([name, value]) => (
              <div key={name} className="flex justify-between gap-4 py-2">
                <dt className="shrink-0 text-muted">{name}</dt>
                <dd className="text-right">{value}</dd>
              </div>
            ))}
          </dl>
        </section>
      </div>
    </>
  );
}
