import { type ReactNode, useState } from "react";
import { flushSync } from "react-dom";
import { call } from "@/app/_ui/forms/call";
import { Link } from "@/app/_ui/link";
import type { OpenTemplate } from "@/lib/course/authoring/browse";
import type { Published } from "@/lib/course/authoring/publish";
import { analyse } from "@/lib/editor/analysis";
import { chainParts } from "@/lib/marking/accept";
import { hasExample } from "@/lib/variants/examples";
import { publish } from "../actions";
import type { DraftSaver } from "./draft-saver";
import type { Check } from "./use-check";

type Outcome = Published | { error: string } | { needsExample: true };

interface Publishing {
  busy: boolean;
  /** It is shown while the text is the one that it is about. */
  last?: { source: string; outcome: Outcome };
  start(example?: "without an example"): Promise<void>;
}

/** A question with no working has nothing to test. */
function lacksExample(source: string): boolean {
  const { template } = analyse(source);
  return template !== undefined && chainParts(template).length > 0 && !hasExample(template);
}

export function usePublishing(
  { courseId, templateId, versions }: OpenTemplate,
  saver: DraftSaver,
  check: Check["run"],
): Publishing {
  const [busy, setBusy] = useState(false);
  const [last, setLast] = useState<Publishing["last"]>();

  async function attempt(asksForExample: boolean): Promise<Outcome> {
    const saved = await saver.flush();
    if (!saved) return { error: "The draft could not be saved, so it was not published." };
    const report = await check(saved.source);
    if (!report) return { error: "The draft changed while it was being checked, so it was not published." };
    if (report.faults.length > 0) return { error: "It fails the check, so it was not published." };
    if (report.warnings.some(({ confirm }) => confirm !== undefined))
      return { error: "It was not published yet. Repair or confirm each doubt that the check lists." };
    if (asksForExample && lacksExample(saved.source)) return { needsExample: true };
    const reply = await call(publish, { courseId, templateId, revision: saved.revision });
    if (!reply.ok && reply.code === "conflict") await saver.flush("even if unchanged");
    return reply.ok ? reply.result : reply;
  }

  async function start(example?: "without an example"): Promise<void> {
    setBusy(true);
    const outcome = await attempt(versions.length === 0 && !example).finally(() => setBusy(false));
    setLast({ source: saver.state.source, outcome });
  }

  return { busy, last, start };
}

interface Props {
  opened: OpenTemplate;
  publishing: Publishing;
  source: string;
  onForm(): void;
}

export function PublishNotice({ opened, publishing: { busy, last, start }, source, onForm }: Props): ReactNode {
  const outcome = !busy && last?.source === source ? last.outcome : undefined;
  function showExamples(): void {
    flushSync(onForm);
    document.querySelector<HTMLElement>('[aria-label="Examples"] :is(input, button)')?.focus();
  }
  return (
    <div aria-live="polite" className="*:mb-3">
      {busy && <p className="notice">Checking and publishing…</p>}
      {outcome && "error" in outcome && <p className="notice text-bad">{outcome.error}</p>}
      {outcome && "needsExample" in outcome && (
        <div className="notice space-y-2 text-warn">
          <p className="text-ink">
            Nothing has tested these answers yet. Type the book's answer under Examples, and a wrong formula will be
            caught before a student meets it.
          </p>
          <div className="flex flex-wrap gap-2">
            <button type="button" className="button small primary" onClick={showExamples}>
              Add the book's answer
            </button>
            <button type="button" className="button small" onClick={() => start("without an example")}>
              Publish without an example
            </button>
          </div>
        </div>
      )}
      {outcome && "number" in outcome && (
        <p className="notice text-good">
          {outcome.isNew
            ? `Published as version ${outcome.number}.`
            : `Nothing has changed since version ${outcome.number}.`}{" "}
          {outcome.isNew && outcome.number > 1 && "Existing assignments keep the version that they have. "}
          {(outcome.number > 1 || opened.bankId) && (
            <Link href={`/courses/${opened.courseId}/regrade?template=${opened.templateId}`} className="link mr-3">
              Update assignments
            </Link>
          )}
          {!opened.archived && (
            <Link href={`/courses/${opened.courseId}/assignments/new?problem=${opened.templateId}`} className="link">
              Assign it
            </Link>
          )}
        </p>
      )}
    </div>
  );
}
