"use server";

import { redirect } from "next/navigation";
import { action, query } from "@/app/_server/action";
import {
  paperColumnInput,
  paperDeletionInput,
  paperImportInput,
  paperMarksInput,
  schemeInput,
} from "@/lib/course/gradebook/inputs";
import { deletePaperColumn, savePaperColumn } from "@/lib/course/gradebook/paper-columns";
import { previewImport } from "@/lib/course/gradebook/paper-import";
import { savePaperMarks } from "@/lib/course/gradebook/paper-marks";
import { saveScheme } from "@/lib/course/gradebook/scheme";
import { excusalInput, overrideInput } from "@/lib/course/marks/inputs";
import { overrideMark, setExcused } from "@/lib/course/marks/overrides";

export const saveOverride = action(overrideInput, overrideMark);
export const saveExcusal = action(excusalInput, setExcused);
export const saveCategories = action(schemeInput, (actor, input) => saveScheme(actor, input, new Date()));

export const saveColumn = action(paperColumnInput, async (actor, input) => {
  const { id } = await savePaperColumn(actor, input);
  if (input.columnId === null) redirect(`/courses/${input.courseId}/gradebook/paper/${id}`);
});
export const deleteColumn = action(paperDeletionInput, async (actor, input) => {
  await deletePaperColumn(actor, input);
  redirect(`/courses/${input.courseId}/gradebook`);
});

export const previewMarksFile = query(paperImportInput, previewImport);
export const saveImportedMarks = action(paperMarksInput, savePaperMarks);
// Drawing a thousand rows again after every mark would slow the typist down.
export const saveTypedMarks = query(paperMarksInput, savePaperMarks);
