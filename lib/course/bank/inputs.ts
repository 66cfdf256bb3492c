import * as z from "zod";
import { idInput } from "../access/inputs";
import { answersInput } from "../submissions/inputs";
import { bankProblemInput } from "../versions/inputs";

export const previewAnswersInput = bankProblemInput.extend({ variant: z.int().min(1), answers: answersInput });

export const versionPreviewInput = z.object({ courseId: idInput, versionId: idInput, variant: z.int().min(1) });
export const versionAnswersInput = versionPreviewInput.extend({ answers: answersInput });
