"use client";

import { type ReactNode, useEffect, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { useHydrated } from "@/app/_ui/forms/use-hydrated";
import { EmptyState } from "@/app/_ui/layout";
import type { ScriptReceipt } from "@/lib/course/scripts/enter";
import type { ScriptsInput } from "@/lib/course/scripts/inputs";
import type { ScriptList } from "@/lib/course/scripts/list";
import type { ScriptView } from "@/lib/course/scripts/open";
import { pointsText } from "@/lib/rules/points";
import { Finder } from "./finder";
import { fetchList, fetchScript } from "./requests";
import { ScriptForm } from "./script-form";
import { ScriptHeading, WhichPaper } from "./script-heading";

const REFRESH_MS = 15_000;

/** The list follows what colleagues enter meanwhile. */
function useList(exam: ScriptsInput, first: ScriptList): [ScriptList, (changed: ScriptList) => void] {
  const [list, setList] = useState(first);
  const changes = useRef(0);
  useEffect(() => {
    async function refresh(): Promise<void> {
      const before = changes.current;
      const reply = await fetchList(exam);
      // A reply that was on its way during a save would undo it.
      if (reply.ok && before === changes.current) setList(reply.result);
    }
    // The browser's Back button brings back the list as it first was.
    void refresh();
    const timer = setInterval(() => document.hidden || refresh(), REFRESH_MS);
    return () => clearInterval(timer);
  }, [exam]);
  function change(changed: ScriptList): void {
    changes.current += 1;
    setList(changed);
  }
  return [list, change];
}

export function Desk({ exam, first }: { exam: ScriptsInput; first: ScriptList }): ReactNode {
  const [list, setList] = useList(exam, first);
  const [search, setSearch] = useState("");
  const [script, setScript] = useState<ScriptView>();
  const [lastId, setLastId] = useState<string>();
  const [status, setStatus] = useState<{ text: string; failed?: boolean }>();
  const finder = useRef<HTMLInputElement>(null);
  const pane = useRef<HTMLElement>(null);
  const opening = useRef(0);
  const openedId = useRef<string>(undefined);
  const hydrated = useHydrated();
  useEffect(() => void (hydrated && finder.current?.focus()), [hydrated]);

  async function open(userId: string, code?: string): Promise<void> {
    const turn = ++opening.current;
    const searched = finder.current?.value;
    setStatus({ text: "Opening…" });
    const reply = await fetchScript(exam, userId, code);
    if (turn !== opening.current) return;
    if (!reply.ok) return setStatus({ text: reply.error, failed: true });
    // The first digits of an answer may have gone into the search. The rest must not pass for the whole answer.
    if (finder.current?.value !== searched)
      return setStatus({ text: "You typed before the script had opened. Find it again.", failed: true });
    openedId.current = userId;
    flushSync(() => {
      setScript(reply.result);
      setLastId(userId);
      setStatus(undefined);
    });
    pane.current?.scrollIntoView({ block: "start" });
    pane.current?.querySelector<HTMLElement>("[data-stop]")?.focus();
  }

  function close(text?: string): void {
    openedId.current = undefined;
    flushSync(() => {
      setScript(undefined);
      setSearch("");
      setStatus(text ? { text } : undefined);
    });
    finder.current?.focus();
  }

  function saved({ student }: ScriptView, absent: boolean, { earned, outOf, awaiting }: ScriptReceipt): void {
    const change = { status: absent ? "absent" : "entered", by: "you", earned, awaiting: awaiting === true } as const;
    setList({ ...list, scripts: list.scripts.map((it) => (it.id === student.id ? { ...it, ...change } : it)) });
    const mark = earned === null ? "no mark" : `${pointsText(earned)} of ${pointsText(outOf)}`;
    const text = `Saved ${student.name}: ${absent ? "no script" : awaiting ? "awaiting marking" : mark}.`;
    // On a slow connection, another script may be open by now.
    if (openedId.current === student.id) close(text);
    else setStatus({ text });
  }

  return (
    <fieldset disabled={!hydrated} className="grid items-start gap-4 lg:grid-cols-[minmax(0,2fr)_minmax(0,4fr)]">
      <Finder
        {...{ exam, list, search, lastId, status }}
        field={finder}
        isBusy={!!script}
        onSearch={setSearch}
        onOpen={open}
      />
      <section
        ref={pane}
        aria-label="Script"
        className={`scroll-mt-2 ${script ? "card" : "max-lg:hidden"}`}
        onKeyDown={({ key }) => key === "Escape" && close()}
      >
        {script ? (
          <>
            <ScriptHeading script={script} onChoose={(code) => open(script.student.id, code)} />
            {script.code === null ? (
              <WhichPaper script={script} onChoose={(code) => open(script.student.id, code)} />
            ) : (
              <ScriptForm
                key={script.student.id + script.code}
                {...{ exam, script }}
                code={script.code}
                onChanged={(fresh) => openedId.current === fresh.student.id && setScript(fresh)}
                onSaved={(absent, receipt) => saved(script, absent, receipt)}
              />
            )}
          </>
        ) : (
          <EmptyState title="Take a script from the pile">
            Type its paper code or the student's name, and press Enter. With nothing typed, Enter opens the next one.
          </EmptyState>
        )}
      </section>
    </fieldset>
  );
}
