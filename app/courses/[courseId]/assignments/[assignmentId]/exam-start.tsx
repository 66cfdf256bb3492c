import type { ReactNode } from "react";
import { EmptyState } from "@/app/_ui/layout";
import { Link } from "@/app/_ui/link";
import { counted } from "@/app/_ui/words";
import type { Course } from "@/lib/course/access/roles";
import type { OwnAssignment } from "@/lib/course/assignments/student";
import { awaitsStart, endOfSitting } from "@/lib/rules/deadlines";
import { timeText } from "@/lib/support/time-text";
import { StartButton } from "./start-button";

function Entrance({ course, exam: { id, barrier, schedule } }: { course: Course; exam: OwnAssignment }): ReactNode {
  return (
    <>
      {barrier === "network" && (
        <p className="notice text-warn">
          This device is not on the exam room's network. Join it and reload this page, or ask the invigilator to let you
          in.
        </p>
      )}
      <StartButton
        courseId={course.id}
        assignmentId={id}
        needsCode={barrier === "code"}
        hasStarted={!awaitsStart(schedule)}
      />
    </>
  );
}

/** What a student sees of a supervised exam that they have started, on a device that is not admitted. */
export function ExamBarrier({ course, exam }: { course: Course; exam: OwnAssignment }): ReactNode {
  if (exam.phase !== "open")
    return (
      <EmptyState title="Your answers are with the server">
        You can see them again when everyone has finished.
      </EmptyState>
    );
  return (
    <section className="card max-w-2xl space-y-3">
      <h2>Your exam is running</h2>
      <p>What you saved is kept.{exam.barrier === "code" && " To go on with this device, enter the room's code."}</p>
      <Entrance {...{ course, exam }} />
    </section>
  );
}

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
        {exam.isSupervised && (
          <li>It is supervised. Practice, help and earlier solutions are closed until your time ends.</li>
        )}
      </ul>
      {left < minutes && (
        <p className="notice text-warn">
          Starting now gives you {left < 1 ? "under a minute" : `only ${counted(left, "minute")}`}.
        </p>
      )}
      <Entrance {...{ course, exam }} />
    </section>
  );
}
