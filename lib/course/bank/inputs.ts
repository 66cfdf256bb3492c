import * as z from "zod";
import { idInput } from "../inputs";
import { answersInput } from "../work/inputs";

export const bankProblemInput = z.object({ courseId: idInput, bankId: z.string().max(100) });
export const previewAnswersInput = bankProblemInput.extend({ variant: z.int().min(1), answers: answersInput });
export const practiceAnswersInput = bankProblemInput.extend({ practiceId: idInput, answers: answersInput });

export const versionPreviewInput = z.object({ courseId: idInput, versionId: idInput, variant: z.int().min(1) });
export const versionAnswersInput = versionPreviewInput.extend({ answers: answersInput });
