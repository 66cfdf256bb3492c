import type { ReactNode } from "react";
import { listAt, toggled } from "@/lib/editor/lists";
import type { Formula } from "@/lib/formula/syntax";
import { typedText } from "@/lib/formula/typed/print";
import type { Path } from "@/lib/templates/faults";
import { useEditing } from "../editing";
import { Tick } from "./fields";
import { FormulaAt } from "./formula-field";
import { More } from "./sections";

/** The names that a formula answer may use, and the answer that they give. */
export function FormulaAnswer({ path }: { path: Path }): ReactNode {
  const { draft, names, template, edit } = useEditing();
  const list = [...path, "formula"];
  const listed = listAt(draft, list);
  const offered = names.filter(({ name, section }) => name !== path[1] && ["given", "steps"].includes(section));
  const part = template?.parts.find(({ name }) => name === path[1]);
  return (
    <>
      <fieldset>
        <legend className="text-sm font-medium">Names that the student may use</legend>
        <div className="flex flex-wrap gap-x-4">
          {[...new Set([...offered.map(({ name }) => name), ...listed])].map((name) => (
            <Tick
              key={name}
              label={name}
              checked={listed.includes(name)}
              onChange={() => edit((changed) => changed.set(list, toggled(listed, name)))}
            />
          ))}
        </div>
      </fieldset>
      {part?.kind === "formula" && (
        <p className="note">Any form of {typedText(part.keys[0] as Formula, part.field, "point")} is right.</p>
      )}
      <More title="Word the answer yourself" path={path} keys={["answer"]}>
        <FormulaAt
          path={[...path, "answer"]}
          label="The answer, as the solution shows it"
          of={String(path[1])}
          required={false}
        />
      </More>
    </>
  );
}
