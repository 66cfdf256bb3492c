import { findInBank } from "@/lib/bank/bank";
import { bankOutlines, type Outline } from "@/lib/bank/outline";
import type { Drawing } from "@/lib/figures/types";
import { searchFor } from "@/lib/support/search";
import { withPauses } from "@/lib/support/yielding";
import { drawFigure } from "@/lib/templates/drawings";
import { drawVariant } from "@/lib/variants/draw";

export type CatalogueEntry = Outline;

/** The bank's problems that hold every word of `search`, in teaching order. */
export function catalogue(search: string = ""): CatalogueEntry[] {
  const matches = searchFor(search);
  return bankOutlines().filter(({ searchText }) => matches(searchText));
}

/** Figures are most of a page's weight. Any one topic has no more than this. */
const MOST_THUMBNAILS = 30;

const drawn = new Map<string, Drawing | undefined>();

function thumbnailOf(id: string): Drawing | undefined {
  const template = findInBank(id)?.template;
  if (template && !drawn.has(id)) {
    drawn.set(id, drawFigure(template, drawVariant(template, "1").values, { numberStyle: "point", solved: false }));
  }
  return drawn.get(id);
}

/** The figures of a list's problems, by id. A long list gets only the first of each topic. */
export async function thumbnailsFor(
  entries: readonly CatalogueEntry[],
): Promise<{ thumbnails: ReadonlyMap<string, Drawing>; isComplete: boolean }> {
  const pictured = entries.filter(({ hasFigure }) => hasFigure);
  const isComplete = pictured.length <= MOST_THUMBNAILS;
  const wanted = pictured.filter(({ topic }, index) => isComplete || topic !== pictured[index - 1]?.topic);
  const thumbnails = new Map<string, Drawing>();
  for await (const { id } of withPauses(wanted)) {
    const drawing = thumbnailOf(id);
    if (drawing) thumbnails.set(id, drawing);
  }
  return { thumbnails, isComplete };
}
