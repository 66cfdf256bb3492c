"use client";

import { type KeyboardEvent, type ReactNode, useCallback, useEffect, useMemo, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { useHydrated } from "@/app/_ui/forms/use-hydrated";
import { counted } from "@/app/_ui/words";
import type { PaperInput } from "@/lib/course/gradebook/inputs";
import { searchFor } from "@/lib/support/search";
import { fieldId, MarkRow, type RowState, type TypedMark } from "./mark-row";
import { useMarkSaver } from "./use-mark-saver";

interface Props {
  paper: PaperInput;
  outOf: number;
  students: readonly TypedMark[];
}

function focusOn(student: TypedMark | undefined): void {
  if (student) document.getElementById(fieldId(student.id))?.focus();
}

/** Asks before the page is closed while a mark is unsaved, and before a link is followed while one has failed. */
function useLeaveWarning(unsaved: boolean, failed: boolean): void {
  useEffect(() => {
    const onUnload = (event: Event): unknown => unsaved && event.preventDefault();
    const onClick = (event: MouseEvent): void => {
      const leaves = event.target instanceof Element && event.target.closest("a[href]");
      if (failed && leaves && !window.confirm("A mark is not saved. Leave this page?")) event.preventDefault();
    };
    window.addEventListener("beforeunload", onUnload);
    window.addEventListener("click", onClick, true);
    return () => {
      window.removeEventListener("beforeunload", onUnload);
      window.removeEventListener("click", onClick, true);
    };
  }, [unsaved, failed]);
}

export function MarkEntry({ paper, outOf, students }: Props): ReactNode {
  const saveMark = useMarkSaver(paper);
  const searchField = useRef<HTMLInputElement>(null);
  const [search, setSearch] = useState("");
  const found = useMemo(() => {
    const fits = searchFor(search);
    return new Set(students.filter(({ name, about, aliases }) => fits(`${name} ${about} ${aliases}`)));
  }, [students, search]);

  const [states, setStates] = useState<Readonly<Record<string, RowState>>>(() =>
    Object.fromEntries(students.map(({ id, mark }) => [id, mark === "" ? "blank" : "entered"])),
  );
  const onState = useCallback(
    (id: string, state: RowState) => setStates((all) => (all[id] === state ? all : { ...all, [id]: state })),
    [],
  );
  const inState = (state: RowState): TypedMark[] => students.filter(({ id }) => states[id] === state);
  const failed = inState("failed");
  useLeaveWarning(failed.length + inState("typing").length > 0, failed.length > 0);

  function moveOn(event: KeyboardEvent): void {
    const step = { Enter: 1, ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step || !(event.target instanceof HTMLInputElement)) return;
    event.preventDefault();
    const { id } = event.target;
    const shown = [...found];
    const next = shown[shown.findIndex((student) => fieldId(student.id) === id) + step];
    if (next) focusOn(next);
    else if (search === "") event.target.blur();
    else searchField.current?.focus();
  }

  return (
    <section className="card">
      <h2>Marks</h2>
      <p className="note">
        Each is saved as you leave it, and Enter goes to the next. Type "absent" for a 0 that shows as missing, or
        "excused". A blank does not count towards the total.
      </p>
      <fieldset disabled={!useHydrated()}>
        <div className="sticky top-0 z-10 flex flex-wrap items-center gap-x-3 gap-y-1 bg-paper py-2">
          <input
            ref={searchField}
            type="search"
            aria-label="Find a student"
            placeholder="Find a name or ID, then Enter"
            className="input mr-auto sm:max-w-80"
            value={search}
            onChange={({ target }) => setSearch(target.value)}
            onFocus={({ target }) => target.select()}
            // With several left, Enter could put a mark against the wrong one.
            onKeyDown={({ key }) => key === "Enter" && found.size === 1 && focusOn([...found][0])}
          />
          {failed.length > 0 && (
            <button
              type="button"
              className="button small text-bad"
              onClick={() => {
                flushSync(() => setSearch(""));
                focusOn(failed[0]);
              }}
            >
              {counted(failed.length, "mark")} not saved
            </button>
          )}
          <p className="note">
            {inState("entered").length} of {students.length} entered
          </p>
        </div>
        {found.size === 0 && <p className="note border-t py-3">Nobody fits. Try fewer letters.</p>}
        <ul onKeyDown={moveOn}>
          {students.map((student) => (
            <MarkRow key={student.id} {...{ student, outOf, saveMark, onState }} hidden={!found.has(student)} />
          ))}
        </ul>
      </fieldset>
    </section>
  );
}
