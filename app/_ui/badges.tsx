import type { ReactNode } from "react";
import type { Verdict } from "@/lib/parts/marks";
import type { Phase } from "@/lib/rules/deadlines";

const PHASES: Readonly<Record<Phase | "draft", readonly [text: string, colour: string]>> = {
  draft: ["Draft", "text-muted border-dashed"],
  upcoming: ["Not open yet", "text-muted"],
  open: ["Open", "text-good"],
  late: ["Taking late work", "text-warn"],
  ended: ["Time is up", "text-muted"],
  closed: ["Closed", "text-muted"],
};

const VERDICTS: Readonly<Record<Verdict, readonly [sign: string, text: string, colour: string]>> = {
  correct: ["✓", "Correct", "text-good"],
  "follow-through": ["↳", "Follow-through", "text-accent"],
  incorrect: ["✗", "Incorrect", "text-bad"],
  unreadable: ["?", "Unreadable", "text-warn"],
  blank: ["–", "Blank", "text-muted"],
  awaiting: ["…", "Awaiting marking", "text-muted"],
  "partly-correct": ["◐", "Partly correct", "text-accent"],
  received: ["•", "Handed in", "text-muted"],
};

export function PhaseBadge({ phase }: { phase: Phase | "draft" }): ReactNode {
  const [text, colour] = PHASES[phase];
  return <span className={`badge ${colour}`}>{text}</span>;
}

export function VerdictLabel({ verdict }: { verdict: Verdict }): ReactNode {
  const [sign, text, colour] = VERDICTS[verdict];
  return (
    <span className={`font-medium whitespace-nowrap ${colour}`}>
      <span aria-hidden>{sign} </span>
      {text}
    </span>
  );
}
