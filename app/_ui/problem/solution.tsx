import type { ReactNode } from "react";
import type { SolutionView } from "@/lib/views/solution";
import { Figure, Markup } from "../markup";

function Steps({ steps }: Pick<SolutionView, "steps">): ReactNode {
  return (
    <ol className="rows">
      {steps.map(({ name, label, chosen, workings }, index) => (
        <li key={name} className="break-inside-avoid py-3">
          <h3>
            <span className="mr-2 font-normal text-muted">{index + 1}</span>
            {label} {chosen && <span className="badge text-accent">Chosen</span>}
          </h3>
          {workings.map(({ whyHtml, piecesHtml }) => (
            <div key={whyHtml + piecesHtml.length}>
              <Markup as="div" className="note mt-1" html={whyHtml} />
              {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a long formula scrolls, so it must take focus. */}
              <div className="scrolls" tabIndex={0}>
                <div className="flex flex-wrap items-baseline gap-x-1 gap-y-3 py-2">
                  {piecesHtml.map((html) => (
                    <Markup key={html} html={html} className="whitespace-nowrap" />
                  ))}
                </div>
              </div>
            </div>
          ))}
        </li>
      ))}
    </ol>
  );
}

export function SolutionBody({ solution }: { solution: SolutionView }): ReactNode {
  return (
    <div className="space-y-4">
      {solution.isDesign && (
        <p className="note">This is one sound design of many. Any that passes every check earns full marks.</p>
      )}
      {solution.steps.length > 0 && <Steps steps={solution.steps} />}
      {solution.checks.length > 0 && (
        <dl className="rows">
          {solution.checks.map(({ name, label, lines }) => (
            <div key={name} className="py-2">
              <dt className="font-medium">
                <span aria-hidden className="text-good">
                  ✓{" "}
                </span>
                {label}
              </dt>
              <dd className="note">{lines.join("; ")}</dd>
            </div>
          ))}
        </dl>
      )}
      {solution.questions.map(({ name, options }) => (
        <ul key={name} className="rows">
          {options.map(({ letter, right, html, whyHtml }) => (
            <li key={letter} className="py-2">
              <b>{letter}.</b> <Markup html={html} />{" "}
              <span className={`badge ${right ? "text-good" : "text-muted"}`}>{right ? "Right" : "Wrong"}</span>
              <Markup as="div" className="note" html={whyHtml} />
            </li>
          ))}
        </ul>
      ))}
      {solution.drawings.map((drawing) => (
        <Figure key={drawing.description} drawing={drawing} />
      ))}
      <Markup as="div" className="prose empty:hidden" html={solution.notesHtml} />
    </div>
  );
}

export function Solution({ solution }: { solution: SolutionView }): ReactNode {
  return (
    <section aria-labelledby="solution" className="card mt-4">
      <h2 id="solution">Worked solution</h2>
      <SolutionBody solution={solution} />
    </section>
  );
}
