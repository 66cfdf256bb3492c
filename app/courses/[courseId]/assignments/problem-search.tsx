"use client";

import { useCombobox } from "downshift";
import { type ReactNode, useId, useState } from "react";
import { FacetFields } from "@/app/_ui/problem/facet-fields";
import { counted } from "@/app/_ui/words";
import { type Facets, hasFacets } from "@/lib/bank/facets";
import type { Offer } from "@/lib/course/bank/offers";
import { searchFor } from "@/lib/support/search";

interface Props {
  offers: readonly Offer[];
  /** The titles that the assignment has already. */
  added: ReadonlySet<string>;
  error?: string;
  onChoose(offer: Offer): void;
}

const { InputKeyDownEnter, InputKeyDownEscape, ItemClick, InputBlur, InputClick } = useCombobox.stateChangeTypes;

function about({ topic, kind, level }: Offer): string {
  return [topic, kind, level === "Exam" && "Exam level"].filter(Boolean).join(" · ");
}

/** A combobox that stays open after a choice, since problems are added several at a time. */
export function ProblemSearch({ offers, added, error, onChoose }: Props): ReactNode {
  const id = useId();
  const [search, setSearch] = useState("");
  const [filter, setFilter] = useState<Facets>({});
  const matches = searchFor(search);
  const filtered = offers.filter((offer) => hasFacets(offer, filter));
  const found = filtered.filter((offer) => matches(offer.problem.title, about(offer), offer.problem.bankId));
  const { isOpen, highlightedIndex, getLabelProps, getInputProps, getMenuProps, getItemProps } = useCombobox({
    id,
    items: found,
    inputValue: search,
    selectedItem: null,
    defaultHighlightedIndex: 0,
    onSelectedItemChange: ({ selectedItem }) => selectedItem && onChoose(selectedItem),
    stateReducer(state, { type, changes, index = state.highlightedIndex }) {
      if (type === InputKeyDownEnter || type === ItemClick)
        return { ...changes, isOpen: state.isOpen, highlightedIndex: index };
      if (type === InputClick) return { ...changes, isOpen: true, highlightedIndex: 0 };
      // Leaving the field adds nothing.
      return type === InputBlur || type === InputKeyDownEscape ? { ...state, isOpen: false } : changes;
    },
  });
  const listed = isOpen && found.length > 0;

  return (
    <div className="relative">
      {/* biome-ignore lint/a11y/noLabelWithoutControl: the props tie it to the input. */}
      <label {...getLabelProps()} className="mb-1 block text-sm font-medium">
        Add a problem
      </label>
      <input
        {...getInputProps({
          "aria-expanded": listed,
          onChange: (event) => setSearch((event.target as HTMLInputElement).value),
          // Enter must not save the form.
          onKeyDown: (event) => event.key === "Enter" && event.preventDefault(),
        })}
        className="input"
        placeholder={`Search ${counted(filtered.length, "problem")}`}
        aria-invalid={error !== undefined}
        aria-describedby={`${id}-note`}
      />
      <div
        {...getMenuProps({ "aria-label": "Problems to add" })}
        tabIndex={-1}
        hidden={!listed}
        className="absolute z-10 mt-1 max-h-80 w-full overflow-y-auto rounded-md border border-edge bg-paper shadow-lg"
      >
        {listed &&
          found.map((offer, index) => (
            <div
              key={offer.problem.templateId ?? offer.problem.bankId}
              {...getItemProps({ item: offer, index, "aria-selected": index === highlightedIndex })}
              className="flex cursor-pointer flex-wrap items-baseline justify-between gap-x-3 border-l-4 border-transparent px-3 py-2 aria-selected:border-accent aria-selected:bg-accent/10"
            >
              <span>
                {offer.problem.title} {added.has(offer.problem.title) && <span className="badge text-good">Added</span>}
              </span>
              <span className="note">{about(offer)}</span>
            </div>
          ))}
      </div>
      <p id={`${id}-note`} className={`mt-1 text-sm ${error ? "text-bad" : "text-muted"}`}>
        {found.length === 0
          ? `No problem matches. Try fewer ${filtered.length < offers.length ? "filters or " : ""}words.`
          : (error ?? "Type a title or a topic. The arrow keys choose, and Enter adds.")}
      </p>
      <details className="mt-1">
        <summary className="link py-2 text-sm">
          Filter the list{filtered.length < offers.length && ` (${filtered.length} of ${offers.length} shown)`}
        </summary>
        <FacetFields filter={filter} onChange={setFilter} />
      </details>
    </div>
  );
}
