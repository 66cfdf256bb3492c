import type { ReactNode } from "react";
import type { DraftDocument } from "@/lib/editor/draft-document";
import { examplePaths } from "@/lib/editor/example-paths";
import { unusedName } from "@/lib/editor/names";
import type { Path } from "@/lib/templates/faults";
import type { Written } from "@/lib/templates/repairs";
import { useEditing } from "../editing";
import { Choice, ListAt, NumberAt } from "./fields";
import { Naming, SymbolAt } from "./naming";
import { AddButton, Entry, More, OtherFaults, Section } from "./sections";
import { TableChoice } from "./tables";

/** The keys of each way to draw a given, as they start. */
const DRAWS: Readonly<Record<string, Readonly<Record<string, Written>>>> = {
  row: { row: "" },
  pick: { pick: [] },
  value: { value: "" },
  range: { from: "", to: "", step: "" },
};
const DRAW_KEYS = Object.values(DRAWS).flatMap(Object.keys);

function drawBy(draft: DraftDocument, path: Path, way: string): void {
  const keys = DRAWS[way] ?? {};
  for (const [key, start] of Object.entries(keys)) if (!draft.has([...path, key])) draft.set([...path, key], start);
  for (const key of DRAW_KEYS) if (!(key in keys)) draft.remove([...path, key]);
}

function Given({ path }: { path: Path }): ReactNode {
  const { draft, names, edit } = useEditing();
  const way = ["row", "pick", "value"].find((key) => draft.has([...path, key])) ?? "range";
  const hasTables = names.some(({ section }) => section === "tables");
  return (
    <Entry
      title={`Given ${path[1]}`}
      path={path}
      along={examplePaths(draft, path)}
      shown={["label", "unit", "symbol", ...DRAW_KEYS]}
    >
      <Naming path={path} example={["Drum diameter", "mm"]} />
      <div className="grid grid-cols-3 gap-2 sm:grid-cols-[12rem_repeat(3,minmax(0,1fr))]">
        <Choice
          label="Each student gets"
          className="max-sm:col-span-full"
          value={way}
          options={[
            ["range", "A value in a range"],
            ["pick", "One from a list"],
            ["value", "The same value"],
            ...(hasTables || way === "row" ? [["row", "A row of a table"] as const] : []),
          ]}
          onChange={(chosen) => edit((changed) => drawBy(changed, path, chosen))}
        />
        {way === "range" && (
          <>
            <NumberAt path={[...path, "from"]} label="From" required />
            <NumberAt path={[...path, "to"]} label="To" required />
            <NumberAt path={[...path, "step"]} label="In steps of" required />
          </>
        )}
        {way === "pick" && (
          <ListAt path={[...path, "pick"]} label="List" placeholder="0.25, 0.3, 0.35" className="col-span-3" />
        )}
        {way === "value" && <NumberAt path={[...path, "value"]} label="Value" required className="col-span-3" />}
        {way === "row" && <TableChoice path={[...path, "row"]} className="col-span-3" />}
      </div>
      <More title="Symbol" path={path} keys={["symbol"]}>
        <SymbolAt path={path} />
      </More>
    </Entry>
  );
}

export function Givens(): ReactNode {
  const keys = useEditing().draft.keys(["given"]);
  return (
    <Section
      title="Givens"
      help="givens"
      about="The numbers that the problem states. Give each a short name for formulas, such as D or mu."
    >
      {keys.map((name, position) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: an entry stays the same one when it is renamed.
        <Given key={position} path={["given", name]} />
      ))}
      <OtherFaults path={["given"]} shown={keys} />
      <AddButton add={(draft) => drawBy(draft, ["given", unusedName(draft, "x")], "range")}>Add a given</AddButton>
    </Section>
  );
}
