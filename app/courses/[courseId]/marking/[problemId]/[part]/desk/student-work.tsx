import { type ReactNode, useEffect, useRef, useState } from "react";
import HandedIn, { uploadUrl } from "@/app/_ui/problem/uploads/handed-in";
import type { WorkToMark } from "@/lib/course/marking/desk";
import { isPdfId, pageIds } from "@/lib/parts/pages";

/** Turning it changes only what this marker sees. */
function Photo({ id, name }: { id: string; name: string }): ReactNode {
  const [turns, setTurns] = useState(0);
  const [shape, setShape] = useState(3 / 4);
  const [failed, setFailed] = useState(false);
  const isSideways = turns % 2 === 1;
  return (
    <figure>
      <figcaption className="mb-1 flex items-center gap-3 text-sm">
        <a href={uploadUrl(id)} target="_blank" rel="noopener" className="link mr-auto">
          {name}, full size
        </a>
        <button type="button" className="button small" aria-label={`Turn ${name}`} onClick={() => setTurns(turns + 1)}>
          ↻ Turn
        </button>
      </figcaption>
      {failed && (
        <p role="alert" className="notice text-bad">
          This photo did not load. Reload the page before you mark it.
        </p>
      )}
      <div
        className="relative overflow-hidden rounded-md border"
        style={{ aspectRatio: isSideways ? 1 / shape : shape }}
      >
        {/* biome-ignore lint/performance/noImgElement: it is private, so it cannot pass through the image optimiser. */}
        <img
          src={uploadUrl(id)}
          alt={name}
          className="absolute top-1/2 left-1/2 max-w-none -translate-1/2"
          style={{ width: `${isSideways ? 100 * shape : 100}%`, rotate: `${turns * 90}deg` }}
          onLoad={({ currentTarget }) => setShape(currentTarget.naturalWidth / currentTarget.naturalHeight)}
          onError={() => setFailed(true)}
        />
      </div>
    </figure>
  );
}

function Files({ files }: { files: string }): ReactNode {
  return pageIds(files).map((id, index) =>
    isPdfId(id) ? (
      <p key={id}>
        <a href={uploadUrl(id)} download className="button">
          Save and open file {index + 1}, a PDF
        </a>
      </p>
    ) : (
      <Photo key={id} id={id} name={`File ${index + 1}`} />
    ),
  );
}

export function StudentWork({ work, note }: { work: WorkToMark; note: string }): ReactNode {
  const { who, attempt, scriptCode, handIn, answer, working } = work;
  const heading = useRef<HTMLHeadingElement>(null);
  // The keys then work at once, and a screen reader says whose work this is.
  useEffect(() => heading.current?.focus(), []);
  return (
    <section aria-label="The student's work" className="card space-y-3">
      <div className="flex flex-wrap items-baseline justify-between gap-x-3">
        <h2 ref={heading} tabIndex={-1} className="outline-none">
          {who}
        </h2>
        <p className="note">
          Attempt {attempt} · {note}
        </p>
      </div>
      {scriptCode !== undefined ? (
        <p className="notice">
          This work is on the paper script <b className="font-mono">{scriptCode}</b>. Mark it from the paper.
        </p>
      ) : handIn === "files" ? (
        <Files files={answer} />
      ) : (
        <HandedIn {...{ handIn, answer }} />
      )}
      {working && (
        <details className="border-t pt-3">
          <summary className="mb-2 font-medium">Their working for the whole problem</summary>
          <HandedIn handIn="files" answer={working} />
        </details>
      )}
    </section>
  );
}
