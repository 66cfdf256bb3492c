import { type ReactNode, useState } from "react";
import type { ActionResult } from "@/app/_server/action";
import { filesText, pageIds, withPage } from "@/lib/parts/pages";
import { FileList } from "./file-list";

interface Props {
  variantId: string;
  files: string;
  isOpen: boolean;
  arrange(change: { files: string; seen: string }): Promise<ActionResult<{ files: string }>>;
}

/** The unmarked working behind a problem. */
export default function Working({ variantId, files: onLoad, isOpen, arrange }: Props): ReactNode {
  const [files, setFiles] = useState(onLoad);
  const [error, setError] = useState<string>();
  const count = pageIds(files).length;

  async function change(wanted: string): Promise<void> {
    const reply = await arrange({ files: wanted, seen: files });
    setError(reply.ok ? undefined : reply.error);
    if (reply.ok) setFiles(reply.result.files);
  }

  return (
    <section aria-labelledby="working" className="card mt-4">
      <h2 id="working">Your working</h2>
      {isOpen && (
        <p className="note">
          Your instructor asks to see how you worked this out. It earns no points, and needs no Submit.
        </p>
      )}
      <p role="status" className={`mb-2 text-sm ${error ? "text-bad" : count > 0 ? "text-good" : "text-warn"}`}>
        {error ?? (count > 0 ? `${filesText(count)} handed in.` : "No working is handed in.")}
      </p>
      <fieldset disabled={!isOpen} className="min-w-0">
        <FileList
          {...{ variantId, files }}
          onChange={change}
          onArrived={(id, replaces) => setFiles((before) => withPage(before, id, replaces))}
        />
      </fieldset>
    </section>
  );
}
