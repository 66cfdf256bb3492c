import type { ReactNode } from "react";
import type { Path } from "@/lib/templates/faults";
import { useEditing } from "../editing";
import { TextAt, Tick } from "./fields";

/** The units that the formula under `path` is written for. */
export function BookUnits({ path }: { path: Path }): ReactNode {
  const { draft } = useEditing();
  const units = [...path, "in"];
  if (!draft.has(units)) return null;
  return (
    <div className="grid grid-cols-2 gap-2 sm:grid-cols-4">
      <p className="note col-span-full">
        The formula takes plain numbers in the book's units, and gives a number in the step's unit.
      </p>
      {draft.keys(units).map((name) => (
        <TextAt key={name} path={[...units, name]} label={`${name} in`} list="usual-units" required />
      ))}
    </div>
  );
}

export function BookUnitsTick({ path }: { path: Path }): ReactNode {
  const { draft, edit } = useEditing();
  const units = [...path, "in"];
  const toggle = (): void => edit((changed) => (changed.has(units) ? changed.remove(units) : changed.set(units, {})));
  return <Tick label="The formula is written for a book's units" checked={draft.has(units)} onChange={toggle} />;
}
