import type { ReactNode } from "react";
import { listAt, toggled } from "@/lib/editor/lists";
import { unusedName } from "@/lib/editor/names";
import type { Path } from "@/lib/templates/faults";
import { useEditing } from "../editing";
import { FlagAt, NameAt, NumberAt, ProseAt, TextAt, Tick } from "./fields";
import { FormulaAt } from "./formula-field";
import { Naming, SymbolAt } from "./naming";
import { AddButton, Entry, More, OtherFaults, Section } from "./sections";
import { TableChoice } from "./tables";

function DesignChoice({ path }: { path: Path }): ReactNode {
  const isRow = useEditing().draft.has([...path, "row"]);
  return (
    <Entry title={`Choice ${path[1]}`} path={path} shown={["label", "unit", "symbol", "sample", "why"]} isOrdered>
      {isRow ? (
        <div className="grid grid-cols-[6rem_minmax(0,1fr)] gap-2 sm:grid-cols-[7rem_minmax(0,1fr)_10rem]">
          <NameAt path={path} />
          <TextAt path={[...path, "label"]} label="What it is" />
          <TableChoice path={[...path, "row"]} className="max-sm:col-span-full" />
        </div>
      ) : (
        <Naming path={path} example={["Shaft diameter", "mm"]} />
      )}
      <FormulaAt
        path={[...path, "sample"]}
        label="One good choice, for the solution"
        placeholder={isRow ? "firstRow(table1, table1.C >= C_req)" : "roundUp(d_min, 1 mm)"}
      />
      <More title="Explanation and symbol" path={path} keys={["why", "symbol"]}>
        <ProseAt path={[...path, "why"]} label="Explanation" />
        <SymbolAt path={path} />
      </More>
    </Entry>
  );
}

function Check({ path }: { path: Path }): ReactNode {
  const { draft, edit } = useEditing();
  const needs = [...path, "needs"];
  const needed = listAt(draft, needs);
  const others = draft
    .keys(["checks"])
    .map(String)
    .filter((name) => name !== path[1]);
  function toggle(name: string): void {
    const next = toggled(needed, name);
    edit((changed) => (next.length > 0 ? changed.set(needs, next) : changed.remove(needs)));
  }
  return (
    <Entry title={`Check ${path[1]}`} path={path} shown={["label", "that", "points", "say", "unit"]} isOrdered>
      <div className="grid grid-cols-[minmax(0,1fr)_6rem] gap-2">
        <TextAt path={[...path, "label"]} label="What it checks" placeholder="Strength" />
        <NumberAt path={[...path, "points"]} label="Points" placeholder="1" />
      </div>
      <FormulaAt path={[...path, "that"]} label="What must hold" placeholder="sigma <= 120 MPa" />
      <More title="Advice and rules" path={path} keys={["say", "unit", "needs", "mustPass"]}>
        <ProseAt path={[...path, "say"]} label="Advice if it fails" rows={1} />
        <TextAt path={[...path, "unit"]} label="Show its values in" list="usual-units" />
        <FlagAt path={[...path, "mustPass"]} label="A design that fails it is unsafe, and scores under 40 %" />
        {[...new Set([...others, ...needed])].map((name) => (
          <Tick
            key={name}
            label={`It counts only after ${draft.text(["checks", name, "label"]) || name} passes`}
            checked={needed.includes(name)}
            onChange={() => toggle(name)}
          />
        ))}
      </More>
    </Entry>
  );
}

export function Design(): ReactNode {
  const { draft } = useEditing();
  const [choices, checks, [table]] = [draft.keys(["choose"]), draft.keys(["checks"]), draft.keys(["tables"])];
  return (
    <Section
      title="Design"
      about="Optional. The student chooses sizes or rows of a table, and checks mark the design."
      help="design"
    >
      {choices.map((name, position) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: an entry stays the same one when it is renamed.
        <DesignChoice key={position} path={["choose", name]} />
      ))}
      <OtherFaults path={["choose"]} shown={choices} />
      {checks.map((name) => (
        <Check key={name} path={["checks", name]} />
      ))}
      <OtherFaults path={["checks"]} shown={checks} />
      <div className="flex flex-wrap gap-2">
        <AddButton add={(changed) => changed.set(["choose", unusedName(changed, "size")], { sample: "" })}>
          Add a choice of size
        </AddButton>
        {table !== undefined && (
          <AddButton
            add={(changed) => changed.set(["choose", unusedName(changed, "row")], { row: String(table), sample: "" })}
          >
            Add a choice from a table
          </AddButton>
        )}
        {choices.length > 0 && (
          <AddButton add={(changed) => changed.set(["checks", unusedName(changed, "check")], { that: "" })}>
            Add a check
          </AddButton>
        )}
      </div>
    </Section>
  );
}
