import type { ReactNode } from "react";
import { counted } from "@/app/_ui/words";
import type { Paper } from "@/lib/course/exams/papers";
import { partLetter } from "@/lib/course/scripts/fields";
import { sumPoints } from "@/lib/rules/points";
import { PrintedProblem } from "./printed-problem";

interface Props {
  paper: Paper;
  /** The course's and the assignment's. */
  title: string;
  /** The instructor's own. */
  instructions?: string;
}

/** Every sheet but the first starts a page, so that none is left blank at either end. */
function Sheet({
  paper: { student, code },
  title,
  note,
  children,
}: Props & { note: string; children: ReactNode }): ReactNode {
  return (
    <article className="card mb-4 not-first:break-before-page print:mb-0 print:text-sm">
      <div className="mb-3 grid gap-x-6 border-b border-edge pb-2 sm:grid-cols-[2fr_3fr] print:grid-cols-[2fr_3fr]">
        <div className="min-w-0">
          <h2>{student.name}</h2>
          <p className="note">
            {[student.studentId, student.section && `Section ${student.section}`].filter(Boolean).join(" · ")}
          </p>
        </div>
        <div className="note min-w-0 sm:text-right print:text-right">
          <p>{title}</p>
          <p>
            Paper {code} · {note}
          </p>
        </div>
      </div>
      {children}
    </article>
  );
}

const USUAL_INSTRUCTIONS = [
  "Answer every problem. Your numbers are your own, and differ from your neighbour's.",
  "Write each final answer on its line, in the unit shown. Hand this paper in with your working.",
].join("\n");

function Instructions({ text }: { text: string }): ReactNode {
  return <p className="mb-3 border-b border-edge pb-2 whitespace-pre-line">{text}</p>;
}

/** One problem to a page, each with the student's name, and the rest of the page for working. */
export function StudentPaper({ paper, title, instructions }: Props): ReactNode {
  const time = paper.minutes === null ? "" : ` · ${counted(paper.minutes, "minute")} in all`;
  return paper.problems.map(({ variantId, points, problem }, index) => (
    <Sheet key={variantId} {...{ paper, title }} note={`Problem ${index + 1} of ${paper.problems.length}${time}`}>
      {index === 0 && instructions && <Instructions text={instructions} />}
      <PrintedProblem {...{ problem, points }} number={index + 1} />
    </Sheet>
  ));
}

/** As on a drawing: a ruled box of labelled cells. */
function TitleBlock({ paper: { student, code, minutes, problems }, title }: Props): ReactNode {
  const points = counted(sumPoints(problems.map((problem) => problem.points)), "point");
  const cells = [
    ["Name", student.name],
    ["Student ID", [student.studentId, student.section && `Section ${student.section}`].filter(Boolean).join(" · ")],
    ["Paper code", code],
    ["Problems", `${problems.length}, for ${points}`],
    ["Time", minutes === null ? "" : counted(minutes, "minute")],
    ["Signature", ""],
  ];
  return (
    <div className="mb-2 border-t border-l border-ink">
      <h2 className="border-r border-b border-ink px-2 py-1">{title}</h2>
      <dl className="grid grid-cols-2 sm:grid-cols-3 print:grid-cols-3">
        {cells.map(([label, value]) => (
          <div key={label} className="min-w-0 border-r border-b border-ink px-2 py-0.5">
            <dt className="text-xs text-muted">{label}</dt>
            <dd className={`min-h-5 font-semibold ${label === "Paper code" ? "font-mono tracking-widest" : ""}`}>
              {value}
            </dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

/** Several problems to a page, for students who work in an answer book. */
export function CompactPaper({ paper, title, instructions }: Props): ReactNode {
  return (
    <article className="card mb-4 not-first:break-before-page print:mb-0 print:text-xs print:[&_.note]:text-xs print:[&_.prose]:space-y-1.5 print:[&_.prose]:leading-snug">
      <TitleBlock {...{ paper, title }} />
      <Instructions text={instructions || USUAL_INSTRUCTIONS} />
      {paper.problems.map(({ variantId, points, problem }, index) => (
        <div key={variantId} className="mb-3 break-inside-avoid border-edge not-last:border-b not-last:pb-3">
          <PrintedProblem {...{ problem, points }} number={index + 1} owner={`${paper.student.name} · ${paper.code}`} />
        </div>
      ))}
    </article>
  );
}

export function PaperKey({ paper, title }: Props): ReactNode {
  return (
    <Sheet {...{ paper, title }} note="Key">
      {paper.problems.map(({ variantId, points, problem, reference, checks }, index) => (
        <div key={variantId} className="mt-4 break-inside-avoid">
          <h3>
            {index + 1}. {problem.title} <span className="note font-normal">({counted(points, "point")})</span>
          </h3>
          {checks.length > 0 && <p className="note">One sound design of many. Any that passes the checks is right.</p>}
          <dl className="rows text-sm">
            {[
              ...problem.fields.map((field, place) => ({
                label: `(${partLetter(place)}) ${field.label}`,
                answer: reference[field.name],
                hint: field.kind === "quantity" ? field.hint : "",
              })),
              ...checks.map(({ label, lines }) => ({ label: `Check: ${label}`, answer: "", hint: lines.join("; ") })),
            ].map(({ label, answer, hint }) => (
              <div key={label + answer} className="grid grid-cols-2 gap-3 py-1">
                <dt>{label}</dt>
                <dd>
                  <b>{answer}</b> <span className="text-muted">{hint}</span>
                </dd>
              </div>
            ))}
          </dl>
        </div>
      ))}
    </Sheet>
  );
}
