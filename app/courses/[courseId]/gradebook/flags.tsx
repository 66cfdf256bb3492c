import type { ReactNode } from "react";
import type { Flag } from "@/lib/course/gradebook/grid";

const LOOKS: Readonly<Record<Flag, readonly [sign: string, text: string, colour: string]>> = {
  missing: ["M", "Missing", "text-bad"],
  late: ["L", "Late", "text-warn"],
  excused: ["EX", "Excused", "text-good"],
  overridden: ["✎", "Overridden", "text-accent"],
  dropped: ["↓", "Dropped", "text-muted"],
  awaiting: ["AM", "Awaiting marking", "text-warn"],
  started: ["…", "In progress", "text-muted"],
};

/** The short form, for the grid. A cell names its flags to a screen reader by pointing at the legend. */
export function FlagSign({ flag }: { flag: Flag }): ReactNode {
  const [sign, text, colour] = LOOKS[flag];
  return (
    <span
      aria-hidden
      title={text}
      className={`inline-block min-w-4.5 shrink-0 rounded-sm border border-current px-0.5 text-center text-xs font-semibold ${colour}`}
    >
      {sign}
    </span>
  );
}

export function legendIds(flags: readonly Flag[]): string | undefined {
  return flags.map((flag) => `flag-${flag}`).join(" ") || undefined;
}

export function Legend(): ReactNode {
  return (
    <ul aria-label="Signs" className="note flex flex-wrap gap-x-4 gap-y-1">
      {(Object.keys(LOOKS) as Flag[]).map((flag) => (
        <li key={flag}>
          <FlagSign flag={flag} /> <span id={legendIds([flag])}>{LOOKS[flag][1]}</span>
        </li>
      ))}
    </ul>
  );
}

export function FlagBadge({ flag }: { flag: Flag }): ReactNode {
  const [, text, colour] = LOOKS[flag];
  return <span className={`badge ${colour}`}>{text}</span>;
}
