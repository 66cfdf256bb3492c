import type { ReactNode } from "react";
import { Link } from "@/app/_ui/link";
import { counted } from "@/app/_ui/words";
import type { Distribution } from "@/lib/insights/distribution";
import type { Group } from "@/lib/insights/work";

export type HrefOf = (group: Group) => string;

/** Whole percent, but never 0 for some or 100 for not quite all. */
export function shareText(share: number): string {
  const percent = share > 0 && share < 1 ? Math.min(99, Math.max(1, Math.round(share * 100))) : Math.round(share * 100);
  return `${percent}\u00a0%`;
}

/** Drawn in SVG, which prints where a background would not. The words beside it carry its value. */
export function Bar({ share, className }: { share: number; className: string }): ReactNode {
  return (
    <svg aria-hidden="true" className="block h-2.5 w-full">
      <rect width="100%" height="100%" rx="2" className="fill-rule" />
      <rect width={`${share * 100}%`} height="100%" rx="2" className={className} />
    </svg>
  );
}

export function Histogram({ bands, hrefOf }: { bands: Distribution["bands"]; hrefOf: HrefOf }): ReactNode {
  const tallest = Math.max(1, ...bands.map(({ userIds }) => userIds.length));
  return (
    <figure className="mt-4 break-inside-avoid">
      <ol aria-label="Students by score" className="grid grid-cols-10 text-xs">
        {bands.map((band) => {
          const count = band.userIds.length;
          const top = 100 - (85 * count) / tallest;
          const label = `${counted(count, "student")} from ${band.from} to ${band.to} %`;
          const column = (
            <svg aria-hidden="true" className="block h-40 w-full border-b border-edge">
              <rect x="6%" width="88%" y={`${top}%`} height={`${100 - top}%`} className="fill-accent" />
              <text x="50%" y={`${top}%`} dy="-6" textAnchor="middle" className={count ? "fill-ink" : "fill-muted"}>
                {count}
              </text>
            </svg>
          );
          return (
            <li key={band.key}>
              {count > 0 ? (
                <Link href={hrefOf(band)} aria-label={label} className="block hover:bg-desk">
                  {column}
                </Link>
              ) : (
                <div role="img" aria-label={label}>
                  {column}
                </div>
              )}
              <span aria-hidden className="relative mt-1 block text-muted">
                <span className="block w-fit -translate-x-1/2">{band.from}</span>
                {band.to === 100 && <span className="absolute top-0 right-0 translate-x-1/2">100</span>}
              </span>
            </li>
          );
        })}
      </ol>
      <figcaption className="note mt-1 text-center">Score, % of the assignment's points</figcaption>
    </figure>
  );
}
