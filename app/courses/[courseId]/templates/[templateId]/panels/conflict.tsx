import { type ReactNode, useMemo } from "react";
import { ActionButton } from "@/app/_ui/forms/action-button";
import type { OpenTemplate } from "@/lib/course/authoring/browse";
import type { OtherDraft } from "@/lib/course/authoring/drafts";
import { combine } from "@/lib/editor/combine";
import { keepCopy } from "../../actions";
import type { DraftSaver } from "../draft-saver";
import { Differences } from "./differences";

interface Props {
  opened: OpenTemplate;
  saver: DraftSaver;
  other: OtherDraft;
  /** Told the name of the template that keeps the draft which was not chosen. */
  onKept(name: string): void;
}

/** Two drafts of one template. Every way out keeps both people's work. */
export function Conflict({ opened: { courseId, templateId }, saver, other, onKept }: Props): ReactNode {
  const { base, source } = saver.state;
  const both = useMemo(() => combine(base, source, other.source), [base, source, other]);

  async function goOnWith(whose: "mine" | "theirs"): ReturnType<typeof keepCopy> {
    const reply = await keepCopy({
      courseId,
      templateId,
      source: whose === "mine" ? other.source : saver.state.source,
    });
    if (!reply.ok) return reply;
    saver.settle(other, whose === "mine" ? saver.state.source : other.source);
    onKept(reply.result);
    return reply;
  }

  return (
    <section aria-label="Two drafts" className="card mb-4 space-y-3 border-warn">
      <h2>{other.editor} changed this draft while you had it open</h2>
      <div className="grid gap-3 md:grid-cols-2">
        {Object.entries({ "Their changes": other.source, "Your changes": source }).map(([whose, text]) => (
          <div key={whose} className="min-w-0 space-y-1">
            <h3 className="text-sm">{whose}</h3>
            <Differences before={base} after={text} />
          </div>
        ))}
      </div>
      <p className="text-sm">
        {both.clean ? "You changed other lines, so the two can be combined." : "You changed some of the same lines."} If
        you go on with one draft, the other is kept as a copy in the list of templates.
      </p>
      <div className="flex flex-wrap gap-2">
        {both.clean && (
          <button type="button" className="button primary" onClick={() => saver.settle(other, both.text)}>
            Combine both
          </button>
        )}
        <ActionButton action={goOnWith} input="mine">
          Go on with mine
        </ActionButton>
        <ActionButton action={goOnWith} input="theirs">
          Go on with theirs
        </ActionButton>
      </div>
    </section>
  );
}
