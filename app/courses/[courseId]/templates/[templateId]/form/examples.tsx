import { type ReactNode, useMemo } from "react";
import type { Path } from "@/lib/templates/faults";
import { type ComparedStep, workExample } from "@/lib/variants/examples";
import { useEditing } from "../editing";
import { NumberAt, TextAt } from "./fields";
import { AddButton, Entry, Section } from "./sections";

function Comparison({ step }: { step?: ComparedStep }): ReactNode {
  if (!step?.value) return null;
  if (step.agrees === undefined) return `The template gives ${step.value}.`;
  return (
    <span className={step.agrees ? "text-good" : "text-bad"}>
      The template gives {step.value}, which {step.agrees ? "agrees" : "differs"}.
    </span>
  );
}

function Example({ index }: { index: number }): ReactNode {
  const { names, template } = useEditing();
  const path: Path = ["examples", index];
  const worked = useMemo(() => template?.data.examples?.[index] && workExample(template, index), [template, index]);
  const fieldsFor = (section: string, key: string): ReactNode =>
    names
      .filter((named) => named.section === section)
      .map(({ name, unit }) => (
        <NumberAt
          key={name}
          path={[...path, key, name]}
          label={`${key === "expect" ? "The book's " : ""}${name}${unit && `, ${unit}`}`}
          hint={key === "expect" && <Comparison step={worked?.steps.find((step) => step.name === name)} />}
        />
      ));
  return (
    <Entry title={`Example ${index + 1}`} path={path} shown={["source"]}>
      <TextAt path={[...path, "source"]} label="Where it is from" placeholder="Example 13.1" />
      <div className="grid grid-cols-2 gap-2 sm:grid-cols-4">{fieldsFor("given", "set")}</div>
      <div className="grid gap-2 sm:grid-cols-2">{fieldsFor("steps", "expect")}</div>
      {worked?.fault && (
        <p role="status" className="text-sm text-bad">
          {worked.fault[1]}
        </p>
      )}
    </Entry>
  );
}

export function Examples(): ReactNode {
  const { draft } = useEditing();
  return (
    <Section
      title="Examples"
      about="The book's numbers, and those of its answers that it prints. The check fails if the template misses one by more than 1 %."
    >
      {draft.keys(["examples"]).map((index) => (
        <Example key={index} index={Number(index)} />
      ))}
      <AddButton add={(changed) => changed.append(["examples"], {})}>Add an example</AddButton>
    </Section>
  );
}
