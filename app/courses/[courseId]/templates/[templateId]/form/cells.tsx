import type { ReactNode } from "react";

interface Props {
  headings: readonly { text: string; unit: string }[];
  rows: readonly (readonly string[])[];
}

export function Cells({ headings, rows }: Props): ReactNode {
  const columns = [...headings.keys()];
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so it must take focus.
    <div className="scrolls max-h-56 overflow-y-auto rounded-md border" tabIndex={0}>
      <table className="w-full text-right text-sm whitespace-nowrap **:[td,th]:px-3 **:[td,th]:py-1">
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column} className="sticky top-0 bg-desk font-mono font-medium">
                {headings[column]?.text}
                <span className="note block font-sans">{headings[column]?.unit}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {[...rows.keys()].map((row) => (
            <tr key={row} className="border-t">
              {columns.map((column) => (
                <td key={column}>{rows[row]?.[column]}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
