import type { ReactNode } from "react";
import { isPageId, isPdfId, pageIds } from "@/lib/parts/pages";

export function uploadUrl(id: string): string {
  return `/api/uploads/${id}`;
}

/** A small picture that opens the whole file. `src` is a copy that this device has already. */
export function Thumbnail({ id, number, src }: { id: string; number: number; src?: string }): ReactNode {
  const box = "flex h-28 w-full items-center justify-center overflow-hidden rounded-md border bg-desk";
  return (
    <a href={uploadUrl(id)} target="_blank" rel="noopener" className={box}>
      {isPdfId(id) ? (
        <span className="link text-sm">File {number}: PDF</span>
      ) : (
        // biome-ignore lint/performance/noImgElement: it is private, so it cannot pass through the image optimiser.
        <img src={src ?? uploadUrl(id)} alt={`File ${number}`} loading="lazy" className="max-h-full max-w-full" />
      )}
    </a>
  );
}

/** Written text, or files, as they were handed in. */
export default function HandedIn({ handIn, answer }: { handIn: "text" | "files"; answer: string }): ReactNode {
  const ids = pageIds(answer);
  if (ids.length === 0) return <span className="text-muted">Nothing handed in here</span>;
  if (handIn === "text" || !ids.every(isPageId)) return <p className="whitespace-pre-wrap">{answer}</p>;
  return (
    <ol className="flex flex-wrap gap-2">
      {ids.map((id, index) => (
        <li key={id} className="w-24">
          <Thumbnail id={id} number={index + 1} />
        </li>
      ))}
    </ol>
  );
}
