"use client";

import dynamic from "next/dynamic";
import { type ReactNode, useState } from "react";
import { LARGEST_EXPORT_BYTES, TOO_LARGE } from "@/lib/imports/limits";
import type { NumberStyle } from "@/lib/units/digits";
import { FileButton } from "../file-button";

/** The export is converted in the browser, so it is never sent, and costs the server nothing. */
const Review = dynamic(async () => (await import("./review")).Review, { ssr: false });

export interface CourseProps {
  courseId: string;
  numberStyle: NumberStyle;
  /** Of the templates that the course has. */
  names: readonly string[];
}

export function ImportQuestions(course: CourseProps): ReactNode {
  const [chosen, setChosen] = useState<{ bytes: Uint8Array; name: string; count: number }>();

  async function take(file: File): Promise<void> {
    if (file.size > LARGEST_EXPORT_BYTES) throw new Error(TOO_LARGE);
    setChosen({ bytes: new Uint8Array(await file.arrayBuffer()), name: file.name, count: (chosen?.count ?? 0) + 1 });
  }

  return (
    <section aria-labelledby="import" className="card mb-4 space-y-3">
      <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
        <div className="min-w-48 flex-1">
          <h2 id="import">Questions from Moodle or Canvas</h2>
          <p className="note">A Moodle XML export, or a Canvas quiz or course export. You see each question first.</p>
        </div>
        <FileButton label="Import questions" accept=".xml,.zip,.imscc,.qti" onFile={take} />
      </div>
      {chosen && <Review key={chosen.count} {...course} bytes={chosen.bytes} fileName={chosen.name} />}
    </section>
  );
}
