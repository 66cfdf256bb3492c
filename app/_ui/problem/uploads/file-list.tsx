import { type ChangeEvent, type ReactNode, useEffect, useEffectEvent, useMemo, useSyncExternalStore } from "react";
import { isPdfId, LARGEST_UPLOAD_MB, MOST_PAGES, pageIds, TOO_MANY_PAGES } from "@/lib/parts/pages";
import { Progress } from "../../forms/progress";
import { Thumbnail } from "./handed-in";
import { localCopies, type Upload, UploadQueue } from "./upload-queue";

const TOOL = "button small min-w-0 flex-1 px-0";

function Chooser({
  label,
  onChoose,
  ...input
}: {
  label: string;
  onChoose(files: File[]): void;
  capture?: "environment";
  accept: string;
  multiple?: boolean;
}): ReactNode {
  function choose({ target }: ChangeEvent<HTMLInputElement>): void {
    onChoose([...(target.files ?? [])]);
    // Or the same file could not be chosen again.
    target.value = "";
  }
  return (
    <label className="button small relative has-focus-visible:outline-2 has-disabled:hidden">
      {label}
      <input {...input} type="file" className="sr-only" onChange={choose} />
    </label>
  );
}

function Unsent({ upload, queue }: { upload: Upload; queue: UploadQueue }): ReactNode {
  const { key, name, state, share, error, prepared } = upload;
  const preview = prepared && localCopies.get(prepared.id);
  return (
    <li className="flex items-start gap-3 text-sm">
      {/* biome-ignore lint/performance/noImgElement: it is on this device only. */}
      {preview && <img src={preview} alt="" className="size-14 shrink-0 rounded-md border object-cover" />}
      <div className="min-w-0 grow space-y-1 break-words">
        {error ? (
          <p role="alert" className={state === "retrying" ? "text-warn" : "text-bad"}>
            <b>{name}</b> is not added{state === "retrying" && " yet"}. {error}
            {state === "retrying" && " Trying again, so keep this page open."}
          </p>
        ) : (
          <Progress share={state === "waiting" ? 0 : share}>
            {state === "waiting" ? "Waiting" : "Sending"}: {name}
          </Progress>
        )}
        {error && (
          <p className="flex gap-2">
            {state !== "unreadable" && (
              <button type="button" className="button small" onClick={() => queue.retry(key)}>
                Try again
              </button>
            )}
            <button type="button" className="button small" onClick={() => queue.dismiss(key)}>
              Leave it out
            </button>
          </p>
        )}
      </div>
    </li>
  );
}

interface Props {
  variantId: string;
  /** Absent for the unmarked working. */
  part?: string;
  files: string;
  /** The student has removed or moved a file. */
  onChange(files: string): void;
  /** The server has stored a file, and put it in the list. */
  onArrived(id: string, replaces?: string): void;
  onUnsent?(count: number): void;
}

/** Photos and PDFs, with the buttons that add, turn, move and remove them. */
export function FileList({ variantId, part, files, onChange, onArrived, onUnsent }: Props): ReactNode {
  const url = `/api/variants/${variantId}/uploads?${part ? `part=${part}&` : ""}`;
  const queue = useMemo(() => UploadQueue.at(url), [url]);
  const uploads = useSyncExternalStore(queue.subscribe, queue.snapshot, queue.snapshot);
  const arrive = useEffectEvent(onArrived);
  const tellUnsent = useEffectEvent((count: number) => onUnsent?.(count));
  useEffect(() => {
    queue.onArrived = (id, replaces) => arrive(id, replaces);
    return () => {
      queue.onArrived = undefined;
    };
  }, [queue]);
  useEffect(() => tellUnsent(uploads.length), [uploads.length]);

  const ids = pageIds(files);
  // Only its reply was lost, if the draft has it.
  const arrived = uploads.find(
    ({ state, prepared }) => state !== "sending" && prepared && ids.includes(prepared.id),
  )?.key;
  useEffect(() => {
    if (arrived !== undefined) queue.dismiss(arrived);
  }, [arrived, queue]);

  function add(chosen: File[]): void {
    const coming = uploads.filter(({ state, replaces }) => state !== "unreadable" && !replaces);
    const room = MOST_PAGES - ids.length - coming.length;
    for (const [index, file] of chosen.entries()) queue.add(file, index < room ? undefined : TOO_MANY_PAGES);
  }
  return (
    <div className="space-y-2">
      <ol className="grid grid-cols-[repeat(auto-fill,minmax(7.5rem,1fr))] gap-3 empty:hidden">
        {ids.map((id, index) => {
          const name = `file ${index + 1}`;
          const isTurning = uploads.some(({ replaces }) => replaces === id);
          const others = ids.filter((other) => other !== id);
          return (
            <li key={id}>
              <Thumbnail id={id} number={index + 1} src={localCopies.get(id)} />
              <div className="mt-1 flex gap-1 in-disabled:hidden">
                {index > 0 && (
                  <button
                    type="button"
                    className={TOOL}
                    aria-label={`Move ${name} earlier`}
                    title="Move earlier"
                    onClick={() => onChange(others.toSpliced(index - 1, 0, id).join(" "))}
                  >
                    ←
                  </button>
                )}
                {!isPdfId(id) && (
                  <button
                    type="button"
                    className={TOOL}
                    aria-label={`Turn ${name}`}
                    title="Turn"
                    disabled={isTurning}
                    onClick={() => queue.turn(id, `File ${index + 1}, turned`)}
                  >
                    ↻
                  </button>
                )}
                <button
                  type="button"
                  className={TOOL}
                  aria-label={`Remove ${name}`}
                  title="Remove"
                  disabled={isTurning}
                  onClick={() => onChange(others.join(" "))}
                >
                  ✕
                </button>
              </div>
            </li>
          );
        })}
      </ol>
      <ul className="space-y-2 empty:hidden">
        {uploads.map((upload) => (
          <Unsent key={upload.key} {...{ upload, queue }} />
        ))}
      </ul>
      <div className="flex flex-wrap gap-2">
        <Chooser label="Take a photo" accept="image/*" capture="environment" onChoose={add} />
        <Chooser label="Choose files" accept="image/*,application/pdf" multiple onChoose={add} />
      </div>
      <p className="note in-disabled:hidden print:hidden">
        Up to {MOST_PAGES} photos or PDFs, of {LARGEST_UPLOAD_MB}&nbsp;MB each. Photos are made smaller, and their
        location is removed.
      </p>
    </div>
  );
}
