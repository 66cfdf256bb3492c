import { type ReactNode, useMemo, useState } from "react";
import type { Imported, ImportedTemplate } from "@/lib/imports/import";
import type { NumberStyle } from "@/lib/units/digits";
import { QuestionPreview } from "./question-preview";

interface Props {
  imported: Imported;
  /** These two hold the names of files. */
  present: ReadonlySet<string>;
  unwanted: ReadonlySet<string>;
  onUnwanted(files: ReadonlySet<string>): void;
  numberStyle: NumberStyle;
}

/** A list is drawn only while it is open, since an export may have thousands of questions. */
function Group({
  title,
  count,
  open,
  children,
}: {
  title: string;
  count: number;
  open: boolean;
  children(): ReactNode;
}): ReactNode {
  const [isOpen, setOpen] = useState(open);
  if (count === 0) return null;
  return (
    <details open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary className="py-1 font-medium">
        {title} ({count})
      </summary>
      {isOpen && <ul className="rows text-sm">{children()}</ul>}
    </details>
  );
}

export function QuestionList({ imported, present, unwanted, onUnwanted, numberStyle }: Props): ReactNode {
  const [previewed, setPreviewed] = useState<string>();
  const notes = useMemo(() => {
    const byFile = new Map<string | null, string[]>();
    for (const { file, notes: own } of imported.questions)
      byFile.set(file, [...new Set([...(byFile.get(file) ?? []), ...own])]);
    return byFile;
  }, [imported]);
  const leftOut = [...imported.questions.entries()].filter(([, { file }]) => file === null);
  const changed = imported.templates.filter(({ file }) => notes.get(file)?.length);
  const same = imported.templates.filter(({ file }) => !notes.get(file)?.length);
  const isShort = imported.templates.length <= 20;

  function toggle(file: string): void {
    const others = new Set(unwanted);
    if (!others.delete(file)) others.add(file);
    onUnwanted(others);
  }

  const row = (template: ImportedTemplate): ReactNode => {
    const { file, title } = template;
    return (
      <li key={file} className="py-2">
        <div className="flex items-center gap-3">
          <label className="flex min-h-9 min-w-0 flex-1 items-center gap-2 font-medium">
            <input
              type="checkbox"
              className="size-5 shrink-0"
              disabled={present.has(file)}
              checked={!present.has(file) && !unwanted.has(file)}
              onChange={() => toggle(file)}
            />
            <span className="min-w-0">
              {title} {present.has(file) && <span className="badge text-good">In the course</span>}
            </span>
          </label>
          <button
            type="button"
            className="button small"
            aria-label={`Preview ${title}`}
            aria-expanded={previewed === file}
            onClick={() => setPreviewed(previewed === file ? undefined : file)}
          >
            Preview
          </button>
        </div>
        {notes.get(file)?.map((note) => (
          <p key={note} className="note">
            {note}
          </p>
        ))}
        {previewed === file && <QuestionPreview imported={template} numberStyle={numberStyle} />}
      </li>
    );
  };

  return (
    <div>
      <Group title="Left out" count={leftOut.length} open={leftOut.length <= 20}>
        {() =>
          leftOut.map(([index, { name, notes: reasons }]) => (
            <li key={index} className="py-2">
              <span className="font-medium">{name}</span>
              <p className="note">{reasons.join(" ")}</p>
            </li>
          ))
        }
      </Group>
      <Group title="Converted, with changes to look at" count={changed.length} open={isShort}>
        {() => changed.map(row)}
      </Group>
      <Group title="Converted as they were" count={same.length} open={isShort}>
        {() => same.map(row)}
      </Group>
    </div>
  );
}
