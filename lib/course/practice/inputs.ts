import { idInput } from "../access/inputs";
import { answersInput } from "../submissions/inputs";
import { bankProblemInput } from "../versions/inputs";

export const practiceAnswersInput = bankProblemInput.extend({ practiceId: idInput, answers: answersInput });
