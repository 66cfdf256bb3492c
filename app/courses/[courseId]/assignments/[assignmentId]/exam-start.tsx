import type { ReactNode } from "react";
import { EmptyState } from "@/app/_ui/layout";
import { Link } from "@/app/_ui/link";
import { counted } from "@/app/_ui/words";
import type { Course } from "@/lib/course/access/roles";
import type { OwnAssignment } from "@/lib/course/assignments/student";
import { endOfSitting } from "@/lib/rules/deadlines";
import { timeText } from "@/lib/support/time-text";
import { StartButton } from "./start-button";

/** What a student sees in place of an exam that they have not started. */
export function ExamStart({ course, exam, now }: { course: Course; exam: OwnAssignment; now: Date }): ReactNode {
  const { id, phase, schedule } = exam;
  const minutes = schedule.exam?.minutes ?? 0;
  if (phase === "upcoming" && schedule.opensAt) {
    return (
      <EmptyState title={`Opens ${timeText(course.timeZone, schedule.opensAt)}`}>
        You will have {counted(minutes, "minute")} from when you start.{" "}
        <Link href={`/courses/${course.id}/assignments/${id}`} className="link">
          Check again
        </Link>
      </EmptyState>
    );
  }
  if (phase !== "open")
    return (
      <EmptyState title="You did not start this exam online">If you need to sit it, ask your instructor.</EmptyState>
    );

  const left = Math.floor((endOfSitting(schedule, now).getTime() - now.getTime()) / 60_000);
  return (
    <section className="card max-w-2xl space-y-3">
      <h2>A timed exam of {counted(minutes, "minute")}</h2>
      <ul className="list-disc space-y-1 pl-5">
        <li>The clock starts when you press the button. It keeps running if you close the page.</li>
        <li>What you type is saved as you go, and is handed in when time ends.</li>
        <li>It ends by {timeText(course.timeZone, schedule.closesAt)}, however late you start.</li>
      </ul>
      {left < minutes && (
        <p className="notice text-warn">
          Starting now gives you {left < 1 ? "under a minute" : `only ${counted(left, "minute")}`}.
        </p>
      )}
      <StartButton courseId={course.id} assignmentId={id} />
    </section>
  );
}
