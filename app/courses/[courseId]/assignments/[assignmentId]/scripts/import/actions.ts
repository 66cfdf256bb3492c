"use server";

import { query } from "@/app/_server/action";
import { scriptSheetInput } from "@/lib/course/scripts/inputs";
import { previewScripts } from "@/lib/course/scripts/sheet-import";

export const previewSheet = query(scriptSheetInput, previewScripts);
