"use server";

import { query } from "@/app/_server/action";
import { markVersionPreview } from "@/lib/course/bank/browse";
import { versionAnswersInput } from "@/lib/course/bank/inputs";

export const tryVersion = query(versionAnswersInput, markVersionPreview);
