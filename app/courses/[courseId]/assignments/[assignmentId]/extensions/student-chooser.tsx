"use client";

import { type ReactNode, useState } from "react";
import { useController } from "react-hook-form";
import { SectionOptions } from "@/app/_ui/forms/options";
import type { Classmate } from "@/lib/course/access/students";
import type { ExtensionInput } from "@/lib/course/assignments/inputs";
import { searchFor } from "@/lib/support/search";

export interface Choice extends Classmate {
  deadline: string;
}

const MOST_LISTED = 200;

export function StudentChooser({ students }: { students: readonly Choice[] }): ReactNode {
  const { field, fieldState } = useController<ExtensionInput, "userIds">({ name: "userIds" });
  const [search, setSearch] = useState("");
  const [section, setSection] = useState("");
  const chosen = new Set(field.value);
  const sections = [...new Set(students.flatMap((student) => student.section ?? []))].sort();
  const matches = searchFor(search);
  const found = students.filter(
    (student) => (!section || student.section === section) && matches(student.name, student.studentId),
  );

  function choose(some: readonly Choice[], on: boolean): void {
    for (const { id } of some) chosen[on ? "add" : "delete"](id);
    field.onChange([...chosen]);
  }

  return (
    <fieldset className="space-y-2">
      <legend className="text-sm font-medium">Students</legend>
      <div className="flex flex-wrap gap-2">
        <input
          ref={field.ref}
          type="search"
          aria-label="Find a student"
          placeholder="Name or student ID"
          className="input flex-2 basis-48"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
          onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
        />
        {sections.length > 0 && (
          <select
            aria-label="Section"
            className="input flex-1 basis-40"
            value={section}
            onChange={(event) => setSection(event.target.value)}
          >
            <SectionOptions sections={sections} />
          </select>
        )}
      </div>
      <div className="flex flex-wrap items-center gap-2">
        <button type="button" className="button small" onClick={() => choose(found, true)}>
          Choose all {found.length}
        </button>
        <button type="button" className="button small" onClick={() => choose(students, false)}>
          Clear
        </button>
        <span aria-live="polite" className="note">
          {chosen.size} chosen
        </span>
      </div>
      <ul className="rows max-h-72 overflow-y-auto rounded-md border">
        {found.slice(0, MOST_LISTED).map((student) => (
          <li key={student.id}>
            <label className="flex cursor-pointer items-center gap-3 px-3 py-2 hover:bg-accent/5">
              <input
                type="checkbox"
                className="size-5 shrink-0"
                checked={chosen.has(student.id)}
                onChange={(event) => choose([student], event.target.checked)}
              />
              <span className="min-w-0">
                {student.name}{" "}
                <span className="note">
                  {[student.studentId, student.section && `Section ${student.section}`].filter(Boolean).join(" · ")}
                </span>
                <span className="note block">{student.deadline}</span>
              </span>
            </label>
          </li>
        ))}
        {found.length === 0 && <li className="note px-3 py-2">Nobody matches.</li>}
        {found.length > MOST_LISTED && (
          <li className="note px-3 py-2">And {found.length - MOST_LISTED} more. Search to find them.</li>
        )}
      </ul>
      <p className="text-sm text-bad empty:hidden">{fieldState.error?.message}</p>
    </fieldset>
  );
}
