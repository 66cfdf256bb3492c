import * as z from "zod";
import { lineOfText } from "@/lib/support/inputs";
import { idInput } from "../access/inputs";

export const newTemplateInput = z.object({ courseId: idInput, title: lineOfText("a title", 200) });
export const templateInput = z.object({ courseId: idInput, templateId: idInput });
export const revisionInput = templateInput.extend({ revision: z.int32().min(1) });
export const saveDraftInput = revisionInput.extend({ source: z.string() });
export const copyInput = templateInput.extend({ source: z.string() });
export const archiveInput = templateInput.extend({ archived: z.boolean() });
export const versionInput = templateInput.extend({ number: z.int32().min(1) });

export type TemplateKey = z.output<typeof templateInput>;
