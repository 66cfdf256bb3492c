import type { ReactNode } from "react";
import { unusedName } from "@/lib/editor/names";
import type { Path } from "@/lib/templates/faults";
import { useEditing } from "../editing";
import { NumberAt, ProseAt, TextAt, Tick } from "./fields";
import { Hints } from "./hints";
import { AddButton, Entry, More, OtherFaults } from "./sections";

/** A part that staff mark, with its rubric. */
export function WrittenPart({ path }: { path: Path }): ReactNode {
  const { draft, template, edit } = useEditing();
  const rubric = [...path, "rubric"];
  const items = draft.keys(rubric);
  const takesFiles = draft.text([...path, "handIn"]) === "files";
  const points = template?.parts.find(({ name }) => name === path[1])?.points;
  const shown = ["label", "before", "points", "rubric", "modelAnswer", "hints"];
  return (
    <Entry title={`Part ${path[1]}`} path={path} shown={shown} isOrdered>
      <div className="grid gap-2 sm:grid-cols-[minmax(0,1fr)_6rem]">
        <TextAt path={[...path, "label"]} label="What to hand in" placeholder="Sketch the free-body diagram" />
        <NumberAt path={[...path, "points"]} label="Points" placeholder={String(points ?? 1)} />
      </div>
      <Tick
        label="The student hands in photos or a PDF, and not text"
        checked={takesFiles}
        onChange={() => edit((changed) => changed.set([...path, "handIn"], takesFiles ? "text" : "files"))}
      />
      <More title="Model answer, hints and text before it" path={path} keys={["before", "modelAnswer", "hints"]}>
        <ProseAt path={[...path, "before"]} label="Text before this part" rows={1} />
        <ProseAt
          path={[...path, "modelAnswer"]}
          label="Model answer"
          hint="Markers see it, and students see it in the solution."
          rows={2}
        />
        <Hints part={path} />
      </More>
      {items.length === 0 && <p className="note">With no rubric, a marker gives any score up to the part's points.</p>}
      <div className="space-y-2 border-l-2 pl-3 empty:hidden">
        {items.map((index, position) => (
          <Entry key={index} title={`Rubric item ${position + 1}`} path={[...rubric, index]} shown={["for", "points"]}>
            <div className="grid gap-2 sm:grid-cols-[minmax(0,1fr)_6rem]">
              <TextAt path={[...rubric, index, "for"]} label="Given for" placeholder="All forces are shown" />
              <NumberAt path={[...rubric, index, "points"]} label="Points" placeholder="1" />
            </div>
          </Entry>
        ))}
        <OtherFaults path={rubric} shown={items} />
      </div>
      <AddButton add={(changed) => changed.append(rubric, { for: "" })}>Add a rubric item</AddButton>
    </Entry>
  );
}

export function AddWrittenPart(): ReactNode {
  return (
    <AddButton add={(draft) => draft.set(["ask", unusedName(draft, "written")], { handIn: "text" })}>
      Add a part that staff mark
    </AddButton>
  );
}
