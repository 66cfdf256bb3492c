import { wholeBank } from "@/lib/bank/bank";
import type { Drawing } from "@/lib/figures/types";
import { searchFor } from "@/lib/support/search";
import { drawFigure } from "@/lib/templates/drawings";
import { fillText } from "@/lib/templates/text";
import { drawVariant } from "@/lib/variants/draw";

export interface CatalogueEntry {
  id: string;
  title: string;
  topic: string;
  kind: "calculation" | "design" | "concept";
  thumbnail?: Drawing;
  /** The statement and the parts' labels. */
  searchText: string;
}

let entries: readonly CatalogueEntry[] | undefined;

function allEntries(): readonly CatalogueEntry[] {
  entries ??= wholeBank().map(({ id, template }) => {
    const { values } = drawVariant(template, "1");
    const { title, topic, parts } = template;
    const has = (kind: string): boolean => parts.some((part) => part.kind === kind);
    const words = [
      id,
      title,
      topic,
      fillText(template.statement, template, values, "point"),
      ...parts.map(({ label }) => label),
    ];
    return {
      id,
      title,
      topic,
      kind: has("check") ? "design" : has("number") ? "calculation" : "concept",
      thumbnail: drawFigure(template, values, { numberStyle: "point", solved: false }),
      searchText: words.join(" "),
    };
  });
  return entries;
}

/** The bank's problems that hold every word of `search`, in teaching order. */
export function catalogue(search: string = ""): CatalogueEntry[] {
  const matches = searchFor(search);
  return allEntries().filter(({ searchText }) => matches(searchText));
}
