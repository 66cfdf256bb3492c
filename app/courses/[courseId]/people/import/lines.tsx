import { type ReactNode, useState } from "react";
import type { PreviewLine } from "@/lib/course/roster/import-roster";

const AT_FIRST = 10;
const MORE = 500;

/** One part of the preview. A long one shows its start, and more on request. */
export function Lines({
  title,
  lines,
  isOpen,
  children,
}: {
  title: string;
  lines: readonly PreviewLine[];
  /** It holds a question that is not answered yet. */
  isOpen?: boolean;
  children?: ReactNode;
}): ReactNode {
  const [count, setCount] = useState(AT_FIRST);
  if (lines.length === 0) return null;
  return (
    <section aria-label={title} className={`card ${isOpen ? "border-l-4 border-l-warn" : ""}`}>
      <h2>
        {title} <span className="font-normal text-muted">({lines.length})</span>
      </h2>
      {children}
      <ul className="rows mt-1 text-sm">
        {[...lines.slice(0, count).entries()].map(([position, { row, name, detail }]) => (
          <li key={position} className="flex gap-3 py-1.5">
            {row !== null && <span className="w-18 shrink-0 text-muted">Row {row}</span>}
            <div className="grid min-w-0 flex-1 gap-x-3 sm:grid-cols-[1fr_2fr]">
              <span className={`min-w-0 ${detail ? "font-medium" : "col-span-full"}`}>{name}</span>
              <span className="min-w-0 text-muted">{detail}</span>
            </div>
          </li>
        ))}
      </ul>
      {lines.length > count && (
        <button type="button" className="button small mt-2" onClick={() => setCount(count + MORE)}>
          Show {Math.min(MORE, lines.length - count)} more
        </button>
      )}
    </section>
  );
}
