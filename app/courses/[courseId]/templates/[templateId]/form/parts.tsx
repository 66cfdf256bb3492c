import type { ReactNode } from "react";
import { toggleFormulaAnswer } from "@/lib/editor/formula-part";
import { unusedName } from "@/lib/editor/names";
import { optionsAdvice, toggleRight } from "@/lib/editor/options";
import type { Path } from "@/lib/templates/faults";
import type { Written } from "@/lib/templates/repairs";
import { useEditing } from "../editing";
import { BookUnits } from "./book-units";
import { CreditAt, Feedback, NamedAnswers, OwnMarking } from "./credit";
import { FlagAt, NumberAt, ProseAt, TextAt, Tick } from "./fields";
import { FormulaAnswer } from "./formula-answer";
import { FormulaAt } from "./formula-field";
import { Hints } from "./hints";
import { AddButton, Entry, More, OtherFaults, Section } from "./sections";
import { AddTypedWord, TypedWord } from "./typed-word";
import { AddWrittenPart, WrittenPart } from "./written-part";

const NESTED = "space-y-2 border-l-2 pl-3 empty:hidden";

function NumberRules({ path }: { path: Path }): ReactNode {
  const { draft, edit } = useEditing();
  const wraps = [...path, "wraps"];
  const isAngle = /^(?:deg|°|rad)/.test(draft.text(["steps", path[1] ?? "", "unit"]));
  const toggleWraps = (): void =>
    edit((changed) => (changed.has(wraps) ? changed.remove(wraps) : changed.set(wraps, "360 deg")));
  return (
    <>
      <FlagAt path={[...path, "whole"]} label="It is a whole number, and must be exact" />
      {(isAngle || draft.has(wraps)) && (
        <Tick
          label="Angles that are whole turns apart are the same"
          checked={draft.has(wraps)}
          onChange={toggleWraps}
        />
      )}
      <FlagAt path={[...path, "signed"]} label="It may be positive for some students and negative for others" />
      <FlagAt path={[...path, "requireUnit"]} label="The unit must be typed" />
      <FlagAt path={[...path, "arithmetic"]} label="Arithmetic such as 120 / 7 may be typed" usual />
    </>
  );
}

function Answer({ path, label }: { path: Path; label?: string }): ReactNode {
  const slips = [...path, "slips"];
  const { draft, template, edit } = useEditing();
  const keys = draft.keys(slips);
  const isFormula = draft.has([...path, "formula"]);
  const isOfDesign = template?.parts.some(({ name, kind }) => name === path[1] && kind === "design-value");
  const isPlainNumber = !isFormula && !isOfDesign;
  const own = isFormula
    ? ["answer"]
    : ["tolerance", ...(isPlainNumber ? ["standard", "answers", "unit", "otherUnits"] : [])];
  return (
    <Entry
      title={`Part ${path[1]}`}
      path={path}
      shown={["label", "before", "points", "slips", "hints", "feedback", ...own]}
      isOrdered
    >
      {isOfDesign && <p className="note">Each student works this out for their own design, and is marked on that.</p>}
      <div className="grid grid-cols-[6rem_minmax(0,1fr)] gap-2">
        <NumberAt path={[...path, "points"]} label="Points" placeholder="1" />
        {!isFormula && (
          <TextAt
            path={[...path, "tolerance"]}
            label="Tolerance"
            placeholder={draft.has([...path, "whole"]) ? "exact" : draft.has([...path, "wraps"]) ? "1 deg" : "1%"}
          />
        )}
      </div>
      <More
        title="Wording and rules"
        path={path}
        keys={["label", "before", "requireUnit", "arithmetic", "whole", "wraps", "signed"]}
      >
        <ProseAt path={[...path, "before"]} label="Text before this part" rows={1} />
        <TextAt path={[...path, "label"]} label="Words beside the answer" placeholder={label} />
        {!isFormula && <NumberRules path={path} />}
      </More>
      <More title="More ways to ask and help" path={path} keys={["formula", "standard", "hints"]}>
        {!isOfDesign && (
          <Tick
            label="The student derives it, and types a formula"
            checked={isFormula}
            onChange={() => edit((changed) => toggleFormulaAnswer(changed, path, template))}
          />
        )}
        {isFormula && <FormulaAnswer path={path} />}
        {isPlainNumber && (
          <TextAt
            path={[...path, "standard"]}
            label="Step between standard sizes"
            hint="For a least size. With 5 mm, that size rounded up to a multiple of 5 mm is right too."
          />
        )}
        <Hints part={path} />
      </More>
      <More
        title="Partial credit and feedback"
        path={path}
        keys={["answers", "keepTolerance", "unit", "otherUnits", "feedback"]}
      >
        {isPlainNumber && <OwnMarking part={path} />}
        <Feedback part={path} />
        {isPlainNumber && <NamedAnswers part={path} />}
      </More>
      <div className={NESTED}>
        {keys.map((index, position) => (
          <Entry
            key={index}
            title={`Slip ${position + 1} in ${path[1]}`}
            path={[...slips, index]}
            shown={["is", "say", "when"]}
          >
            <FormulaAt path={[...slips, index, "is"]} label="What the slip gives" placeholder="mu * F * D" />
            <BookUnits path={[...slips, index]} />
            <ProseAt
              path={[...slips, index, "say"]}
              label="What to tell the student"
              placeholder="Did you use the diameter?"
              rows={1}
              required
            />
            <More title="Only sometimes" path={[...slips, index]} keys={["when"]}>
              <FormulaAt path={[...slips, index, "when"]} label="Only when" required={false} />
            </More>
          </Entry>
        ))}
        <OtherFaults path={slips} shown={keys} />
      </div>
      <AddButton add={(draft) => draft.append(slips, { is: "", say: "" })}>Add a common slip</AddButton>
    </Entry>
  );
}

