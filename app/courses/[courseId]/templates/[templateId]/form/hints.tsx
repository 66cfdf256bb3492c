import type { ReactNode } from "react";
import type { Path } from "@/lib/templates/faults";
import { useEditing } from "../editing";
import { ProseAt } from "./fields";
import { AddButton, Entry, OtherFaults } from "./sections";

export function Hints({ part }: { part: Path }): ReactNode {
  const hints = [...part, "hints"];
  const keys = useEditing().draft.keys(hints);
  return (
    <>
      {keys.map((index, position) => (
        <Entry key={index} title={`Hint ${position + 1} for ${part[1]}`} path={[...hints, index]} shown={[""]}>
          <ProseAt path={[...hints, index]} label="What guided help says" rows={1} required />
        </Entry>
      ))}
      <OtherFaults path={hints} shown={keys} />
      <AddButton add={(draft) => draft.append(hints, "")}>Add a hint</AddButton>
    </>
  );
}
