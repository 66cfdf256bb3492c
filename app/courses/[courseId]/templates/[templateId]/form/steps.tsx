import { type ReactNode, useId, useState } from "react";
import { addBookSteps, BadLine } from "@/lib/editor/book-steps";
import type { DraftDocument } from "@/lib/editor/draft-document";
import { examplePaths } from "@/lib/editor/example-paths";
import { unusedName } from "@/lib/editor/names";
import type { Path } from "@/lib/templates/faults";
import { useEditing } from "../editing";
import { BookUnits, BookUnitsTick } from "./book-units";
import { Labelled, NumberAt, ProseAt, Tick } from "./fields";
import { BuiltIn } from "./figure";
import { FormulaAt } from "./formula-field";
import { Naming, SymbolAt } from "./naming";
import { AddButton, Entry, More, OtherFaults, Section } from "./sections";

function toggleEquation(draft: DraftDocument, path: Path): void {
  const isSolved = draft.has([...path, "solve"]);
  const [from, to] = isSolved ? ["solve", "is"] : ["is", "solve"];
  draft.set([...path, to], draft.text([...path, from]));
  draft.remove([...path, from]);
  draft.remove([...path, "also", "every"]);
  if (isSolved) draft.remove([...path, "between"]);
  else draft.set([...path, "between"], ["", ""]);
}

function SecondMethod({ path }: { path: Path }): ReactNode {
  const { draft, edit } = useEditing();
  const also = [...path, "also"];
  const toggle = (): void =>
    edit((changed) => (changed.has(also) ? changed.remove(also) : changed.set(also, { is: "" })));
  return (
    <>
      <Tick label="Accept a second method too" checked={draft.has(also)} onChange={toggle} />
      {draft.has(also) && (
        <div className="space-y-2 border-l-2 pl-3">
          <FormulaAt
            path={[...also, "is"]}
            label="Second formula"
            of={String(path[1])}
            required={!draft.has([...path, "solve"])}
          />
          <BookUnits path={also} />
          {draft.has([...path, "solve"]) && (
            <NumberAt path={[...also, "every"]} label="Or read from a table of the equation, in steps of" />
          )}
          <ProseAt path={[...also, "why"]} label="Explanation of the second method" rows={1} />
        </div>
      )}
    </>
  );
}

function Step({ path }: { path: Path }): ReactNode {
  const { draft, edit } = useEditing();
  const name = String(path[1]);
  const isSolved = draft.has([...path, "solve"]);
  return (
    <Entry
      title={`Step ${name}`}
      path={path}
      along={[["ask", name], ...examplePaths(draft, path)]}
      shown={["label", "unit", "symbol", "why", "derivation", "diagram", isSolved ? "solve" : "is"]}
    >
      <Naming path={path} example={["Braking torque", "N*m"]} />
      {isSolved ? (
        <>
          <FormulaAt key="solve" path={[...path, "solve"]} label="Equation to solve" />
          <div className="grid grid-cols-2 gap-2">
            <NumberAt path={[...path, "between", 0]} label="It lies between" required />
            <NumberAt path={[...path, "between", 1]} label="and" required />
          </div>
        </>
      ) : (
        <FormulaAt key="is" path={[...path, "is"]} label="Formula" of={name} placeholder="mu * F * D / 2" />
      )}
      <BookUnits path={path} />
      <More
        title="Explanation, symbol and methods"
        path={path}
        keys={["why", "symbol", "also", "derivation", "diagram"]}
      >
        <ProseAt path={[...path, "why"]} label="Explanation" hint="A sentence for the worked solution." />
        <SymbolAt path={path} />
        <BookUnitsTick path={path} />
        <Tick
          label="It is an equation to solve numerically"
          checked={isSolved}
          onChange={() => edit((changed) => toggleEquation(changed, path))}
        />
        <SecondMethod path={path} />
        <More title="Derivation and diagram" path={path} keys={["derivation", "diagram"]}>
          <ProseAt
            path={[...path, "derivation"]}
            label="Derivation"
            hint="The balance or integral behind this step, for the worked solution. Maths goes between dollar signs."
          />
          <BuiltIn path={[...path, "diagram"]} label="Diagram in the solution" />
        </More>
      </More>
    </Entry>
  );
}

function BookWorking(): ReactNode {
  const { edit } = useEditing();
  const id = useId();
  const [working, setWorking] = useState("");
  const [error, setError] = useState<string>();
  function add(): void {
    try {
      // A bad line adds none of them, so the text can be mended and added again.
      edit((draft) => addBookSteps(draft, working), BadLine);
      setWorking("");
      setError(undefined);
    } catch (failure) {
      setError((failure as BadLine).message);
    }
  }
  return (
    <div className="space-y-2 border-t pt-2">
      <Labelled
        id={id}
        label="The book's formulas, one on each line"
        error={error}
        hint="Each becomes a step that is asked for. Words before a colon are its label."
      >
        <textarea
          id={id}
          className="input block min-h-20 field-sizing-content py-2 font-mono"
          placeholder={"Belt speed: v = πdN/60\nT1/T2 = e^(μθ)"}
          autoCapitalize="off"
          spellCheck={false}
          value={working}
          aria-describedby={`${id}-note`}
          onChange={(event) => setWorking(event.target.value)}
        />
      </Labelled>
      <div className="flex flex-wrap gap-2">
        <button type="button" className="button small" disabled={working.trim() === ""} onClick={add}>
          Add these steps
        </button>
        <AddButton add={(draft) => draft.set(["steps", unusedName(draft, "y"), "is"], "")}>Add a step</AddButton>
      </div>
    </div>
  );
}

export function Steps(): ReactNode {
  const { draft, canEdit } = useEditing();
  const keys = draft.keys(["steps"]);
  return (
    <Section title="Steps" about="The solution, one formula at a time. Units are converted for you." help="formulas">
      {keys.map((name, position) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: an entry stays the same one when it is renamed.
        <Step key={position} path={["steps", name]} />
      ))}
      <OtherFaults path={["steps"]} shown={keys} />
      {canEdit && <BookWorking />}
    </Section>
  );
}
