import type { ReactNode } from "react";
import { Link } from "./link";
import { PageTitle } from "./page-title";

interface HeadingProps {
  title: string;
  back?: { href: string; label: string };
  note?: ReactNode;
  /** The page's buttons. */
  children?: ReactNode;
}

/** Names the page, in the browser's tab as well. */
export function PageHeading({ title, back, note, children }: HeadingProps): ReactNode {
  return (
    <div className="mb-5 flex flex-wrap items-end justify-between gap-3">
      <title>{`${title} · Brakepoint`}</title>
      <div className="min-w-0">
        {back && (
          <Link href={back.href} className="link mb-1 inline-block py-0.5 text-sm print:hidden">
            <span aria-hidden>← </span>
            {back.label}
          </Link>
        )}
        <PageTitle>{title}</PageTitle>
        {note && <div className="note mt-1">{note}</div>}
      </div>
      {children && <div className="flex flex-wrap items-start gap-2 print:hidden">{children}</div>}
    </div>
  );
}

export function EmptyState({ title, children }: { title: string; children?: ReactNode }): ReactNode {
  return (
    <div className="rounded-lg border border-dashed border-edge px-4 py-10 text-center">
      <p className="font-medium">{title}</p>
      {children && <div className="note mx-auto mt-1 max-w-md">{children}</div>}
    </div>
  );
}

/** A single card in the middle of the screen. */
export function NarrowPage({ title, note, children }: Omit<HeadingProps, "back">): ReactNode {
  return (
    <div className="card mx-auto mt-4 max-w-md sm:mt-10">
      <PageHeading title={title} note={note} />
      {children}
    </div>
  );
}

/** Lets a wide table scroll sideways, by keyboard too. */
export function Scroller({
  label,
  className = "",
  children,
}: {
  label: string;
  className?: string;
  children: ReactNode;
}): ReactNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must take focus.
    <section aria-label={label} tabIndex={0} className={`scrolls ${className}`}>
      {children}
    </section>
  );
}
