import * as z from "zod";
import { idInput } from "../access/inputs";

export const bankProblemInput = z.object({ courseId: idInput, bankId: z.string().max(100) });
