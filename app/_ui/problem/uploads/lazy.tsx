// Most problems take no files, so only this much is part of every problem's script.
import { createContext, lazy, type ReactNode } from "react";

/** What a field of files needs from the form around it. Practice and previews have none, and take no files. */
export interface HandIn {
  variantId: string;
  /** Call it after a change that the server has made already. */
  onStored(): void;
  /** How many of a part's files have been chosen but have not arrived. */
  onUnsent(part: string, count: number): void;
}

export const HandInContext = createContext<HandIn | null>(null);

function NotLoaded(): ReactNode {
  return <p className="text-sm text-bad">The files could not be shown. Reload the page when you are online.</p>;
}

const notLoaded = (): { default: typeof NotLoaded } => ({ default: NotLoaded });

export const LazyFilesAnswer = lazy<typeof import("./files-answer").default>(() =>
  import("./files-answer").catch(notLoaded),
);
export const LazyWorking = lazy<typeof import("./working").default>(() => import("./working").catch(notLoaded));
export const LazyHandedIn = lazy<typeof import("./handed-in").default>(() => import("./handed-in").catch(notLoaded));
export const LazyStaffFeedback = lazy<typeof import("./staff-feedback").default>(() =>
  import("./staff-feedback").catch(notLoaded),
);
