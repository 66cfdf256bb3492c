import { type ReactNode, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { BusyButton } from "@/app/_ui/forms/busy-button";
import { Markup } from "@/app/_ui/markup";
import { counted } from "@/app/_ui/words";
import type { Treatment } from "@/db/schema/scripts";
import type { ScriptReceipt } from "@/lib/course/scripts/enter";
import { answerTo, type ScriptField } from "@/lib/course/scripts/fields";
import type { EntryInput, ScriptsInput } from "@/lib/course/scripts/inputs";
import type { ProblemToEnter, ScriptView } from "@/lib/course/scripts/open";
import { pointsText } from "@/lib/rules/points";
import { AnswerRow, readTyped } from "./answer-row";
import { DoubtChoice } from "./doubt-choice";
import { keepTyping, readTyping, type Typing, typingKey } from "./kept-typing";
import { moveOn } from "./move-on";
import { fetchScript, putScript } from "./requests";

interface Props {
  exam: ScriptsInput;
  script: ScriptView;
  code: string;
  /** The script as it now is, after someone else changed it. */
  onChanged(script: ScriptView): void;
  onSaved(absent: boolean, receipt: ScriptReceipt): void;
}

const KEPT = "What you typed is kept on this device.";

/** The server names a field at fault in the same way. */
const fieldId = ({ problemId }: ProblemToEnter, { name }: ScriptField): string => `${problemId}/${name}`;

export function ScriptForm({ exam, script, code, onChanged, onSaved }: Props): ReactNode {
  const { student, problems, numberStyle, unprinted } = script;
  const key = typingKey(exam.assignmentId, student.id, code);
  const [typing, setTyping] = useState(() => readTyping(key));
  const [isRestored, setRestored] = useState(Object.keys(typing).length > 0);
  const [chosen, setChosen] = useState<Readonly<Record<string, Treatment>>>({});
  const [error, setError] = useState<string>();
  const [busy, setBusy] = useState(false);
  const alert = useRef<HTMLParagraphElement>(null);
  const typedAt = (problem: ProblemToEnter, field: ScriptField): string =>
    typing[fieldId(problem, field)] ?? answerTo(problem.answers, field.name);
  const treatmentOf = ({ problemId, treatment }: ProblemToEnter): Treatment | undefined =>
    chosen[problemId] ?? treatment;

  function keep(next: Typing): void {
    setTyping(next);
    keepTyping(key, next);
  }

  function type(problem: ProblemToEnter, field: ScriptField, text: string): void {
    const { [fieldId(problem, field)]: _, ...others } = typing;
    keep(text === answerTo(problem.answers, field.name) ? others : { ...others, [fieldId(problem, field)]: text });
  }

  function fail(text: string, at?: string): void {
    flushSync(() => setError(`Not saved. ${text}`));
    if (at) (document.getElementById(at) ?? alert.current)?.focus();
  }

  async function send(entry: Pick<EntryInput, "absent" | "problems">): Promise<void> {
    setBusy(true);
    setError(undefined);
    const reply = await putScript(exam, student.id, { ...entry, code, seen: script.state });
    const fresh = !reply.ok && reply.code === "conflict" ? await fetchScript(exam, student.id, code) : undefined;
    setBusy(false);
    if (reply.ok) {
      keepTyping(key, {});
      return onSaved(entry.absent, reply.result);
    }
    if (!fresh?.ok || fresh.result.state === script.state) return fail(`${reply.error} ${KEPT}`, reply.field);
    setChosen({});
    onChanged(fresh.result);
    // The focus leaves the button, so that a second Enter cannot replace a colleague's work unseen.
    fail(`${reply.error} Where your typing differs, the saved answer is shown under it.`, "changed");
  }

  async function save(): Promise<void> {
    if (busy) return;
    const read = problems.map((problem) => ({
      problem,
      readings: problem.fields.map((field) => ({ field, ...readTyped(field, typedAt(problem, field), numberStyle) })),
    }));
    for (const { problem, readings } of read) {
      const { number, problemId } = problem;
      const treatment = treatmentOf(problem);
      if (!treatment) return fail(`Choose what counts for problem ${number}.`, problemId);
      const faulty = treatment !== "skip" && readings.find(({ fault }) => fault);
      if (faulty) return fail(`Answer ${number}${faulty.field.letter} cannot be read.`, fieldId(problem, faulty.field));
    }
    const all = read.flatMap(({ readings }) => readings);
    const isBlank = all.length > 0 && all.every(({ answer }) => answer === "");
    if (isBlank && !window.confirm(`Every answer is blank. Save that as ${student.name}'s script?`)) return;
    await send({
      absent: false,
      problems: read.map(({ problem, readings }) => ({
        problemId: problem.problemId,
        treatment: treatmentOf(problem),
        answers: Object.fromEntries(readings.map(({ field, answer }) => [field.name, answer])),
      })),
    });
  }

  const wasEntered = problems.some(({ answers }) => Object.keys(answers).length > 0);
  function saveAbsence(): void {
    const hasAnswers = wasEntered || Object.keys(typing).length > 0;
    if (!hasAnswers || window.confirm(`Take away the answers typed for ${student.name}?`))
      void send({ absent: true, problems: [] });
  }

  return (
    <form
      aria-label={`Script of ${student.name}`}
      onKeyDown={moveOn}
      onSubmit={(event) => {
        event.preventDefault();
        void save();
      }}
    >
      {isRestored && (
        <p className="notice mb-3 text-warn">
          This device had typing that was not saved. It is shown here.{" "}
          <button
            type="button"
            className="link cursor-pointer"
            onClick={() => {
              keep({});
              setRestored(false);
            }}
          >
            Discard it
          </button>
        </p>
      )}
      {problems.map((problem) => (
        <fieldset key={problem.problemId} className="mb-3">
          <legend className="font-semibold">
            {problem.number}. {problem.title}{" "}
            <span className="note font-normal">
              ({problem.earned === null ? "" : `now ${pointsText(problem.earned)} of `}
              {counted(problem.points, "point")})
            </span>
          </legend>
          <details className="text-sm">
            <summary className="note py-1">The problem as printed</summary>
            <Markup as="div" className="prose" html={problem.statementHtml} />
          </details>
          {problem.isOverridden && <p className="notice my-2">An override in the gradebook counts for this problem.</p>}
          {problem.doubt && (
            <DoubtChoice
              problemId={problem.problemId}
              doubt={problem.doubt}
              chosen={treatmentOf(problem)}
              onChoose={(treatment) => {
                setChosen({ ...chosen, [problem.problemId]: treatment });
                setError(undefined);
              }}
            />
          )}
          <ul className="rows">
            {problem.fields.map((field) => (
              <AnswerRow
                key={field.name}
                id={fieldId(problem, field)}
                {...{ field, numberStyle }}
                typed={typedAt(problem, field)}
                saved={wasEntered ? answerTo(problem.answers, field.name) : undefined}
                onChange={(text) => busy || type(problem, field, text)}
              />
            ))}
          </ul>
          {problem.untyped > 0 && (
            <p className="note">
              {counted(problem.untyped, "part is", "parts are")} marked by staff, and not typed in.
            </p>
          )}
        </fieldset>
      ))}
      {unprinted.length > 0 && (
        <p className="notice mb-3 text-warn">
          Set since this paper was printed, and not on it: {unprinted.join("; ")}.
        </p>
      )}
      {error && (
        <p ref={alert} role="alert" tabIndex={-1} className="notice mb-3 text-bad">
          {error}
        </p>
      )}
      <div className="flex flex-wrap gap-2">
        <BusyButton type="submit" data-stop className="button primary scroll-my-16" busy={busy}>
          {wasEntered ? "Save the correction" : "Save the script"}
          {busy && "…"}
        </BusyButton>
        <BusyButton className="button" busy={busy} onClick={saveAbsence}>
          No script: absent
        </BusyButton>
      </div>
      <p className="note mt-3">
        Enter moves on, Ctrl+Enter saves, and Esc closes. Type ? for an answer that you cannot read.
      </p>
    </form>
  );
}
