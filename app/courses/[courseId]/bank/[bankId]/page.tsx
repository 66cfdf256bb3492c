import { membershipOf, page } from "@/app/_server/page";
import { ActionButton } from "@/app/_ui/forms/action-button";
import { PageHeading } from "@/app/_ui/layout";
import { Link } from "@/app/_ui/link";
import { Solution } from "@/app/_ui/problem/solution";
import { ProblemLayout } from "@/app/_ui/problem/statement";
import { TrialForm } from "@/app/_ui/problem/trial-form";
import { VariantLinks, variantNumber } from "@/app/_ui/problem/variant-links";
import { previewProblem } from "@/lib/course/bank/browse";
import { copyAndEdit } from "../../templates/actions";
import { tryAnswers } from "./actions";

export default page<{ courseId: string; bankId: string }>(async (actor, { courseId, bankId }, search) => {
  const variant = variantNumber(search.variant);
  const { problem, solution } = await previewProblem(actor, courseId, bankId, variant);
  const { role } = await membershipOf(actor, courseId);
  const base = `/courses/${courseId}`;
  return (
    <>
      <PageHeading
        title={problem.title}
        back={{ href: `${base}/bank`, label: "Problem bank" }}
        note={`Variant ${variant} of ${bankId}`}
      >
        <VariantLinks variant={variant} />
        {role === "instructor" && (
          <ActionButton action={copyAndEdit} input={{ courseId, bankId }}>
            Copy and edit
          </ActionButton>
        )}
        {role === "instructor" && (
          <Link href={`${base}/assignments/new?problem=${bankId}`} className="button primary">
            Assign
          </Link>
        )}
      </PageHeading>
      <ProblemLayout problem={problem}>
        <TrialForm
          key={variant}
          fields={problem.fields}
          numberStyle={problem.numberStyle}
          action={tryAnswers}
          input={{ courseId, bankId, variant }}
          note="Answers are marked as a student's would be. Nothing is stored."
        />
      </ProblemLayout>
      <Solution solution={solution} />
    </>
  );
});
