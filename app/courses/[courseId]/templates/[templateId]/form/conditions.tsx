import type { ReactNode } from "react";
import { useEditing } from "../editing";
import { TextAt } from "./fields";
import { FormulaAt } from "./formula-field";
import { AddButton, Entry, More, Section } from "./sections";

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
