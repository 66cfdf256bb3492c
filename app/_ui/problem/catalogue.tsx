import Form from "next/form";
import type { ReactNode } from "react";
import type { CatalogueEntry } from "@/lib/course/bank/catalogue";
import { EmptyState } from "../layout";
import { Link } from "../link";
import { Figure } from "../markup";

type ListedProblem = CatalogueEntry & { heldBack?: boolean };

function Card({ entry: { id, title, thumbnail, heldBack }, base }: { entry: ListedProblem; base: string }): ReactNode {
  return (
    <li className="relative flex flex-col rounded-lg border bg-paper p-3 has-[a]:hover:border-accent">
      {thumbnail && (
        <div aria-hidden>
          <Figure drawing={thumbnail} className="mb-2 [&_svg]:h-32! sm:[&_svg]:h-44!" />
        </div>
      )}
      {heldBack ? (
        <p className="text-sm font-medium">
          {title} <span className="badge text-muted">Open for marks</span>
        </p>
      ) : (
        <Link href={`${base}/${id}`} className="text-sm font-medium after:absolute after:inset-0">
          {title}
        </Link>
      )}
    </li>
  );
}

/** The bank by topic, with a search box. Each problem links to `base/id`. */
export function Catalogue({
  entries,
  base,
  search = "",
}: {
  entries: readonly ListedProblem[];
  base: string;
  search?: string;
}): ReactNode {
  const topics = [...new Set(entries.map(({ topic }) => topic))];
  return (
    <>
      <search>
        <Form action={base} prefetch={false} className="flex max-w-lg gap-2">
          <input
            className="input"
            type="search"
            name="search"
            aria-label="Search the problems"
            placeholder="Band, stress…"
            defaultValue={search}
          />
          <button type="submit" className="button shrink-0">
            Search
          </button>
        </Form>
      </search>
      <nav aria-label="Topics" className="my-4 flex flex-wrap gap-x-4 gap-y-1 text-sm">
        {topics.map((topic, index) => (
          <a key={topic} href={`#topic-${index}`} className="link py-0.5">
            {topic}
          </a>
        ))}
      </nav>
      {entries.length === 0 && (
        <EmptyState title={`No problem matches “${search}”`}>
          <Link href={base} className="link">
            Show them all
          </Link>
        </EmptyState>
      )}
      {topics.map((topic, index) => (
        <section key={topic} aria-labelledby={`topic-${index}`} className="mb-6">
          <h2 id={`topic-${index}`} className="mb-2">
            {topic}
          </h2>
          <ul className="grid grid-cols-2 gap-3 md:grid-cols-3 lg:grid-cols-4">
            {entries
              .filter((entry) => entry.topic === topic)
              .map((entry) => (
                <Card key={entry.id} entry={entry} base={base} />
              ))}
          </ul>
        </section>
      ))}
    </>
  );
}
