import { page } from "@/app/_server/page";
import { PageHeading } from "@/app/_ui/layout";
import { Link } from "@/app/_ui/link";
import { Solution } from "@/app/_ui/problem/solution";
import { ProblemLayout } from "@/app/_ui/problem/statement";
import { TrialForm } from "@/app/_ui/problem/trial-form";
import { VariantLinks, variantNumber } from "@/app/_ui/problem/variant-links";
import { previewVersion } from "@/lib/course/bank/browse";
import { tryVersion } from "./actions";

export default page<{ courseId: string; versionId: string }>(async (actor, { courseId, versionId }, search) => {
  const shown = { courseId, versionId, variant: variantNumber(search.variant) };
  const { label, templateId, bankId, newer, problem, solution } = await previewVersion(actor, shown);
  const base = `/courses/${courseId}`;
  return (
    <>
      <PageHeading
        title={problem.title}
        back={{ href: base, label: "Assignments" }}
        note={`${label}, as it was set · Variant ${shown.variant}`}
      >
        <VariantLinks variant={shown.variant} />
        <Link href={templateId ? `${base}/templates/${templateId}` : `${base}/bank/${bankId}`} className="button">
          {templateId ? "Open the template" : "Open in the bank"}
        </Link>
      </PageHeading>
      {newer && (
        <p className="notice mb-4 text-warn">
          A newer version exists: {newer}. An assignment keeps this one until its problem is regraded.
        </p>
      )}
      <ProblemLayout problem={problem}>
        <TrialForm
          key={shown.variant}
          fields={problem.fields}
          numberStyle={problem.numberStyle}
          action={tryVersion}
          input={shown}
          note="Answers are marked as a student's would be. Nothing is stored."
        />
      </ProblemLayout>
      <Solution solution={solution} />
    </>
  );
});
