import type { ReactNode } from "react";
import type { Path } from "@/lib/templates/faults";
import { useEditing } from "../editing";
import { NumberAt, TextAt, Tick } from "./fields";
import { FormulaAt } from "./formula-field";
import { AddButton, Entry, OtherFaults, Section } from "./sections";

const NEW_CURVE = { label: "", is: "" };
const NEW_PLOT = { title: "", x: { name: "x", label: "", from: "", to: "" }, y: { label: "" }, curves: [NEW_CURVE] };

function Plot({ path }: { path: Path }): ReactNode {
  const { draft, edit } = useEditing();
  const [curves, mark] = [
    [...path, "curves"],
    [...path, "mark"],
  ];
  const toggleMark = (): void =>
    edit((changed) => (changed.has(mark) ? changed.remove(mark) : changed.set(mark, { at: "", label: "" })));
  return (
    <Entry title={`Plot ${Number(path[1]) + 1}`} path={path} shown={["title", "x", "y", "curves", "mark"]}>
      <TextAt path={[...path, "title"]} label="Title of the plot" required />
      <div className="grid grid-cols-2 gap-2 sm:grid-cols-4">
        <TextAt path={[...path, "x", "label"]} label="Along the bottom" required className="col-span-2" />
        <TextAt path={[...path, "x", "name"]} label="Its name in the curves" required />
        <TextAt path={[...path, "x", "unit"]} label="Its unit" list="usual-units" />
        <NumberAt path={[...path, "x", "from"]} label="From" required className="sm:col-span-2" />
        <NumberAt path={[...path, "x", "to"]} label="To" required className="sm:col-span-2" />
        <TextAt path={[...path, "y", "label"]} label="Up the side" required className="sm:col-span-3" />
        <TextAt path={[...path, "y", "unit"]} label="Unit up the side" list="usual-units" />
      </div>
      <div className="space-y-2 border-l-2 pl-3">
        {draft.keys(curves).map((index) => (
          <Entry key={index} title={`Curve ${Number(index) + 1}`} path={[...curves, index]} shown={["label", "is"]}>
            <TextAt path={[...curves, index, "label"]} label="Name of the curve" required />
            <FormulaAt path={[...curves, index, "is"]} label="Its formula" />
          </Entry>
        ))}
        <OtherFaults path={curves} shown={draft.keys(curves)} />
        <AddButton add={(changed) => changed.append(curves, NEW_CURVE)}>Add a curve</AddButton>
      </div>
      <Tick label="Mark one point, such as the student's own" checked={draft.has(mark)} onChange={toggleMark} />
      {draft.has(mark) && (
        <div className="grid grid-cols-2 gap-2">
          <NumberAt path={[...mark, "at"]} label="At" required />
          <TextAt path={[...mark, "label"]} label="Words beside it" required />
        </div>
      )}
    </Entry>
  );
}

export function Plots(): ReactNode {
  const keys = useEditing().draft.keys(["plots"]);
  return (
    <Section title="Plots" about="Optional. Charts for the worked solution, drawn with each student's numbers.">
      {keys.map((index) => (
        <Plot key={index} path={["plots", index]} />
      ))}
      <OtherFaults path={["plots"]} shown={keys} />
      <AddButton add={(draft) => draft.append(["plots"], NEW_PLOT)}>Add a plot</AddButton>
    </Section>
  );
}
