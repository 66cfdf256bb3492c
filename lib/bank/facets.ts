import { MODULES, TOPICS } from "./syllabus";

export const KINDS = ["Calculation", "Derivation", "Design", "Concept"] as const;
export const LEVELS = ["Tutorial", "Exam"] as const;

/** What the bank can be filtered by, and the values of each. */
export const FACETS = {
  module: { label: "Module", values: MODULES },
  topic: { label: "Topic", values: TOPICS },
  kind: { label: "Kind", values: KINDS },
  level: { label: "Level", values: LEVELS },
} as const;

export type Facet = keyof typeof FACETS;

/** A problem's values, or those that a filter asks for. */
export type Facets = Partial<Record<Facet, string>>;

export const FACET_NAMES = Object.keys(FACETS) as Facet[];

/** The filter in an address. A value that the bank does not have is left out. */
export function readFacets(query: Facets): Facets {
  const filter: Facets = {};
  for (const name of FACET_NAMES) {
    const known = FACETS[name].values.find((value) => value.toLowerCase() === query[name]?.toLowerCase());
    if (known) filter[name] = known;
  }
  return filter;
}

export function hasFacets(problem: Facets, filter: Facets): boolean {
  return FACET_NAMES.every((name) => !filter[name] || problem[name] === filter[name]);
}
