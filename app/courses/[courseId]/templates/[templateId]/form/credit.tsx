import type { ReactNode } from "react";
import type { Path } from "@/lib/templates/faults";
import { useEditing } from "../editing";
import { FlagAt, ListAt, ProseAt, TextAt } from "./fields";
import { FormulaAt } from "./formula-field";
import { AddButton, Entry, More, OtherFaults } from "./sections";

export function CreditAt({ path, usual }: { path: Path; usual: string }): ReactNode {
  return <TextAt path={[...path, "credit"]} label="It earns" placeholder={usual} />;
}

/** Other numbers that earn all or some of a part's points. */
export function NamedAnswers({ part }: { part: Path }): ReactNode {
  const answers = [...part, "answers"];
  const keys = useEditing().draft.keys(answers);
  return (
    <>
      {keys.map((index, position) => {
        const path = [...answers, index];
        return (
          <Entry
            key={index}
            title={`Other answer ${position + 1} for ${part[1]}`}
            path={path}
            shown={["is", "tolerance", "credit", "say", "from", "above", "to"]}
            isOrdered
          >
            <FormulaAt path={[...path, "is"]} label="Its value" required={false} />
            <div className="grid grid-cols-2 gap-2">
              <TextAt path={[...path, "tolerance"]} label="Its tolerance" placeholder="the part's" />
              <CreditAt path={path} usual="100%" />
            </div>
            <ProseAt path={[...path, "say"]} label="What to tell the student" rows={1} />
            <More title="A range, in place of a value" path={path} keys={["from", "above", "to"]}>
              <FormulaAt path={[...path, "from"]} label="From" required={false} />
              <FormulaAt path={[...path, "above"]} label="Or from just above" required={false} />
              <FormulaAt path={[...path, "to"]} label="To" required={false} />
            </More>
          </Entry>
        );
      })}
      <OtherFaults path={answers} shown={keys} />
      <AddButton add={(draft) => draft.append(answers, { credit: "50%", is: "" })}>
        Add an answer that earns credit
      </AddButton>
    </>
  );
}

export function OwnMarking({ part }: { part: Path }): ReactNode {
  const { draft } = useEditing();
  const otherUnits = [...part, "otherUnits"];
  const hasFactors = draft.keys(otherUnits).some((key) => typeof key === "string");
  return (
    <>
      <FlagAt path={[...part, "keepTolerance"]} label="Keep this tolerance, even if rounding can lose the mark" />
      {draft.text(["steps", part[1] ?? "", "unit"]) === "" && (
        <div className="grid gap-2 sm:grid-cols-2">
          <TextAt path={[...part, "unit"]} label="Unit beside a plain number" hint="Any text, such as kN or volts." />
          {hasFactors ? (
            draft
              .keys(otherUnits)
              .map((unit) => <TextAt key={unit} path={[...otherUnits, unit]} label={`How many ${unit} make one`} />)
          ) : (
            <ListAt path={otherUnits} label="Other units that may be typed" hint="They do not change the number." />
          )}
        </div>
      )}
    </>
  );
}

export function Feedback({ part }: { part: Path }): ReactNode {
  const path = [...part, "feedback"];
  return (
    <>
      <ProseAt path={[...path, "right"]} label="Feedback on a right answer" rows={1} />
      <ProseAt path={[...path, "partly"]} label="Feedback on a partly right answer" rows={1} />
      <ProseAt path={[...path, "wrong"]} label="Feedback on a wrong answer" rows={1} />
    </>
  );
}
