import { page } from "@/app/_server/page";
import { PhaseBadge } from "@/app/_ui/badges";
import { PageHeading } from "@/app/_ui/layout";
import { Link } from "@/app/_ui/link";
import { Solution } from "@/app/_ui/problem/solution";
import { ProblemLayout } from "@/app/_ui/problem/statement";
import { clockOf } from "@/lib/course/exams/sittings";
import { timeText } from "@/lib/course/time-text";
import { openProblem } from "@/lib/course/work/open";
import { Countdown } from "../../assignments/countdown";
import { StudentNotices } from "../../regrade/student-notices";
import { StaffNotes } from "../../reviews/staff-notes";
import { penaltiesText } from "../../rules-text";
import { AnswerForm } from "./answer-form";

export default page<{ courseId: string; problemId: string }>(async (student, { courseId, problemId }) => {
  const now = new Date();
  const opened = await openProblem(student, courseId, problemId, now);
  const { course, assignment, schedule, siblings, variantId, versionId, problem, draft, progress, solution } = opened;
  const position = siblings.findIndex(({ id }) => id === problemId);
  const [previous, next] = [siblings[position - 1], siblings[position + 1]];
  const clock = clockOf(schedule, now);
  const base = `/courses/${courseId}`;
  return (
    <>
      <PageHeading
        title={problem.title}
        back={{ href: `${base}/assignments/${assignment.id}`, label: assignment.title }}
        note={
          <>
            Problem {position + 1} of {siblings.length} · {clock ? "Ends" : "Due"}{" "}
            {timeText(course.timeZone, schedule.dueAt)} <PhaseBadge phase={progress.phase} />
          </>
        }
      />
      {clock && <Countdown assignmentId={assignment.id} clock={clock} />}
      <StudentNotices notices={opened.notices} />
      <ProblemLayout problem={problem}>
        <AnswerForm
          key={variantId + versionId + opened.notices.timesRegraded}
          timesRegraded={opened.notices.timesRegraded}
          {...{ variantId, versionId, draft, progress }}
          timed={clock !== null}
          fields={problem.fields}
          numberStyle={problem.numberStyle}
          penalties={penaltiesText(assignment, schedule, course.timeZone)}
        />
      </ProblemLayout>
      <StaffNotes notes={opened.notes} {...{ courseId, variantId }} />
      {solution && <Solution solution={solution} />}
      <nav aria-label="Problems" className="mt-4 flex justify-between gap-3">
        {previous && (
          <Link href={`${base}/problems/${previous.id}`} className="button">
            Previous problem
          </Link>
        )}
        <Link
          href={next ? `${base}/problems/${next.id}` : `${base}/assignments/${assignment.id}`}
          className="button ml-auto"
        >
          {next ? "Next problem" : "All problems"}
        </Link>
      </nav>
    </>
  );
});
