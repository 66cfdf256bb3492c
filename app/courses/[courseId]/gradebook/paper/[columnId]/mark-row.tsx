import { memo, type ReactNode, useEffect, useRef, useState } from "react";
import { readMark } from "@/lib/course/gradebook/mark-text";
import type { SaveMark } from "./use-mark-saver";

export interface TypedMark {
  id: string;
  name: string;
  about: string;
  /** What else a search finds them by. */
  aliases: string;
  mark: string;
}

/** `typing` covers a mark that is on its way to the server. */
export type RowState = "blank" | "entered" | "typing" | "failed";

interface Props {
  student: TypedMark;
  outOf: number;
  hidden: boolean;
  saveMark: SaveMark;
  onState(id: string, state: RowState): void;
}

export const fieldId = (userId: string): string => `mark-${userId}`;

export const MarkRow = memo(function MarkRow({ student, outOf, hidden, saveMark, onState }: Props): ReactNode {
  const [{ typed, saved }, setMark] = useState({ typed: student.mark, saved: student.mark });
  const [status, setStatus] = useState<{ text: string; failed?: boolean }>();
  // A second change waits for the first, since it must say which mark it replaces.
  const turn = useRef(Promise.resolve());
  const stored = useRef(student.mark);

  // The server has drawn the page again, as after an import. What is typed but not saved stays.
  useEffect(() => {
    stored.current = student.mark;
    setMark((now) =>
      now.saved === student.mark
        ? now
        : { typed: now.typed === now.saved ? student.mark : now.typed, saved: student.mark },
    );
  }, [student]);

  const failed = status?.failed === true && typed !== saved;
  const state = failed ? "failed" : typed !== saved ? "typing" : saved === "" ? "blank" : "entered";
  useEffect(() => onState(student.id, state), [onState, student.id, state]);

  async function save(): Promise<void> {
    if (typed === stored.current) return setStatus((last) => (last?.failed ? undefined : last));
    const read = readMark(typed, outOf);
    if ("fault" in read) return setStatus({ text: read.fault, failed: true });
    setStatus({ text: "Saving…" });
    const reply = await saveMark({ userId: student.id, before: stored.current, after: typed });
    setStatus(reply.ok ? { text: "Saved" } : { text: reply.error, failed: true });
    if (!reply.ok) return;
    const [after = ""] = reply.result;
    stored.current = after;
    setMark((now) => ({ typed: now.typed === typed ? after : now.typed, saved: after }));
  }

  const id = fieldId(student.id);
  return (
    <li hidden={hidden} className="grid grid-cols-[1fr_auto_auto] items-center gap-x-3 border-t py-1.5">
      <label htmlFor={id} className="min-w-0">
        {student.name} <span className="note inline-block">{student.about}</span>
      </label>
      <span className="note">{!status?.failed && status?.text}</span>
      <input
        id={id}
        className="input w-24 scroll-my-36 text-right"
        autoComplete="off"
        maxLength={40}
        aria-invalid={failed}
        aria-describedby={failed ? `${id}-fault` : undefined}
        value={typed}
        onChange={({ target: { value } }) => setMark((now) => ({ ...now, typed: value }))}
        onFocus={(event) => event.target.select()}
        onBlur={() => {
          turn.current = turn.current.then(save);
        }}
      />
      {failed && (
        <p id={`${id}-fault`} role="alert" className="col-span-full text-right text-sm text-bad">
          Not saved. {status.text}
        </p>
      )}
    </li>
  );
});
