import { page } from "@/app/_server/page";
import { ActionButton } from "@/app/_ui/forms/action-button";
import { PageHeading } from "@/app/_ui/layout";
import { SolutionBody } from "@/app/_ui/problem/solution";
import { ProblemLayout } from "@/app/_ui/problem/statement";
import { TrialForm } from "@/app/_ui/problem/trial-form";
import { openPractice } from "@/lib/course/practice/practice";
import { askForHelp, checkAnswers, drawAgain } from "./actions";

export default page<{ courseId: string; bankId: string }>(async (student, { courseId, bankId }) => {
  const { id, problem, solution, solutionIsHeld, partsWithHelp } = await openPractice(
    student,
    { courseId, bankId },
    new Date(),
  );
  return (
    <>
      <PageHeading title={problem.title} back={{ href: `/courses/${courseId}/practice`, label: "Practice" }}>
        <ActionButton action={drawAgain} input={{ courseId, bankId }}>
          New variant
        </ActionButton>
      </PageHeading>
      <ProblemLayout problem={problem}>
        <TrialForm
          key={id}
          fields={problem.fields}
          numberStyle={problem.numberStyle}
          action={checkAnswers}
          help={{ parts: partsWithHelp, action: askForHelp }}
          input={{ courseId, bankId, practiceId: id }}
          note={`This does not affect your grade. ${solutionIsHeld ? "The solution waits until your instructor releases it." : "The solution is offered once you have tried."}`}
        />
      </ProblemLayout>
      {solution && (
        <details className="card mt-4">
          <summary>
            <h2 className="inline">Worked solution</h2>
          </summary>
          <SolutionBody solution={solution} />
        </details>
      )}
    </>
  );
});
