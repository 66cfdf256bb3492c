import { Fragment, type ReactNode } from "react";
import { Figure, Markup } from "@/app/_ui/markup";
import { FieldLabel } from "@/app/_ui/problem/field-label";
import { Statement } from "@/app/_ui/problem/statement";
import { counted } from "@/app/_ui/words";
import type { Paper } from "@/lib/course/exams/papers";
import type { FieldView } from "@/lib/views/problem";

interface Props {
  paper: Paper;
  /** The course's and the assignment's. */
  title: string;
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

function Blank({ field }: { field: FieldView }): ReactNode {
  if (field.kind === "options") {
    return (
      <li className="break-inside-avoid">
        <FieldLabel view={field} /> <span className="note">Tick {field.multiple ? "all that apply" : "one"}.</span>
        {field.options.map(({ value, html }) => (
          <p key={value} className="mt-1 flex items-baseline gap-2">
            <span className="size-3 shrink-0 border border-ink" />
            <Markup html={html} />
          </p>
        ))}
      </li>
    );
  }
  if (field.kind === "formula") {
    return (
      <li className="break-inside-avoid">
        <FieldLabel view={field} /> <span className="note">{field.hint}</span>
        <p className="flex items-end gap-x-2">
          <Markup html={field.symbolHtml} /> =<span className="h-10 grow border-b border-ink" />
        </p>
      </li>
    );
  }
  return (
    <li className="flex break-inside-avoid items-end gap-x-2">
      <span className="grow">
        <FieldLabel view={field} />, <Markup html={field.symbolHtml} />
      </span>
      <span className="h-7 w-24 shrink-0 border-b border-ink" />
      <span className="w-16 shrink-0">
        {field.field.unitRequired ? <span className="note">with its unit</span> : field.field.unit.text}
      </span>
    </li>
  );
}

/** One problem to a page, each with the student's name, and the rest of the page for working. */
export function StudentPaper({ paper, title }: Props): ReactNode {
  const time = paper.minutes === null ? "" : ` · ${counted(paper.minutes, "minute")} in all`;
  return paper.problems.map(({ variantId, points, problem }, index) => (
    <Sheet key={variantId} {...{ paper, title }} note={`Problem ${index + 1} of ${paper.problems.length}${time}`}>
      <h3 className="mb-2">
        {index + 1}. {problem.title} <span className="note font-normal">({counted(points, "point")})</span>
      </h3>
      <Statement problem={{ ...problem, figure: undefined }} />
      {/* Side by side, so that a long problem still fits its page. */}
      <div className="mt-3 items-start gap-6 md:flex print:flex">
        {problem.figure && <Figure drawing={problem.figure} className="shrink-0 basis-2/5" />}
        <ul className="min-w-0 grow space-y-1">
          {problem.fields.map((field) => (
            <Fragment key={field.name}>
              {field.beforeHtml && (
                <li>
                  <Markup as="div" className="prose" html={field.beforeHtml} />
                </li>
              )}
              <Blank field={field} />
            </Fragment>
          ))}
        </ul>
      </div>
    </Sheet>
  ));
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
              ...problem.fields.map((field) => ({
                label: field.label,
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
