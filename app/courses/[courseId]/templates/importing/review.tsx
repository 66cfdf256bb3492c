import { useRouter } from "next/navigation";
import { type ReactNode, useEffect, useState } from "react";
import { Progress } from "@/app/_ui/forms/progress";
import { counted } from "@/app/_ui/words";
import { type Imported, type ImportedTemplate, importInSteps } from "@/lib/imports/import";
import { Refusal } from "@/lib/support/refusal";
import type { CourseProps } from "./import-questions";
import { QuestionList } from "./question-list";
import { sendTemplates } from "./send";

const SLICE_MS = 50;

/** Converts in slices, so that the page stays alive. */
function useConversion(bytes: Uint8Array): { share?: number; imported?: Imported; error?: string } {
  const [state, setState] = useState<ReturnType<typeof useConversion>>({ share: 0 });
  useEffect(() => {
    const steps = importInSteps(bytes, { redraws: true });
    const work = (): void => {
      try {
        const until = performance.now() + SLICE_MS;
        let step = steps.next();
        while (!step.done && performance.now() < until) step = steps.next();
        setState(step.done ? { imported: step.value } : { share: step.value });
        if (!step.done) timer = setTimeout(work);
      } catch (error) {
        setState({ error: error instanceof Refusal ? error.message : `The file could not be converted: ${error}` });
      }
    };
    let timer = setTimeout(work);
    return () => clearTimeout(timer);
  }, [bytes]);
  return state;
}

function Choose({ imported, courseId, names, numberStyle }: CourseProps & { imported: Imported }): ReactNode {
  const router = useRouter();
  const [unwanted, setUnwanted] = useState<ReadonlySet<string>>(new Set());
  const [sending, setSending] = useState<{ sent: number; of: number }>();
  const [outcome, setOutcome] = useState<{ text: string; failed?: boolean }>();
  const present = new Set(names.map((name) => `${name}.yaml`));
  const fresh = imported.templates.filter(({ file }) => !present.has(file));
  const wanted = fresh.filter(({ file }) => !unwanted.has(file));
  const converted = imported.questions.filter(({ file }) => file !== null).length;

  async function add(templates: readonly ImportedTemplate[]): Promise<void> {
    let text = "";
    setOutcome(undefined);
    setSending({ sent: 0, of: templates.length });
    try {
      for await (const { sent, added, withoutImage } of sendTemplates(courseId, templates)) {
        setSending({ sent, of: templates.length });
        const damaged =
          withoutImage.length > 0 ? ` A picture is damaged, so upload it again in: ${withoutImage.join("; ")}.` : "";
        text = `Added ${counted(added, "draft")} to the list below. Publish a draft to use it in an assignment.${damaged}`;
      }
      setOutcome({ text });
    } catch (error) {
      setOutcome({ text: `${text} ${(error as Error).message}`.trim(), failed: true });
    }
    setSending(undefined);
    router.refresh();
  }

  return (
    <>
      <p>
        Converted {converted} of {counted(imported.questions.length, "question")} into{" "}
        {counted(imported.templates.length, "template")}.
        {fresh.length < imported.templates.length &&
          ` The course has ${imported.templates.length - fresh.length} of them already.`}
      </p>
      <QuestionList {...{ imported, present, unwanted, numberStyle }} onUnwanted={setUnwanted} />
      {sending && <Progress share={sending.sent / sending.of}>Adding the drafts. Keep this page open.</Progress>}
      {!sending && fresh.length > 0 && (
        <div className="flex flex-wrap gap-2">
          <button type="button" className="button primary" disabled={wanted.length === 0} onClick={() => add(wanted)}>
            Add {counted(wanted.length, "draft")}
          </button>
          <button
            type="button"
            className="button"
            onClick={() => setUnwanted(new Set(wanted.length > 0 ? fresh.map(({ file }) => file) : []))}
          >
            {wanted.length > 0 ? "Untick all" : "Tick all"}
          </button>
        </div>
      )}
      <p role="status" className={`text-sm font-medium empty:sr-only ${outcome?.failed ? "text-bad" : "text-good"}`}>
        {outcome?.text}
      </p>
    </>
  );
}

export function Review({
  bytes,
  fileName,
  ...course
}: CourseProps & { bytes: Uint8Array; fileName: string }): ReactNode {
  const { share, imported, error } = useConversion(bytes);
  if (imported) return <Choose imported={imported} {...course} />;
  if (error === undefined) return <Progress share={share}>Converting {fileName}</Progress>;
  return (
    <p role="alert" className="notice text-bad">
      {fileName}: {error}
    </p>
  );
}
