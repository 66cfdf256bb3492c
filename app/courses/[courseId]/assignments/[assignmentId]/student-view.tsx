import type { ReactNode } from "react";
import { PhaseBadge } from "@/app/_ui/badges";
import { EmptyState, PageHeading } from "@/app/_ui/layout";
import { counted } from "@/app/_ui/words";
import type { Actor } from "@/lib/auth/actor";
import type { Membership } from "@/lib/course/access/roles";
import { type OwnAssignment, type OwnProblem, ownAssignment } from "@/lib/course/assignments/student";
import { clockOf } from "@/lib/course/exams/sittings";
import { awaitsStart, takesWork } from "@/lib/rules/deadlines";
import { timeText } from "@/lib/support/time-text";
import { dueText, penaltiesText } from "../../rules-text";
import { Countdown } from "../countdown";
import { LinkRow, RowList } from "../row";
import { ScaledNote } from "../scaled-note";
import { Score } from "../score";
import { ExamBarrier, ExamStart } from "./exam-start";
import { UnsentDraft } from "./unsent-draft";

function standingOn({ submitted, attemptsUsed, hasDraft }: OwnProblem, { schedule, phase }: OwnAssignment): ReactNode {
  if (submitted) return schedule.exam ? "Submitted" : `Submitted · ${counted(attemptsUsed, "attempt")} used`;
  if (!hasDraft) return "Not submitted";
  if (schedule.exam) return "Draft saved, to be handed in";
  return <span className={takesWork(phase) ? "font-medium text-warn" : ""}>Draft, not submitted</span>;
}

/** What is left to wait for, once the student's own time is over. */
function releaseText({ phase, marksShown, solutionsShown }: OwnAssignment): string {
  if (phase === "ended") return "Marks and solutions wait until everyone has finished.";
  const solutions = solutionsShown ? "Each problem has its worked solution." : "The solutions are not released yet.";
  return marksShown ? solutions : `Marks are not released yet. ${solutions}`;
}

export async function StudentAssignment(
  student: Actor,
  { course }: Membership,
  assignmentId: string,
): Promise<ReactNode> {
  const now = new Date();
  const own = await ownAssignment(student, course.id, assignmentId, now);
  const { title, schedule, phase, rules, problems, earned, points } = own;
  const clock = clockOf(schedule, now);
  const base = `/courses/${course.id}`;
  return (
    <>
      <PageHeading
        title={title}
        back={{ href: base, label: "Assignments" }}
        note={
          <>
            {dueText(schedule, phase, course.timeZone)} <PhaseBadge phase={phase} />
          </>
        }
      >
        <Score earned={earned} points={points} awaiting={own.awaiting} />
      </PageHeading>
      {clock && <Countdown assignmentId={assignmentId} clock={clock} />}
      <ScaledNote ownPoints={own.ownPoints} points={points} />
      {awaitsStart(schedule) ? (
        <ExamStart course={course} exam={own} now={now} />
      ) : own.barrier ? (
        <ExamBarrier course={course} exam={own} />
      ) : phase === "upcoming" && schedule.opensAt ? (
        <EmptyState title={`Opens ${timeText(course.timeZone, schedule.opensAt)}`} />
      ) : (
        <RowList>
          {problems.map((problem, index) => (
            <LinkRow
              key={problem.id}
              href={`${base}/problems/${problem.id}`}
              title={`${index + 1}. ${problem.title}`}
              note={
                <>
                  {standingOn(problem, own)}
                  {takesWork(phase) && problem.hasAlternatives && (
                    <span className="block text-warn">Two devices have different answers. Open it to choose.</span>
                  )}
                  {takesWork(phase) && problem.lacksWorking && (
                    <span className="block text-warn">No working is handed in yet.</span>
                  )}
                  {takesWork(phase) && problem.variantId && <UnsentDraft variantId={problem.variantId} />}
                </>
              }
            >
              <Score earned={problem.earned} points={problem.points} awaiting={problem.awaiting} />
            </LinkRow>
          ))}
        </RowList>
      )}
      {phase === "closed" || phase === "ended" ? (
        problems.length > 0 && <p className="note mt-3">{releaseText(own)}</p>
      ) : (
        <p className="note mt-3">
          {rules.attempts === null
            ? "There is no limit on attempts."
            : `You have ${counted(rules.attempts, "attempt")} at each problem.`}{" "}
          {penaltiesText(rules, schedule, course.timeZone)}
          {clock && " If you finish early, you can simply leave."}
        </p>
      )}
    </>
  );
}
