import { membershipOf, page } from "@/app/_server/page";
import { PageHeading } from "@/app/_ui/layout";
import { assignmentForm, categoryChoices } from "@/lib/course/assignments/staff";
import { offeredProblems } from "@/lib/course/bank/offers";
import { AssignmentForm } from "./assignment-form";

/** Creates an assignment, or with an id changes one. `?problem=` starts a new one with that problem. */
export const AssignmentFormPage = page<{ courseId: string; assignmentId?: string }>(
  async (actor, { courseId, assignmentId }, search) => {
    const defaults = await assignmentForm(actor, courseId, assignmentId, new Date());
    const { course } = await membershipOf(actor, courseId);
    const offers = await offeredProblems(actor, courseId);
    const first = offers
      .filter(({ problem }) => (problem.bankId ?? problem.templateId) === search.problem)
      .map(({ problem }) => problem);
    const base = `/courses/${courseId}`;
    return (
      <>
        <PageHeading
          title={assignmentId ? "Edit the assignment" : "New assignment"}
          back={
            assignmentId
              ? { href: `${base}/assignments/${assignmentId}`, label: defaults.title }
              : { href: base, label: "Assignments" }
          }
        />
        <AssignmentForm
          defaults={{ ...defaults, problems: [...defaults.problems, ...first] }}
          offers={offers}
          categories={await categoryChoices(actor, courseId)}
          timeZone={course.timeZone}
        />
      </>
    );
  },
);
