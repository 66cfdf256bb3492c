import { type KeyboardEvent, type ReactNode, type RefObject, useState } from "react";
import { Options } from "@/app/_ui/forms/options";
import { useHydrated } from "@/app/_ui/forms/use-hydrated";
import { findScripts, nextToEnter } from "@/lib/course/scripts/find";
import type { ScriptsInput } from "@/lib/course/scripts/inputs";
import type { ListedScript, ScriptList, ScriptStatus } from "@/lib/course/scripts/list";
import { pointsText } from "@/lib/rules/points";
import { studentsWithTyping } from "./kept-typing";

const MOST_SHOWN = 200;

const STATUSES: Readonly<Record<ScriptStatus, string>> = {
  "to-enter": "Still to enter",
  entered: "Entered",
  absent: "No script",
  online: "Answered online",
  excused: "Excused",
};

interface Props {
  exam: ScriptsInput;
  list: ScriptList;
  search: string;
  /** The student whose script was opened last. */
  lastId: string | undefined;
  status: { text: string; failed?: boolean } | undefined;
  field: RefObject<HTMLInputElement | null>;
  /** A script is open, and on a phone it needs the room. */
  isBusy: boolean;
  onSearch(text: string): void;
  onOpen(userId: string, code?: string): void;
}

function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  const stops = [...event.currentTarget.querySelectorAll<HTMLElement>("input, li button")];
  const at = stops.indexOf(event.target as HTMLElement);
  if (!step || at < 0) return;
  event.preventDefault();
  stops[at + step]?.focus();
}

function standingOf({ status, earned, awaiting, by }: ListedScript, worth: number): string {
  if (status !== "entered") return STATUSES[status];
  if (awaiting) return `Entered by ${by}, awaiting marking`;
  return `${earned === null ? "Entered" : `${pointsText(earned)} / ${pointsText(worth)}`}, by ${by}`;
}

export function Finder({ exam, list, search, lastId, status, field, isBusy, onSearch, onOpen }: Props): ReactNode {
  const { scripts, worth } = list;
  const [filter, setFilter] = useState("to-enter");
  const unsaved = useHydrated() ? studentsWithTyping(exam.assignmentId) : new Set();
  const count = (wanted: string): number => scripts.filter((it) => it.status === wanted).length;
  const isSearching = search.trim() !== "";
  const found = isSearching
    ? findScripts(scripts, search)
    : scripts
        .filter((it) => filter === "" || it.status === filter || unsaved.has(it.id))
        .map((script) => ({ script, code: undefined }));
  // With several that fit, Enter could put answers against the wrong student.
  const only = found.length === 1 ? found[0] : undefined;
  const next = isSearching ? only?.script : nextToEnter(scripts, lastId);
  const otherwise = !isSearching
    ? "Every script is entered."
    : found.length === 0
      ? "Nobody fits. Try the name."
      : `${found.length} fit. Type more, or press ↓.`;

  return (
    <section aria-label="Scripts" className="card space-y-2 lg:sticky lg:top-2" onKeyDown={moveFocus}>
      <label className="block text-sm font-medium">
        Paper code, name or student ID
        <input
          ref={field}
          type="search"
          className="input mt-1"
          autoComplete="off"
          spellCheck={false}
          aria-describedby="enter-opens"
          value={search}
          onChange={({ target }) => onSearch(target.value)}
          onFocus={({ target }) => target.select()}
          onKeyDown={({ key, repeat }) => key === "Enter" && !repeat && next && onOpen(next.id, only?.code)}
        />
      </label>
      <p id="enter-opens" className="note">
        {next ? `Enter opens ${next.name}.` : otherwise}
      </p>
      <p role="status" className={`min-h-5 text-sm font-medium ${status?.failed ? "text-bad" : "text-good"}`}>
        {status?.text}
      </p>
      <div className={isBusy ? "max-lg:hidden" : ""}>
        {!isSearching && (
          <select
            aria-label="Show"
            className="input mb-2"
            value={filter}
            onChange={({ target }) => setFilter(target.value)}
          >
            <Options
              of={[
                ...Object.entries(STATUSES).map(([key, text]) => [key, `${text}: ${count(key)}`] as const),
                ["", `Everyone: ${scripts.length}`],
              ]}
            />
          </select>
        )}
        <ul className="rows max-h-[55vh] overflow-y-auto">
          {found.slice(0, MOST_SHOWN).map(({ script, code }) => (
            <li key={script.id}>
              <button
                type="button"
                className="w-full cursor-pointer px-1 py-1.5 text-left -outline-offset-2 hover:bg-desk"
                onClick={() => onOpen(script.id, code)}
              >
                <span className="flex flex-wrap justify-between gap-x-3">
                  <span className="min-w-0 font-medium">{script.name}</span>
                  <span className="note">{standingOf(script, worth)}</span>
                </span>
                <span className="note block">
                  {[script.studentId, script.section, ...script.codes].filter(Boolean).join(" · ")}
                </span>
                {unsaved.has(script.id) && <span className="badge text-warn">Typed here, not saved</span>}
              </button>
            </li>
          ))}
        </ul>
        {found.length > MOST_SHOWN && (
          <p className="note mt-2">And {found.length - MOST_SHOWN} more. Search for them.</p>
        )}
      </div>
    </section>
  );
}
