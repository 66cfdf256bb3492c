"use server";

import { redirect } from "next/navigation";
import { action, query } from "@/app/_server/action";
import { versionSource } from "@/lib/course/authoring/browse";
import {
  archiveTemplate,
  copyFromBank,
  createTemplate,
  keepAsCopy,
  saveTemplateDraft,
} from "@/lib/course/authoring/drafts";
import {
  archiveInput,
  copyInput,
  newTemplateInput,
  revisionInput,
  saveDraftInput,
  versionInput,
} from "@/lib/course/authoring/inputs";
import { publishTemplate } from "@/lib/course/authoring/publish";
import { bankProblemInput } from "@/lib/course/versions/inputs";

function openEditor({ courseId, id }: { courseId: string; id: string }): never {
  redirect(`/courses/${courseId}/templates/${id}`);
}

export const startBlank = action(newTemplateInput, (actor, input) =>
  createTemplate(actor, input, new Date()).then(openEditor),
);
export const copyAndEdit = action(bankProblemInput, (actor, input) =>
  copyFromBank(actor, input, new Date()).then(openEditor),
);
export const save = query(saveDraftInput, (actor, input) => saveTemplateDraft(actor, input, new Date()));
export const keepCopy = query(copyInput, async (actor, input) => (await keepAsCopy(actor, input, new Date())).name);
export const publish = action(revisionInput, (actor, input) => publishTemplate(actor, input, new Date()));
export const archive = action(archiveInput, archiveTemplate);
export const readVersion = query(versionInput, versionSource);
