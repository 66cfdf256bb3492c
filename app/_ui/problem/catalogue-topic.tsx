import type { ReactNode } from "react";
import type { CatalogueEntry } from "@/lib/course/bank/catalogue";
import type { Drawing } from "@/lib/figures/types";
import { Link } from "../link";
import { Figure } from "../markup";

export type ListedProblem = CatalogueEntry & { heldBack?: boolean };

interface Props {
  problems: readonly ListedProblem[];
  thumbnails: ReadonlyMap<string, Drawing>;
  base: string;
}

/** The link covers the whole of the row or card that holds it. */
function Title({ problem, base }: { problem: ListedProblem; base: string }): ReactNode {
  const { id, title, kind, level, heldBack } = problem;
  return (
    <>
      {heldBack ? (
        <span>
          {title} <span className="badge text-muted">Open for marks</span>
        </span>
      ) : (
        <Link href={`${base}/${id}`} className="after:absolute after:inset-0">
          {title}
        </Link>
      )}
      <small>{level === "Exam" ? `${kind}, exam` : kind}</small>
    </>
  );
}

const TITLES = "text-sm font-medium [&_small]:text-xs [&_small]:font-normal [&_small]:text-muted";

function Rows({ problems, base }: Omit<Props, "thumbnails">): ReactNode {
  return (
    <ul
      className={`${TITLES} grid min-w-0 flex-1 content-start gap-x-6 *:relative *:flex *:items-baseline *:justify-between *:gap-3 *:border-b *:py-2 md:grid-cols-2 [&_a]:hover:text-accent [&_small]:shrink-0`}
    >
      {problems.map((problem) => (
        <li key={problem.id}>
          <Title problem={problem} base={base} />
        </li>
      ))}
    </ul>
  );
}

function Thumbnail({ drawing, className }: { drawing?: Drawing; className: string }): ReactNode {
  return (
    <div aria-hidden className={className}>
      {drawing && <Figure drawing={drawing} className="[&_svg]:h-32! sm:[&_svg]:h-44!" />}
    </div>
  );
}

/** A card for each problem that has a figure, and then a row for each of the others. */
export function TopicCards({ problems, thumbnails, base }: Props): ReactNode {
  const pictured = problems.filter(({ id }) => thumbnails.has(id));
  const others = problems.filter(({ id }) => !thumbnails.has(id));
  return (
    <div className="space-y-3">
      {pictured.length > 0 && (
        <ul className={`${TITLES} grid grid-cols-2 gap-3 md:grid-cols-3 lg:grid-cols-4`}>
          {pictured.map((problem) => (
            <li
              key={problem.id}
              className="relative flex flex-col rounded-lg border bg-paper p-3 has-[a]:hover:border-accent"
            >
              <Thumbnail drawing={thumbnails.get(problem.id)} className="mb-2" />
              <Title problem={problem} base={base} />
            </li>
          ))}
        </ul>
      )}
      {others.length > 0 && (
        <div className="card py-2!">
          <Rows problems={others} base={base} />
        </div>
      )}
    </div>
  );
}

/** A row for each problem, beside one figure that stands for the topic. */
export function TopicList({ problems, thumbnails, base }: Props): ReactNode {
  const drawing = problems.map(({ id }) => thumbnails.get(id)).find(Boolean);
  return (
    <div className="card flex gap-6 py-2!">
      {drawing && <Thumbnail drawing={drawing} className="hidden w-52 shrink-0 py-2 lg:block" />}
      <Rows problems={problems} base={base} />
    </div>
  );
}
