import { type ReactNode, useRef } from "react";
import { flushSync } from "react-dom";
import { useEditing } from "../editing";
import { ProseAt } from "./fields";
import { Doubts, More, Section } from "./sections";

export function StatementSection(): ReactNode {
  const { draft, names, edit, canEdit } = useEditing();
  const holder = useRef<HTMLDivElement>(null);
  const givens = names.filter(({ section }) => section === "given" || section === "tables");

  function insert(text: string): void {
    const box = holder.current?.querySelector("textarea");
    if (!box) return;
    const { value, selectionStart: start, selectionEnd: end } = box;
    const before = value.slice(0, start) + (/[\w.,}]$/.test(value.slice(0, start)) ? " " : "") + text;
    box.blur();
    flushSync(() => edit((changed) => changed.set(["statement"], before + value.slice(end))));
    box.focus();
    box.setSelectionRange(before.length, before.length);
  }

  return (
    <Section
      title="Statement"
      help="text"
      about="The problem in your words. Where a number goes, put its name in double braces: {{D}} is printed with its unit."
    >
      <div ref={holder}>
        <ProseAt
          path={["statement"]}
          label="What the student reads"
          placeholder="A block presses with {{F}} on a drum {{D}} across. Find the braking torque."
          rows={5}
          required
        />
      </div>
      <Doubts path={["statement"]} />
      {canEdit && givens.length > 0 && (
        <div className="flex flex-wrap items-center gap-2">
          <span className="note">Insert</span>
          {givens.map(({ name, section }) => (
            <button
              key={section + name}
              type="button"
              className="button small"
              aria-label={`Insert ${name}`}
              onClick={() => insert(`{{${name}}}`)}
            >
              {name}
            </button>
          ))}
        </div>
      )}
      {canEdit && draft.keys(["ask"]).length > 0 && (
        <More title="Blanks inside the text" path={[]} keys={[]}>
          <div className="flex flex-wrap gap-2">
            {draft.keys(["ask"]).map((name) => (
              <button key={name} type="button" className="button small" onClick={() => insert(`{{blank ${name}}}`)}>
                Insert a blank for {name}
              </button>
            ))}
          </div>
        </More>
      )}
      <More title="Notes after the solution" path={[]} keys={["notes"]}>
        <ProseAt path={["notes"]} label="Notes" />
      </More>
    </Section>
  );
}
