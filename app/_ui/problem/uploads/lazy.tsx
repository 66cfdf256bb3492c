"use client";

// Most problems have no written work, so only this much is part of every problem's script.
import { type ComponentType, lazy, type ReactNode, Suspense } from "react";

function NotLoaded(): ReactNode {
  return <p className="text-sm text-bad">This could not be loaded. Reload the page when you are online.</p>;
}

type Components = typeof import("./components").COMPONENTS;

function onDemand<Name extends keyof Components>(name: Name): Components[Name] {
  const Loaded = lazy(() =>
    import("./components").then(
      ({ COMPONENTS }) => ({ default: COMPONENTS[name] as ComponentType }),
      () => ({ default: NotLoaded }),
    ),
  );
  return (props: object) => (
    <Suspense>
      <Loaded {...props} />
    </Suspense>
  );
}

export const LazyWrittenField = onDemand("WrittenField");
export const LazyUnsentFiles = onDemand("UnsentFiles");
export const LazyWorking = onDemand("Working");
export const LazyHandedIn = onDemand("HandedIn");
export const LazyStaffFeedback = onDemand("StaffFeedback");
