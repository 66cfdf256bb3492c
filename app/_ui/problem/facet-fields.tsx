import type { ReactNode } from "react";
import { FACET_NAMES, FACETS, type Facets } from "@/lib/bank/facets";

/** A list for each thing that the bank is filtered by. Without `onChange` they are fields of a form. */
export function FacetFields({ filter, onChange }: { filter: Facets; onChange?(filter: Facets): void }): ReactNode {
  return (
    <div className="grid grid-cols-2 gap-2 md:grid-cols-[3fr_3fr_2fr_2fr]">
      {FACET_NAMES.map((name) => {
        const chosen = filter[name] ?? "";
        return (
          <label key={name} className="min-w-0 text-sm font-medium">
            {FACETS[name].label}
            <select
              // A form's field must follow the address when a link or the Back button changes it.
              key={onChange ? name : chosen}
              className="input mt-1 truncate"
              {...(onChange
                ? { value: chosen, onChange: (event) => onChange({ ...filter, [name]: event.target.value }) }
                : { name, defaultValue: chosen })}
            >
              <option value="">All</option>
              {FACETS[name].values.map((value) => (
                <option key={value}>{value}</option>
              ))}
            </select>
          </label>
        );
      })}
    </div>
  );
}
