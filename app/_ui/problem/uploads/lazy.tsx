"use client";

// Most problems take no files, so only this much is part of every problem's script.
import { type ComponentType, createContext, lazy, type ReactNode, Suspense } from "react";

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

function onDemand<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
): (props: Props) => ReactNode {
  const Loaded = lazy<ComponentType<Props>>(() => load().catch(() => ({ default: NotLoaded })));
  return (props) => (
    <Suspense>
      <Loaded {...props} />
    </Suspense>
  );
}

export const LazyFilesAnswer = onDemand(() => import("./files-answer"));
export const LazyWorking = onDemand(() => import("./working"));
export const LazyHandedIn = onDemand(() => import("./handed-in"));
export const LazyStaffFeedback = onDemand(() => import("./staff-feedback"));
