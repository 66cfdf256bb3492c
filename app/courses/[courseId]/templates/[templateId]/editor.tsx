import { type ReactNode, useDeferredValue, useEffect, useMemo, useRef, useState, useSyncExternalStore } from "react";
import { flushSync } from "react-dom";
import { BusyButton } from "@/app/_ui/forms/busy-button";
import { PageHeading } from "@/app/_ui/layout";
import type { OpenTemplate } from "@/lib/course/authoring/browse";
import { analyse } from "@/lib/editor/analysis";
import { DraftDocument, edited } from "@/lib/editor/draft-document";
import { declaredNames } from "@/lib/editor/names";
import { YamlView } from "./code/yaml-view";
import { DraftSaver } from "./draft-saver";
import { type Editing, EditingContext } from "./editing";
import { TemplateForm } from "./form/template-form";
import { CheckPanel } from "./panels/check-panel";
import { Conflict } from "./panels/conflict";
import { Preview } from "./panels/preview";
import { Versions } from "./panels/versions";
import { PublishNotice, usePublishing } from "./publishing";
import { useCheck } from "./use-check";

const VIEWS = ["Form", "YAML", "Preview", "Check", "Versions"] as const;
type View = (typeof VIEWS)[number];

function useSaver(opened: OpenTemplate): DraftSaver {
  const [saver] = useState(() => new DraftSaver(opened));
  useSyncExternalStore(saver.subscribe, () => saver.state);
  useEffect(() => {
    const warn = (event: Event): void => {
      if (saver.unsaved) event.preventDefault();
    };
    saver.flush();
    window.addEventListener("beforeunload", warn);
    return () => window.removeEventListener("beforeunload", warn);
  }, [saver]);
  return saver;
}

function ViewButtons({ view, onView }: { view: View; onView(view: View): void }): ReactNode {
  // On a phone the author goes to the preview and back, and should find their place again.
  const places = useRef(new Map<View, number>());
  function go(next: View): void {
    places.current.set(view, window.scrollY);
    flushSync(() => onView(next));
    window.scrollTo({ top: places.current.get(next) ?? 0 });
  }
  return (
    <nav aria-label="Views" className="flex sm:w-fit">
      {VIEWS.map((name) => (
        <button
          key={name}
          type="button"
          aria-pressed={name === view}
          className={`min-h-11 grow cursor-pointer border-b-2 border-transparent px-1 text-sm font-medium text-muted -outline-offset-2 hover:text-ink aria-pressed:border-accent aria-pressed:text-accent sm:px-4 ${name === "Preview" ? "lg:hidden" : ""}`}
          onClick={() => go(name)}
        >
          {name}
        </button>
      ))}
    </nav>
  );
}

export function Editor({ opened }: { opened: OpenTemplate }): ReactNode {
  const { courseId, templateId, canEdit, numberStyle } = opened;
  const saver = useSaver(opened);
  const { source, other, error } = saver.state;
  const [view, setView] = useState<View>("Form");
  const [mishap, setMishap] = useState<string>();
  const [keptAs, setKeptAs] = useState<string>();

  // Typing comes first, and compiling follows when there is time.
  const compiledSource = useDeferredValue(source);
  const analysis = useMemo(() => analyse(compiledSource), [compiledSource]);
  const draft = useMemo(() => new DraftDocument(source), [source]);
  const names = useMemo(() => declaredNames(draft), [draft]);
  const check = useCheck(source, view === "Check");
  const publishing = usePublishing(opened, saver, check.run);

  const edit: Editing["edit"] = (change, passedOn) => {
    try {
      saver.change(edited(saver.state.source, change));
      setMishap(undefined);
    } catch (failure) {
      if (passedOn && failure instanceof passedOn) throw failure;
      setMishap(`The form cannot make that change, so make it in the YAML view. ${(failure as Error).message}`);
    }
  };
  const saving = other || error ? "Not saved" : saver.unsaved ? "Saving…" : "Draft saved";
  const warning = error ? `The draft is not saved. ${error}` : mishap;

  return (
    <EditingContext
      value={{
        courseId,
        canEdit,
        draft,
        numberStyle,
        names,
        ...analysis,
        isAnalysed: compiledSource === source,
        edit,
        showYaml: () => setView("YAML"),
      }}
    >
      <PageHeading
        title={draft.text(["title"]).trim().slice(0, 200) || "Untitled"}
        back={{ href: `/courses/${courseId}/templates`, label: "Templates" }}
        note={
          <span role="status">{canEdit ? saving : "You can read and try this template. Instructors edit it."}</span>
        }
      >
        {canEdit && (
          <button type="button" className="button" disabled={!saver.canUndo} onClick={() => saver.undo()}>
            Undo
          </button>
        )}
        <a
          href={`/api/courses/${courseId}/templates/${templateId}`}
          download
          className="button"
          onClick={async (event) => {
            if (!saver.unsaved) return;
            const link = event.currentTarget;
            event.preventDefault();
            if (await saver.flush()) link.click();
          }}
        >
          Download
        </a>
        {canEdit && (
          <BusyButton
            className="button primary"
            busy={publishing.busy}
            onClick={() => {
              setView("Check");
              publishing.start();
            }}
          >
            Publish
          </BusyButton>
        )}
      </PageHeading>
      <PublishNotice opened={opened} publishing={publishing} source={source} onForm={() => setView("Form")} />
      {other && <Conflict opened={opened} saver={saver} other={other} onKept={setKeptAs} />}
      {keptAs && !other && (
        <p role="status" className="notice mb-3 text-good">
          The other draft is kept under Templates, as {keptAs}.yaml.
        </p>
      )}
      <div className="sticky top-0 z-10 mb-4 border-b bg-desk print:hidden">
        <ViewButtons view={view} onView={setView} />
        {(other || warning) && (
          <p role="alert" className="notice mb-2 text-bad">
            {other ? "Your changes are not being saved. Choose what to keep, at the top of the page." : warning}
          </p>
        )}
      </div>
      <div className="grid items-start gap-4 lg:grid-cols-[minmax(0,7fr)_minmax(0,5fr)]">
        <div className={`min-w-0 ${view === "Preview" ? "max-lg:hidden" : ""}`}>
          {(view === "Form" || view === "Preview") && <TemplateForm />}
          {view === "YAML" && <YamlView source={source} onChange={(text) => saver.change(text)} />}
          {view === "Check" && <CheckPanel check={check} template={analysis.template} />}
          {view === "Versions" && <Versions opened={opened} source={source} onRestore={(text) => saver.change(text)} />}
        </div>
        <div
          className={`relative min-w-0 lg:sticky lg:top-14 lg:max-h-[calc(100vh-4.5rem)] lg:overflow-y-auto ${view === "Preview" ? "" : "max-lg:hidden"}`}
        >
          <Preview analysis={analysis} numberStyle={numberStyle} showsLines={view === "YAML"} />
        </div>
      </div>
    </EditingContext>
  );
}
