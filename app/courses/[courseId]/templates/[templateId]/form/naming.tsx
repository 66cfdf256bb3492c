import type { ReactNode } from "react";
import type { Path } from "@/lib/templates/faults";
import { useEditing } from "../editing";
import { NameAt, TextAt } from "./fields";

export function Naming({ path, example }: { path: Path; example: readonly [label: string, unit: string] }): ReactNode {
  const first = useEditing().draft.keys(path.slice(0, 1))[0] === path[1];
  return (
    <div className="grid grid-cols-[6rem_minmax(0,1fr)] gap-2 sm:grid-cols-[7rem_minmax(0,1fr)_7rem]">
      <NameAt path={path} />
      <TextAt path={[...path, "label"]} label="What it is" placeholder={first ? example[0] : undefined} />
      <TextAt
        path={[...path, "unit"]}
        label="Unit"
        placeholder="none"
        list="usual-units"
        className="max-sm:col-span-full"
      />
    </div>
  );
}

export function SymbolAt({ path }: { path: Path }): ReactNode {
  return (
    <TextAt
      path={[...path, "symbol"]}
      label="Symbol"
      hint="In TeX, such as \theta_1. Left empty, it follows the name."
    />
  );
}
