import { membershipOf, page } from "@/app/_server/page";
import { ActionButton } from "@/app/_ui/forms/action-button";
import { EmptyState, PageHeading } from "@/app/_ui/layout";
import { counted } from "@/app/_ui/words";
import { type Deadline, listDeadlines } from "@/lib/course/assignments/extensions";
import { takesWork } from "@/lib/rules/deadlines";
import { timeText } from "@/lib/support/time-text";
import { withdraw } from "../../actions";
import { ExtensionForm } from "./extension-form";

function deadlineText({ schedule: { dueAt, closesAt, exam }, phase }: Deadline, timeZone: string): string {
  const due = timeText(timeZone, dueAt);
  if (!exam) return `Due ${due}${closesAt > dueAt ? `; late work until ${timeText(timeZone, closesAt)}` : ""}`;
  const state = exam.startedAt ? (takesWork(phase) ? "sitting until" : "ended") : "not started; closes";
  return `${counted(exam.minutes, "minute")}, ${state} ${due}`;
}

export default page<{ courseId: string; assignmentId: string }>(async (actor, { courseId, assignmentId }) => {
  const { assignment, students } = await listDeadlines(actor, courseId, assignmentId, new Date());
  const { course, role } = await membershipOf(actor, courseId);
  const { timeZone } = course;
  const extended = students.filter(({ extension }) => extension);
  const timed = assignment.timeLimitMinutes !== null;
  return (
    <div className="max-w-3xl">
      <PageHeading
        title={timed ? "Extra time" : "Extensions"}
        back={{ href: `/courses/${courseId}/assignments/${assignmentId}`, label: assignment.title }}
        note={
          role === "instructor"
            ? "Whoever already has a later deadline keeps it."
            : "Only an instructor can give more time."
        }
      />
      {role === "instructor" && students.length > 0 && (
        <ExtensionForm
          {...{ courseId, assignmentId, timed, timeZone }}
          students={students.map((student) => {
            const { id, name, studentId, section } = student;
            return { id, name, studentId, section, deadline: deadlineText(student, timeZone) };
          })}
        />
      )}
      <section aria-labelledby="given" className="mt-6">
        <h2 id="given" className="mb-2">
          Given so far
        </h2>
        {extended.length === 0 ? (
          <EmptyState
            title={students.length === 0 ? "No students have joined yet" : "Everyone has the class's times"}
          />
        ) : (
          <ul className="rows rounded-lg border bg-paper">
            {extended.map((student) => (
              <li key={student.id} className="flex items-center justify-between gap-3 px-4 py-2">
                <div className="min-w-0">
                  <p className="font-medium">{student.name}</p>
                  <p className="note">{deadlineText(student, timeZone)}</p>
                </div>
                {role === "instructor" && (
                  <ActionButton
                    action={withdraw}
                    input={{ courseId, assignmentId, userId: student.id }}
                    className="button small whitespace-nowrap"
                    label={`Withdraw from ${student.name}`}
                    confirm={`Put ${student.name} back on the class's times? ${timed ? "A clock that has started is not shortened." : "You see first what this does to their mark, if anything."}`}
                  >
                    Withdraw
                  </ActionButton>
                )}
              </li>
            ))}
          </ul>
        )}
      </section>
    </div>
  );
});
