import { Fragment, type ReactNode } from "react";
import { Figure, Markup } from "@/app/_ui/markup";
import { FieldLabel } from "@/app/_ui/problem/field-label";
import { Statement } from "@/app/_ui/problem/statement";
import { counted } from "@/app/_ui/words";
import type { PaperProblem } from "@/lib/course/exams/papers";
import { partLetter } from "@/lib/course/scripts/fields";
import type { FieldView } from "@/lib/views/problem";

function Blank({ field, letter }: { field: FieldView; letter: string }): ReactNode {
  if (field.kind === "options") {
    return (
      <li className="break-inside-avoid">
        ({letter}) <FieldLabel view={field} />{" "}
        <span className="note">Tick {field.multiple ? "all that apply" : "one"}.</span>
        {field.options.map(({ value, html }) => (
          <p key={value} className="mt-1 flex items-baseline gap-2">
            <span className="size-3 shrink-0 border border-ink" />
            <Markup html={html} />
          </p>
        ))}
      </li>
    );
  }
  if (field.kind === "written") {
    return (
      <li className="break-inside-avoid">
        ({letter}) <FieldLabel view={field} /> <span className="note">Answer this with your working.</span>
      </li>
    );
  }
  if (field.kind === "formula") {
    return (
      <li className="break-inside-avoid">
        ({letter}) <FieldLabel view={field} /> <span className="note">{field.hint}</span>
        <p className="flex items-end gap-x-2">
          <Markup html={field.symbolHtml} /> =<span className="h-10 grow border-b border-ink" />
        </p>
      </li>
    );
  }
  if (field.kind === "text") {
    return (
      <li className="flex break-inside-avoid items-end gap-x-2">
        <span>
          ({letter}) <FieldLabel view={field} />
        </span>
        <span className="h-7 min-w-40 grow border-b border-ink" />
      </li>
    );
  }
  return (
    <li className="flex break-inside-avoid items-end gap-x-2">
      <span className="grow">
        ({letter}) <FieldLabel view={field} />, <Markup html={field.symbolHtml} />
      </span>
      <span className="h-7 w-24 shrink-0 border-b border-ink" />
      <span className="w-16 shrink-0">
        {field.field.unitRequired ? (
          <span className="note">with its unit</span>
        ) : (
          (field.field.shownUnit ?? field.field.unit.text)
        )}
      </span>
    </li>
  );
}

function Blanks({ fields }: { fields: readonly FieldView[] }): ReactNode {
  return (
    <ul className="min-w-0 grow space-y-1">
      {fields.map((field, index) => (
        <Fragment key={field.name}>
          {field.beforeHtml && (
            <li>
              <Markup as="div" className="prose" html={field.beforeHtml} />
            </li>
          )}
          <Blank field={field} letter={partLetter(index)} />
        </Fragment>
      ))}
    </ul>
  );
}

interface Props extends Pick<PaperProblem, "problem" | "points"> {
  number: number;
  /** Whose it is, on a page that may have no title block. Given only for a compact paper. */
  owner?: string;
}

export function PrintedProblem({ problem, points, number, owner }: Props): ReactNode {
  return (
    <>
      <div className="mb-1 flex break-after-avoid flex-wrap items-baseline justify-between gap-x-4">
        <h3>
          {number}. {problem.title} <span className="note font-normal">({counted(points, "point")})</span>
        </h3>
        {owner && <p className="text-xs text-muted">{owner}</p>}
      </div>
      <Statement problem={{ ...problem, figure: undefined }} />
      {/* Side by side, so that a long problem still fits its page. */}
      <div className="mt-2 items-start gap-6 md:flex print:flex">
        {problem.figure && (
          <Figure drawing={problem.figure} className={`shrink-0 ${owner ? "basis-1/3" : "basis-2/5"}`} />
        )}
        <Blanks fields={problem.fields} />
      </div>
    </>
  );
}
