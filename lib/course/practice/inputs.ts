import { idInput } from "../access/inputs";
import { answersInput, helpMoveInput } from "../submissions/inputs";
import { bankProblemInput } from "../versions/inputs";

export const practiceAnswersInput = bankProblemInput.extend({ practiceId: idInput, answers: answersInput });

export const practiceHelpInput = helpMoveInput.and(
  bankProblemInput.extend({
    practiceId: idInput,
    /** The answers that the student last had marked. */
    marked: answersInput,
  }),
);
