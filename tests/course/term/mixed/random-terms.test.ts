// Supervised exams, guided help, paper scripts and work that staff mark, in random terms.
import { playTerms } from "../play";
import { INSTRUCTOR_STEPS } from "./instructor-steps";
import { STAFF_STEPS } from "./staff-steps";
import { STUDENT_STEPS } from "./student-steps";
import { makeTerm } from "./term";

playTerms({
  folder: import.meta.dirname,
  makeTerm,
  steps: { ...STUDENT_STEPS, ...STAFF_STEPS, ...INSTRUCTOR_STEPS },
  often: {
    submit: 12,
    draft: 4,
    upload: 3,
    knock: 6,
    help: 5,
    wait: 4,
    markNext: 10,
    markAgain: 3,
    script: 4,
    absent: 2,
    regrade: 2,
    undo: 2,
  },
  terms: 2,
  stepsInCi: 45,
});
