import type { ReactNode } from "react";
import { Link } from "@/app/_ui/link";

interface Props {
  href: string;
  title: string;
  badge?: ReactNode;
  note: ReactNode;
  /** Shown at the right: a score or a count. */
  children?: ReactNode;
}

export function RowList({ children }: { children: ReactNode }): ReactNode {
  return <ul className="rows rounded-lg border bg-paper">{children}</ul>;
}

/** A row of a RowList, all of which is a link. */
export function LinkRow({ href, title, badge, note, children }: Props): ReactNode {
  return (
    <li className="relative flex items-center justify-between gap-4 px-4 py-3 hover:bg-accent/5">
      <div className="min-w-0">
        <Link href={href} className="font-medium text-accent after:absolute after:inset-0">
          {title}
        </Link>{" "}
        {badge}
        <p className="note">{note}</p>
      </div>
      <div className="shrink-0 text-right text-sm">{children}</div>
    </li>
  );
}
