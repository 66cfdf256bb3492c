import type { ReactNode } from "react";
import { placeOf } from "@/lib/editor/analysis";
import { optionsAdvice } from "@/lib/editor/options";
import type { Fault } from "@/lib/templates/faults";
import { useEditing } from "../editing";
import { Repairs } from "./repairs";

/** The form's words for the keys that it starts empty. */
const TO_FILL: ReadonlyMap<unknown, string> = new Map(
  Object.entries({
    from: "From",
    to: "To",
    step: "In steps of",
    value: "the value",
    is: "the formula",
    that: "the condition",
    description: "the description",
    statement: "what the student reads",
  }),
);

interface Props {
  faults: readonly Fault[];
  colour?: string;
  /** Only beside the YAML, since the form has no lines. */
  showsLines?: boolean;
  offersRepairs?: boolean;
}

export function FaultList({
  faults,
  colour = "text-bad",
  showsLines = false,
  offersRepairs = false,
}: Props): ReactNode {
  const { draft, names } = useEditing();
  function wording({ path, message }: Fault): string {
    if (path.join() === "ask" && faults.length === 1 && !draft.has(path) && !draft.has(["checks"])) {
      return "Nothing is asked yet. Add givens and steps, then ask for a step under Parts.";
    }
    const isOfQuestion = path.length === 3 && path[2] === "options" && !names.some(({ name }) => name === path[1]);
    if (isOfQuestion) return optionsAdvice(draft, path.slice(0, 2)) ?? message;
    const blank =
      TO_FILL.has(path.at(-1)) && draft.has(path) && draft.keys(path).length + draft.text(path).length === 0;
    return blank ? `Fill in ${TO_FILL.get(path.at(-1))}.` : message;
  }
  const distinct = new Map(faults.map((fault) => [`${fault.line} ${fault.message}`, fault]));
  return (
    <ul className="space-y-2 empty:hidden">
      {[...distinct].map(([key, fault]) => (
        <li key={key} className={`notice ${colour}`}>
          <b className="font-medium">{placeOf(fault)}</b>
          {showsLines && <span className="text-muted"> · line {fault.line}</span>}
          <span className="block text-ink">{wording(fault)}</span>
          {offersRepairs && <Repairs fault={fault} />}
        </li>
      ))}
    </ul>
  );
}
