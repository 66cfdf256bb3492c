import type { ReactNode } from "react";
import { VerdictLabel } from "@/app/_ui/badges";
import { Markup } from "@/app/_ui/markup";
import { SolutionBody } from "@/app/_ui/problem/solution";
import { Statement } from "@/app/_ui/problem/statement";
import type { WorkToMark } from "@/lib/course/marking/desk";

/** What is right for this student's own numbers. */
export function Reference({ work: { modelAnswerHtml, others, problem, solution } }: { work: WorkToMark }): ReactNode {
  return (
    <section aria-labelledby="reference" className="card space-y-3">
      <h2 id="reference">For this student's numbers</h2>
      <Markup as="div" className="prose text-sm empty:hidden" html={modelAnswerHtml} />
      <ul className="rows text-sm empty:hidden">
        {others.map(({ name, label, typed, reference, verdict }) => (
          <li key={name} className="py-2">
            <p className="flex justify-between gap-3">
              {label} <b className="font-medium">{reference}</b>
            </p>
            <p className="text-muted">
              Typed <span className="font-mono">{typed || "nothing"}</span>{" "}
              {verdict && <VerdictLabel verdict={verdict} />}
            </p>
          </li>
        ))}
      </ul>
      <details open className="border-t pt-3">
        <summary className="mb-2 font-medium">Problem</summary>
        <Statement problem={problem} />
      </details>
      <details open className="border-t pt-3">
        <summary className="font-medium">Worked solution</summary>
        <SolutionBody solution={solution} />
      </details>
    </section>
  );
}
