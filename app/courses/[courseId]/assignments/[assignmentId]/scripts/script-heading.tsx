import type { ReactNode } from "react";
import type { ScriptView } from "@/lib/course/scripts/open";

interface Props {
  script: ScriptView;
  onChoose(code: string): void;
}

export function ScriptHeading({ script: { student, code, codes, history }, onChoose }: Props): ReactNode {
  const [last] = history;
  return (
    <div className="mb-3 border-b border-edge pb-2">
      <div className="flex flex-wrap items-baseline justify-between gap-x-4">
        <h2 className="min-w-0">{student.name}</h2>
        {code && <p className="font-mono text-lg">Paper {code}</p>}
      </div>
      <div className="note flex flex-wrap justify-between gap-x-4">
        <p>{[student.studentId, student.section && `Section ${student.section}`].filter(Boolean).join(" · ")}</p>
        {codes
          .filter((other) => code !== null && other !== code)
          .map((other) => (
            <button key={other} type="button" className="link cursor-pointer py-0.5" onClick={() => onChoose(other)}>
              The script says {other}
            </button>
          ))}
      </div>
      {last && (
        <details className="mt-1 text-sm">
          <summary className="py-1">
            Last saved by {last.by}, {last.at}
          </summary>
          <ol aria-label="History" className="rows">
            {history.map(({ id, by, at, deed }) => (
              <li key={id} className="py-1">
                <span className="text-muted">{at}:</span> {by} {deed}.
              </li>
            ))}
          </ol>
        </details>
      )}
    </div>
  );
}

export function WhichPaper({ script: { codes }, onChoose }: Props): ReactNode {
  return (
    <>
      {/* It takes the focus in place of a button, so that a habitual Enter chooses nothing. */}
      <p data-stop tabIndex={-1} className="outline-none">
        More than one paper was made for this student, and they differ. Which code is on the script?
      </p>
      <div className="mt-3 flex flex-wrap gap-2">
        {codes.map((code) => (
          <button key={code} type="button" className="button font-mono" onClick={() => onChoose(code)}>
            {code}
          </button>
        ))}
      </div>
    </>
  );
}