function Question({ path }: { path: Path }): ReactNode {
  const options = [...path, "options"];
  const { draft, edit } = useEditing();
  const keys = draft.keys(options);
  const advice = optionsAdvice(draft, path);
  return (
    <Entry
      title={`Part ${path[1]}`}
      path={path}
      shown={["label", "before", "points", "options", "hints", "feedback"]}
      isOrdered
    >
      <div className="grid gap-2 sm:grid-cols-[minmax(0,1fr)_6rem]">
        <TextAt path={[...path, "label"]} label="Question" hint="Leave it empty if the statement asks it." />
        <NumberAt path={[...path, "points"]} label="Points" placeholder="1" />
        <FlagAt path={[...path, "multiple"]} label="Several options may be right" />
        <FlagAt path={[...path, "shuffle"]} label="Shuffle the options for each student" usual />
      </div>
      <More title="Feedback, hints and text before it" path={path} keys={["before", "hints", "feedback"]}>
        <ProseAt path={[...path, "before"]} label="Text before this part" rows={1} />
        <Feedback part={path} />
        <Hints part={path} />
      </More>
      <div className={NESTED}>
        {keys.map((index, position) => (
          <Entry
            key={index}
            title={`Option ${position + 1}`}
            path={[...options, index]}
            shown={["text", "why", "credit"]}
          >
            <ProseAt path={[...options, index, "text"]} label="Text" rows={1} required />
            <Tick
              label="This is right"
              checked={draft.text([...options, index, "right"]) === "true"}
              onChange={() => edit((changed) => toggleRight(changed, path, index))}
            />
            <ProseAt path={[...options, index, "why"]} label="Why it is right or wrong" hint="Optional." rows={1} />
            <More title="Partial credit" path={[...options, index]} keys={["credit"]}>
              <CreditAt path={[...options, index]} usual="such as 50% or -25%" />
            </More>
          </Entry>
        ))}
        {advice ? <p className="text-sm text-warn">{advice}</p> : <OtherFaults path={options} shown={keys} />}
      </div>
      <AddButton add={(changed) => changed.append(options, { text: "" })}>Add an option</AddButton>
    </Entry>
  );
}

export function Parts(): ReactNode {
  const { draft, names } = useEditing();
  const asked = draft.keys(["ask"]);
  const unasked = names.filter(({ name, section }) => section === "steps" && !asked.includes(name));
  const newQuestion: Written = { options: [{ text: "", right: true }, { text: "" }] };
  return (
    <Section
      title="Parts"
      help="marking"
      about="What the student answers. Ask for the steps on the way too, and one early mistake will not cost every mark."
    >
      {asked.map((name) => {
        if (draft.has(["ask", name, "handIn"])) return <WrittenPart key={name} path={["ask", name]} />;
        if (draft.has(["ask", name, "spellings"])) return <TypedWord key={name} path={["ask", name]} />;
        const declared = names.find((known) => known.name === name);
        return !declared && (draft.has(["ask", name, "options"]) || draft.keys(["steps"]).length === 0) ? (
          <Question key={name} path={["ask", name]} />
        ) : (
          <Answer key={name} path={["ask", name]} label={declared?.label} />
        );
      })}
      <div className={`flex flex-wrap gap-2 empty:hidden ${asked.length > 0 ? "border-t pt-3" : ""}`}>
        {unasked.map(({ name }) => (
          <AddButton key={name} add={(changed) => changed.set(["ask", name], {})}>
            Ask for {name}
          </AddButton>
        ))}
        <AddButton add={(changed) => changed.set(["ask", unusedName(changed, "question")], newQuestion)}>
          Add a multiple-choice question
        </AddButton>
        <AddTypedWord />
        <AddWrittenPart />
      </div>
    </Section>
  );
}
