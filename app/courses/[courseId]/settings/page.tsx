import { page } from "@/app/_server/page";
import { PageHeading } from "@/app/_ui/layout";
import { INSTRUCTORS, requireRole } from "@/lib/course/access/roles";
import { firstDueDates } from "@/lib/course/courses/copy";
import { timeText } from "@/lib/support/time-text";
import { CourseSettingsForm } from "../../course-forms";
import { CopyCourseForm } from "./copy-course";
import { StudentOrderForm } from "./student-order";

export default page<{ courseId: string }>(async (actor, { courseId }) => {
  const { course } = await requireRole(actor, courseId, INSTRUCTORS);
  const { first, suggested } = await firstDueDates(actor, courseId, new Date());
  return (
    <>
      <PageHeading title="Settings" />
      <div className="card max-w-xl">
        <CourseSettingsForm course={course} />
      </div>
      <div className="card mt-4 max-w-xl">
        <StudentOrderForm course={course} />
      </div>
      {actor.canCreateCourses ? (
        <section aria-labelledby="copy" className="card mt-4 max-w-xl">
          <h2 id="copy">Copy to a new term</h2>
          <p className="note mb-4">
            The copy has these settings, the assignments as drafts, the templates and their images, and the gradebook's
            categories and paper columns. You are its only member, and it has nobody's work.
          </p>
          <CopyCourseForm {...{ courseId, suggested }} firstDueNow={first && timeText(course.timeZone, first)} />
        </section>
      ) : (
        <p className="note mt-4">To copy this course to a new term, ask an administrator to let you create courses.</p>
      )}
    </>
  );
});
