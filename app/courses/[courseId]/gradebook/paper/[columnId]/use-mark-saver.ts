import { useRouter } from "next/navigation";
import { useCallback, useEffect, useRef } from "react";
import type { Action } from "@/app/_server/action";
import { call } from "@/app/_ui/forms/call";
import type { PaperInput, PaperMarksInput } from "@/lib/course/gradebook/inputs";
import { saveTypedMarks } from "../../actions";

export type SaveMark = Action<PaperMarksInput["marks"][number], string[]>;

/** Saves without drawing the page again. So on leaving it, the pages that the browser kept are out of date. */
export function useMarkSaver({ courseId, columnId }: PaperInput): SaveMark {
  const router = useRouter();
  const lastSave = useRef<Promise<unknown>>(undefined);
  useEffect(() => () => void lastSave.current?.then(() => router.refresh()), [router]);
  return useCallback(
    (mark) => {
      const reply = call(saveTypedMarks, { courseId, columnId, marks: [mark] });
      lastSave.current = reply;
      return reply;
    },
    [courseId, columnId],
  );
}
