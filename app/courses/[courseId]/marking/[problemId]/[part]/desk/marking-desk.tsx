"use client";

import type { ReactNode } from "react";
import { EmptyState } from "@/app/_ui/layout";
import type { PartInput } from "@/lib/course/marking/inputs";
import { MarkForm } from "./mark-form";
import { Reference } from "./reference";
import { StudentWork } from "./student-work";
import { useDesk, type Wanted } from "./use-desk";

export function MarkingDesk({
  place,
  first,
  hideNames,
}: {
  place: PartInput;
  first: Wanted;
  hideNames: boolean;
}): ReactNode {
  const controls = useDesk(place, first, hideNames);
  const { desk, opened, error, previous, reopen } = controls;
  const problem = error && (
    <p role="alert" className="notice text-bad">
      {error}{" "}
      <button type="button" className="link" onClick={reopen}>
        Open it again
      </button>
    </p>
  );
  if (!desk) return problem || <p className="note">Opening the next work…</p>;
  const { work, left, withOthers } = desk;
  if (!work) {
    return (
      <div role="status" className="space-y-3">
        {problem}
        <EmptyState title={left === 0 ? "All marked" : "Colleagues have the rest open"}>
          <p className="mt-3 flex flex-wrap justify-center gap-2">
            {previous && (
              <button type="button" className="button small text-ink" onClick={previous}>
                Previous
              </button>
            )}
            <button type="button" className="button small text-ink" onClick={reopen}>
              Look again
            </button>
          </p>
        </EmptyState>
      </div>
    );
  }
  return (
    <div key={opened} className="grid items-start gap-4 lg:grid-cols-[minmax(0,7fr)_minmax(0,5fr)]">
      <StudentWork work={work} note={`${left} to mark${withOthers > 0 ? `, ${withOthers} with colleagues` : ""}`} />
      <div className="min-w-0 space-y-4 lg:sticky lg:top-2 lg:max-h-[calc(100dvh-1rem)] lg:overflow-y-auto">
        <MarkForm {...{ work, controls }}>{problem}</MarkForm>
        <Reference work={work} />
      </div>
    </div>
  );
}
