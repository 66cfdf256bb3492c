import type { ReactNode } from "react";
import { unusedName } from "@/lib/editor/names";
import type { Path } from "@/lib/templates/faults";
import { useEditing } from "../editing";
import { CreditAt, Feedback } from "./credit";
import { FlagAt, NumberAt, ProseAt, TextAt } from "./fields";
import { Hints } from "./hints";
import { AddButton, Entry, More, OtherFaults } from "./sections";

export function TypedWord({ path }: { path: Path }): ReactNode {
  const spellings = [...path, "spellings"];
  const keys = useEditing().draft.keys(spellings);
  return (
    <Entry
      title={`Part ${path[1]}`}
      path={path}
      shown={["label", "before", "points", "spellings", "hints", "feedback"]}
      isOrdered
    >
      <div className="grid gap-2 sm:grid-cols-[minmax(0,1fr)_6rem]">
        <TextAt path={[...path, "label"]} label="Question" hint="Leave it empty if the statement asks it." />
        <NumberAt path={[...path, "points"]} label="Points" placeholder="1" />
        <FlagAt path={[...path, "matchCase"]} label="Capital letters matter" />
        <FlagAt path={[...path, "wildcards"]} label="A * in a spelling stands for any text" />
      </div>
      <More title="Feedback, hints and text before it" path={path} keys={["before", "hints", "feedback"]}>
        <ProseAt path={[...path, "before"]} label="Text before this part" rows={1} />
        <Feedback part={path} />
        <Hints part={path} />
      </More>
      <div className="space-y-2 border-l-2 pl-3 empty:hidden">
        {keys.map((index, position) => (
          <Entry
            key={index}
            title={`Spelling ${position + 1}`}
            path={[...spellings, index]}
            shown={["text", "credit", "say"]}
            isOrdered
          >
            <div className="grid grid-cols-[minmax(0,1fr)_6rem] gap-2">
              <ProseAt path={[...spellings, index, "text"]} label="What is typed" rows={1} required />
              <CreditAt path={[...spellings, index]} usual="100%" />
            </div>
            <More title="Feedback" path={[...spellings, index]} keys={["say"]}>
              <ProseAt path={[...spellings, index, "say"]} label="What to tell the student" rows={1} />
            </More>
          </Entry>
        ))}
        <OtherFaults path={spellings} shown={keys} />
      </div>
      <AddButton add={(draft) => draft.append(spellings, { text: "" })}>Add a spelling</AddButton>
    </Entry>
  );
}

export function AddTypedWord(): ReactNode {
  return (
    <AddButton add={(draft) => draft.set(["ask", unusedName(draft, "word")], { spellings: [{ text: "" }] })}>
      Add a typed word
    </AddButton>
  );
}
