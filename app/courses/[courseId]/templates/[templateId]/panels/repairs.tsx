import type { ReactNode } from "react";
import type { Fault } from "@/lib/templates/faults";
import { useEditing } from "../editing";

/** One button for each way to repair a fault or doubt, and one to confirm a doubt. */
export function Repairs({ fault: { repairs = [], confirm } }: { fault: Fault }): ReactNode {
  const { edit, canEdit, isAnalysed } = useEditing();
  if (!canEdit || (repairs.length === 0 && !confirm)) return null;
  // A repair that was worked out for an earlier text would undo what has been typed since.
  const button = {
    type: "button",
    className: "button small h-auto min-h-9 py-1 text-left text-ink whitespace-normal",
    disabled: !isAnalysed,
  } as const;
  return (
    <div className="mt-2 flex flex-wrap gap-2">
      {repairs.map((repair) => (
        <button key={JSON.stringify(repair)} {...button} onClick={() => edit((draft) => draft.repair(repair))}>
          {repair.label}
        </button>
      ))}
      {confirm && (
        <button {...button} onClick={() => edit((draft) => draft.append(["confirmed"], confirm))}>
          It is right as it is
        </button>
      )}
    </div>
  );
}
