import type { Actor } from "@/lib/auth/actor";
import { readSheet } from "@/lib/files/sheet/read-sheet";
import type { PaperImportInput } from "./inputs";
import { type MarksPreview, previewMarks } from "./marks-sheet";
import { readPaper } from "./paper-marks";

export type ImportPreview = MarksPreview & { sheetNames: string[] };

/** Changes nothing. The preview's `changes` are what `savePaperMarks` is then given. */
export async function previewImport(actor: Actor, input: PaperImportInput): Promise<ImportPreview> {
  const paper = await readPaper(actor, input);
  const { rows, sheetNames } = await readSheet(new Uint8Array(await input.file.arrayBuffer()), { sheet: input.sheet });
  return { ...previewMarks(rows, paper, input), sheetNames };
}
