import type { ReactNode } from "react";
import type { SolutionView, StepView } from "@/lib/views/solution";
import { Figure, Markup } from "../markup";

function Step({ step, number }: { step: StepView; number: number }): ReactNode {
  const { labelHtml, chosen, diagram, derivationHtml, workings, standard } = step;
  return (
    <li className="break-inside-avoid py-3">
      <h3>
        <span className="mr-2 font-normal text-muted">{number}</span>
        <Markup html={labelHtml} /> {chosen && <span className="badge text-accent">Chosen</span>}
      </h3>
      {workings.map(({ whyHtml, tablesHtml, inputsHtml, piecesHtml }, index) => (
        <div key={whyHtml + piecesHtml.length}>
          <Markup as="div" className="note mt-1" html={whyHtml} />
          {index === 0 && diagram && <Figure drawing={diagram} className="my-3" />}
          {index === 0 && derivationHtml && (
            <Markup as="div" className="prose my-2 border-l-2 border-rule pl-3 text-sm" html={derivationHtml} />
          )}
          {tablesHtml && <Markup as="div" className="prose my-2 max-w-md text-sm" html={tablesHtml} />}
          {inputsHtml && <Markup as="div" className="note mt-1" html={inputsHtml} />}
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a long formula scrolls, so it must take focus. */}
          <div className="scrolls" tabIndex={0}>
            <div className="flex flex-wrap items-baseline gap-x-1 gap-y-1 py-1 [&_.katex-html>*]:my-1">
              {piecesHtml.map((html) => (
                <Markup key={html} html={html} />
              ))}
            </div>
          </div>
        </div>
      ))}
      {standard && <p className="note">{standard}</p>}
    </li>
  );
}

export function SolutionBody({ solution }: { solution: SolutionView }): ReactNode {
  return (
    <div className="space-y-4">
      {solution.isDesign && (
        <p className="note">This is one sound design of many. Any that passes every check earns full marks.</p>
      )}
      {solution.steps.length > 0 && (
        <ol className="rows">
          {solution.steps.map((step, index) => (
            <Step key={step.name} step={step} number={index + 1} />
          ))}
        </ol>
      )}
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
      {solution.questions.map(({ name, label, options, word }) => (
        <ul key={name} className="rows">
          {solution.questions.length + solution.steps.length > 1 && label !== "Your answer" && (
            <li className="py-2 font-medium">{label}</li>
          )}
          {word && (
            <li className="py-2">
              Answer: <b>{word}</b>
            </li>
          )}
          {options.map(({ letter, right, credit = 0, html, whyHtml }) => (
            <li key={letter} className="py-2">
              <b>{letter}.</b> <Markup html={html} />{" "}
              <span className={`badge ${right ? "text-good" : "text-muted"}`}>
                {right ? "Right" : credit > 0 ? `Earns ${Math.round(credit * 100)} %` : "Wrong"}
              </span>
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
