import type { ReactNode } from "react";
import type { DraftDocument } from "@/lib/editor/draft-document";
import { unusedName } from "@/lib/editor/names";
import type { Written } from "@/lib/editor/yaml-nodes";
import type { Path } from "@/lib/templates/faults";
import { useEditing } from "../editing";
import { Choice, ListAt, NameAt, ProseAt, TextAt } from "./fields";
import { FormulaAt } from "./formula-field";
import { AddButton, Entry, More, OtherFaults, Section } from "./sections";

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

function Naming({ path, example }: { path: Path; example: readonly [label: string, unit: string] }): ReactNode {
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

function SymbolAt({ path }: { path: Path }): ReactNode {
  return (
    <TextAt
      path={[...path, "symbol"]}
      label="Symbol"
      hint="In TeX, such as \theta_1. Left empty, it follows the name."
    />
  );
}

function Given({ path }: { path: Path }): ReactNode {
  const { draft, names, edit } = useEditing();
  const way = ["row", "pick", "value"].find((key) => draft.has([...path, key])) ?? "range";
  const hasTables = names.some(({ section }) => section === "tables");
  return (
    <Entry title={`Given ${path[1]}`} path={path} shown={["label", "unit", "symbol", ...DRAW_KEYS]}>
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
            <TextAt path={[...path, "from"]} label="From" required />
            <TextAt path={[...path, "to"]} label="To" required />
            <TextAt path={[...path, "step"]} label="In steps of" required />
          </>
        )}
        {way === "pick" && (
          <ListAt path={[...path, "pick"]} label="List" placeholder="0.25, 0.3, 0.35" className="col-span-3" />
        )}
        {way === "value" && <TextAt path={[...path, "value"]} label="Value" required className="col-span-3" />}
        {way === "row" && <TextAt path={[...path, "row"]} label="Table" required className="col-span-3" />}
      </div>
      <More title="Symbol" path={path} keys={["symbol"]}>
        <SymbolAt path={path} />
      </More>
    </Entry>
  );
}

function Step({ path }: { path: Path }): ReactNode {
  const { draft } = useEditing();
  const name = String(path[1]);
  const solved = draft.has([...path, "solve"]);
  return (
    <Entry
      title={`Step ${name}`}
      path={path}
      along={["ask", name]}
      shown={["label", "unit", "symbol", "why", solved ? "solve" : "is"]}
    >
      <Naming path={path} example={["Braking torque", "N*m"]} />
      {solved ? (
        <FormulaAt key="solve" path={[...path, "solve"]} label="Equation to solve" />
      ) : (
        <FormulaAt key="is" path={[...path, "is"]} label="Formula" of={name} placeholder="mu * F * D / 2" />
      )}
      {solved && <p className="note">The limits between which it is solved are in the YAML view.</p>}
      {draft.has([...path, "also"]) && (
        <p className="note">A second method is accepted too. If you change this one, check that in the YAML view.</p>
      )}
      <More title="Explanation and symbol" path={path} keys={["why", "symbol"]}>
        <ProseAt path={[...path, "why"]} label="Explanation" hint="A sentence for the worked solution." />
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

export function Steps(): ReactNode {
  const keys = useEditing().draft.keys(["steps"]);
  return (
    <Section
      title="Steps"
      about="The solution, one formula at a time. Write * to multiply and ^ for a power. Units are converted for you."
    >
      {keys.map((name, position) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: an entry stays the same one when it is renamed.
        <Step key={position} path={["steps", name]} />
      ))}
      <OtherFaults path={["steps"]} shown={keys} />
      <AddButton add={(draft) => draft.set(["steps", unusedName(draft, "y"), "is"], "")}>Add a step</AddButton>
    </Section>
  );
}

const CONDITIONS = [
  { key: "require", noun: "Condition", label: "For a good problem", example: "T <= 2500 [N*m]" },
  { key: "possible", noun: "Physical limit", label: "To be possible at all", example: "positive(D, F)" },
] as const;

export function Conditions(): ReactNode {
  const { draft } = useEditing();
  return (
    <Section
      title="Conditions"
      about="Optional. Numbers that break one are drawn again. An answer that breaks a physical limit also earns no follow-through."
    >
      {CONDITIONS.flatMap(({ key, noun, label, example }) =>
        draft.keys([key]).map((index, position) => (
          <Entry key={key + index} title={`${noun} ${position + 1}`} path={[key, index]} shown={["that", "say"]}>
            <FormulaAt path={[key, index, "that"]} label={label} placeholder={example} />
            <More title="Reason" path={[key, index]} keys={["say"]}>
              <TextAt path={[key, index, "say"]} label="Reason, in words" />
            </More>
          </Entry>
        )),
      )}
      <div className="flex flex-wrap gap-2">
        {CONDITIONS.map(({ key, noun }) => (
          <AddButton key={key} add={(changed) => changed.append([key], { that: "" })}>
            Add a {noun.toLowerCase()}
          </AddButton>
        ))}
      </div>
    </Section>
  );
}
