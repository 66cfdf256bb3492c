import Form from "next/form";
import type { ReactNode } from "react";
import { FACET_NAMES, type Facets, hasFacets, readFacets } from "@/lib/bank/facets";
import { thumbnailsFor } from "@/lib/course/bank/catalogue";
import { EmptyState } from "../layout";
import { Link } from "../link";
import { counted } from "../words";
import { type ListedProblem, TopicCards, TopicList } from "./catalogue-topic";
import { FacetFields } from "./facet-fields";

type Query = Facets & { search?: string };

function addressOf(base: string, query: Query): string {
  const set = Object.entries(query).filter(([, value]) => value);
  return set.length > 0 ? `${base}?${new URLSearchParams(set)}` : base;
}

interface Props {
  /** Those that match the query's search. */
  entries: readonly ListedProblem[];
  base: string;
  query: Query;
}

/** Offers to drop each filter that is the only thing in the way. */
function NoMatch({ entries, base, query }: Props): ReactNode {
  const wider = FACET_NAMES.flatMap((name) => {
    const without = { ...query, [name]: undefined };
    const count = entries.filter((entry) => hasFacets(entry, without)).length;
    return count > 0 ? { text: `Any ${name}: ${counted(count, "problem")}`, href: addressOf(base, without) } : [];
  });
  const isFiltered = FACET_NAMES.some((name) => query[name]);
  if (query.search && isFiltered) {
    wider.push({ text: "Keep the filters, without the search", href: addressOf(base, { ...query, search: "" }) });
  }
  return (
    <EmptyState title={entries.length > 0 ? "No problem has all of these" : "No problem has all of those words"}>
      <ul className="mt-2 space-y-2">
        {[...wider, { text: "Show them all", href: base }].map(({ text, href }) => (
          <li key={text}>
            <Link href={href} className="link">
              {text}
            </Link>
          </li>
        ))}
      </ul>
    </EmptyState>
  );
}

/** The bank by topic, with a search box and filters. Each problem links to `base/id`. */
export async function Catalogue({ entries, base, query: asked }: Props): Promise<ReactNode> {
  const query = { search: asked.search?.trim(), ...readFacets(asked) };
  const shown = entries.filter((entry) => hasFacets(entry, query));
  const topics = [...new Set(shown.map(({ topic }) => topic))];
  const { thumbnails, isComplete } = await thumbnailsFor(shown);
  const Topic = isComplete ? TopicCards : TopicList;
  return (
    <>
      <search>
        <Form action={base} prefetch={false} className="space-y-3 print:hidden">
          <FacetFields filter={query} />
          <div className="flex gap-2">
            <input
              key={query.search}
              className="input"
              type="search"
              name="search"
              aria-label="Search the problems"
              placeholder="Band, stress…"
              defaultValue={query.search}
            />
            <button type="submit" className="button shrink-0">
              Search
            </button>
          </div>
        </Form>
      </search>
      <p className="note my-4">
        <span role="status">{counted(shown.length, "problem")}.</span>{" "}
        {!isComplete && "Open a topic to see its figures. "}
        {shown.length > 0 && addressOf(base, query) !== base && (
          <Link href={base} className="link">
            Show them all
          </Link>
        )}
      </p>
      {shown.length === 0 && <NoMatch entries={entries} base={base} query={query} />}
      {topics.map((topic, index) => {
        const problems = shown.filter((entry) => entry.topic === topic);
        return (
          <section key={topic} aria-labelledby={`topic-${index}`} className="mb-6">
            <div className="mb-2 flex flex-wrap items-baseline justify-between gap-x-4">
              <h2 id={`topic-${index}`}>
                {isComplete ? (
                  topic
                ) : (
                  <Link href={addressOf(base, { ...query, topic })} className="link">
                    {topic}
                  </Link>
                )}
              </h2>
              <p className="note">{problems[0]?.module}</p>
            </div>
            <Topic problems={problems} thumbnails={thumbnails} base={base} />
          </section>
        );
      })}
    </>
  );
}
