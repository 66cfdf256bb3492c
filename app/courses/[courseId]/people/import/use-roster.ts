import { useRef, useState } from "react";
import type { RosterPreview } from "@/lib/course/roster/import-roster";
import type { RosterOptions } from "@/lib/course/roster/inputs";
import { LARGEST_SHEET_BYTES, tooLarge } from "@/lib/files/sheet/limits";

interface State {
  file?: Blob;
  options: RosterOptions;
  preview?: RosterPreview;
  error?: string;
  busy?: boolean;
}

async function post(courseId: string, file: Blob, options: RosterOptions): Promise<RosterPreview | { error: string }> {
  if (file.size > LARGEST_SHEET_BYTES) return { error: tooLarge().message };
  const query = new URLSearchParams({ options: JSON.stringify(options) });
  const headers = { "content-type": "application/octet-stream" };
  try {
    return await (
      await fetch(`/api/courses/${courseId}/roster?${query}`, { method: "POST", headers, body: file })
    ).json();
  } catch {
    return { error: "The file could not be sent. Check your connection, or choose it again if you have changed it." };
  }
}

/** The server keeps nothing between a preview and the import, so the file goes with every request. */
export function useRoster(courseId: string): State & { open(file: Blob): void; change(options: RosterOptions): void } {
  const [state, setState] = useState<State>({ options: {} });
  const latest = useRef(0);

  async function send(file: Blob, { confirm, ...options }: RosterOptions, shown?: RosterPreview): Promise<void> {
    const turn = ++latest.current;
    setState({ file, options, preview: shown, busy: true });
    const reply = await post(courseId, file, { ...options, confirm });
    if (turn !== latest.current) return;
    if ("error" in reply) return setState({ file, options, preview: shown, error: reply.error });
    const isStale = confirm !== undefined && !reply.applied;
    setState({
      file,
      options,
      preview: reply,
      error: isStale ? "The course's people have changed, so nothing was imported. Check the new preview." : undefined,
    });
  }

  return {
    ...state,
    open: (file) => send(file, {}),
    change: (options) => state.file && send(state.file, { ...state.options, ...options }, state.preview),
  };
}
