import { lazy, type ReactNode, Suspense, useId, useState } from "react";
import type { HelpProps } from "./help-panel";

// Most students never ask, so the panel is not part of the page's script.
const HelpPanel = lazy(() => import("./help-panel").catch(() => ({ default: NotLoaded })));

function NotLoaded(_: HelpProps): ReactNode {
  return <p className="text-sm text-bad">The help could not be loaded. Reload the page when you are online.</p>;
}

export function HelpButton({ label, ...props }: HelpProps & { label: string }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const id = useId();
  return (
    <div className="print:hidden">
      <button
        type="button"
        className="link py-1 text-sm"
        aria-expanded={isOpen}
        aria-describedby={id}
        onClick={() => setOpen(!isOpen)}
      >
        {isOpen ? "Close the help" : "Help me with this part"}
      </button>
      <span id={id} hidden>
        {label}
      </span>
      {isOpen && (
        <section aria-label={`Help: ${label}`} className="mt-1 border-l-2 border-accent pl-3">
          <Suspense fallback={<p className="note">Loading…</p>}>
            <HelpPanel {...props} />
          </Suspense>
        </section>
      )}
    </div>
  );
}
