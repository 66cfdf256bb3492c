import type { ReactNode } from "react";
import type { RosterPreview } from "@/lib/course/roster/import-roster";
import type { RosterOptions } from "@/lib/course/roster/inputs";
import { Choice, Tick } from "./controls";
import { Lines } from "./lines";

interface Props {
  preview: RosterPreview;
  options: RosterOptions;
  change(options: RosterOptions): void;
}

const UNANSWERED: [string, string] = ["", "Choose…"];

function isIdChosen({ idColumn, columns }: RosterOptions): boolean {
  return idColumn !== undefined || columns !== undefined;
}

export function hasOpenQuestion({ idChoice, groupChoice, namesakes }: RosterPreview, options: RosterOptions): boolean {
  return Boolean(
    (idChoice && !isIdChosen(options)) ||
      (groupChoice && !options.sectionGroups) ||
      (namesakes.length > 0 && !options.namesakes),
  );
}

function Question({ title, isOpen, children }: { title: string; isOpen: boolean; children: ReactNode }): ReactNode {
  return (
    <section aria-label={title} className={`card space-y-2 ${isOpen ? "border-l-4 border-l-warn" : ""}`}>
      <h2>{title}</h2>
      {children}
    </section>
  );
}

function IdQuestion({ preview, options, change }: Props): ReactNode {
  const { idChoice, headings, examples, columns } = preview;
  if (!idChoice) return null;
  const current = options.idColumn === undefined ? columns.indexOf("studentId") : (options.idColumn ?? -1);
  const offered = [...new Set([...idChoice.candidates, current])].filter((column) => column >= 0);
  const describe = (column: number): string =>
    `${headings[column] || `Column ${column + 1}`}${examples[column] ? `, such as ${examples[column]}` : ""}`;
  return (
    <Question title="Which column holds the student IDs?" isOpen={!isIdChosen(options)}>
      <p className="note">Choose the number that your marks sheets and your LMS use. Students are matched by it.</p>
      <div className="max-w-sm">
        <Choice
          label="Column of IDs"
          value={isIdChosen(options) ? String(current) : ""}
          choices={[
            ...(isIdChosen(options) ? [] : [UNANSWERED]),
            ...offered.map((column): [string, string] => [String(column), describe(column)]),
            ["-1", "The file has no student IDs"],
          ]}
          onChange={(column) => change({ idColumn: column === "-1" ? null : Number(column) })}
        />
      </div>
    </Question>
  );
}

function GroupQuestion({ preview: { groupChoice }, options, change }: Props): ReactNode {
  if (!groupChoice) return null;
  const { groups, remark } = groupChoice;
  const ticked = options.sectionGroups ?? groups.flatMap(({ isSection }, index) => (isSection ? index : []));
  const tick = (index: number, on: boolean): void =>
    change({ sectionGroups: on ? [...ticked, index] : ticked.filter((other) => other !== index) });
  return (
    <Question title="Which groups are sections?" isOpen={!options.sectionGroups}>
      <p className="note">
        A student has one section. It decides which TAs see them, and which extensions you can give by section.
      </p>
      <div className="grid max-h-72 gap-x-4 overflow-y-auto sm:grid-cols-3">
        {groups.map(({ name, students }, index) => (
          <Tick key={name} checked={ticked.includes(index)} onChange={(on) => tick(index, on)}>
            <span className="min-w-0">
              {name} <span className="text-muted">({students})</span>
            </span>
          </Tick>
        ))}
      </div>
      <p className="text-sm">{remark}</p>
      <div className="flex flex-wrap gap-2">
        {!options.sectionGroups && (
          <button type="button" className="button small" onClick={() => change({ sectionGroups: ticked })}>
            Use the ticked groups
          </button>
        )}
        {ticked.length > 0 && (
          <button type="button" className="button small" onClick={() => change({ sectionGroups: [] })}>
            Untick all
          </button>
        )}
      </div>
    </Question>
  );
}

/** What the file leaves open, and only the instructor can settle. */
export function Questions(props: Props): ReactNode {
  const { preview, options, change } = props;
  return (
    <>
      <IdQuestion {...props} />
      <GroupQuestion {...props} />
      <Lines title="Are these in the course already?" lines={preview.namesakes} isOpen={!options.namesakes}>
        <p className="note">
          Each has the name of a student in the course, or nearly, but no detail proves who they are.
        </p>
        <div className="mt-2 max-w-sm">
          <Choice
            label="These rows are"
            value={options.namesakes ?? ""}
            choices={[
              ...(options.namesakes ? [] : [UNANSWERED]),
              ["same", "The same students"],
              ["different", "Other students: add them"],
            ]}
            onChange={(answer) => change({ namesakes: answer as RosterOptions["namesakes"] })}
          />
        </div>
      </Lines>
      <Lines title="A different ID in the file" lines={preview.differentIds}>
        <Tick checked={options.replaceIds} onChange={(replaceIds) => change({ replaceIds })}>
          Replace their IDs with those in the file. Otherwise they keep the IDs that they have.
        </Tick>
      </Lines>
    </>
  );
}
