"use server";

import { action } from "@/app/_server/action";
import { instructionsInput } from "@/lib/course/scripts/inputs";
import { saveInstructions } from "@/lib/course/scripts/instructions";

export const savePaperInstructions = action(instructionsInput, saveInstructions);
