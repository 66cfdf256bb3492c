import { memo, type ReactNode } from "react";
import type { TemplateImage } from "@/lib/templates/model";
import type { ProblemView } from "@/lib/views/problem";
import { Figure, Markup } from "../markup";

/** On white in either colour scheme, since most drawings are dark lines on nothing. */
export function UploadedImage({ image, className }: { image: TemplateImage; className: string }): ReactNode {
  return (
    // biome-ignore lint/performance/noImgElement: it is private, so it cannot pass through the image optimiser.
    <img
      src={`/api/images/${encodeURIComponent(image.file)}`}
      alt={image.description}
      className={`mx-auto max-w-full rounded-md bg-[#fff] text-[#000] ${className}`}
    />
  );
}

/** Drawing it again would replace the fields in its blanks, and take the cursor out of them. */
const Text = memo(Markup);

/** A blank is a line to write on, until a field is put into it. */
const BLANKS = [
  "**:data-blank:inline-flex **:data-blank:max-w-full **:data-blank:min-w-20 **:data-blank:items-baseline",
  "**:data-blank:gap-1 **:data-blank:border-ink [&_[data-blank]:not(:has(input,select))]:border-b",
  "print:**:data-blank:border-b",
].join(" ");

export function Statement({
  problem,
}: {
  problem: Pick<ProblemView, "statementHtml" | "figure" | "image">;
}): ReactNode {
  return (
    <>
      <Text as="div" className={`prose ${BLANKS}`} html={problem.statementHtml} />
      {problem.figure && <Figure drawing={problem.figure} className="mt-5" />}
      {problem.image && <UploadedImage image={problem.image} className="mt-5 max-h-[32rem]" />}
    </>
  );
}

/** The statement, with the answers beside it on a wide screen and under it on a phone. */
export function ProblemLayout({ problem, children }: { problem: ProblemView; children: ReactNode }): ReactNode {
  return (
    <div className="grid items-start gap-4 lg:grid-cols-[minmax(0,7fr)_minmax(0,5fr)] print:block">
      <section aria-label="Problem" className="card">
        <Statement problem={problem} />
      </section>
      {children}
    </div>
  );
}
