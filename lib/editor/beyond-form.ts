import type { DraftDocument } from "./draft-document";

const SECTIONS = { tables: "Tables", choose: "Design choices", checks: "Design checks", plots: "Plots" } as const;
const OF_STEPS = { also: "Second methods", between: "Limits of equations" } as const;

/** What a template has that the form has no field for, and keeps as it is. */
export function beyondForm(draft: DraftDocument): { what: string; names: string[] }[] {
  const sections = Object.entries(SECTIONS).map(([section, what]) => ({
    what,
    names: draft
      .keys([section])
      .map((key) => (typeof key === "number" ? draft.text([section, key, "title"]) || String(key + 1) : key)),
  }));
  const ofSteps = Object.entries(OF_STEPS).map(([key, what]) => ({
    what,
    names: draft.keys(["steps"]).flatMap((name) => (draft.has(["steps", name, key]) ? String(name) : [])),
  }));
  return [...sections, ...ofSteps].filter(({ names }) => names.length > 0);
}
