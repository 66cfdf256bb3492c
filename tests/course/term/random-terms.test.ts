// Pools, two devices, choices and edits, in random terms.
import { playTerms } from "./play";
import { STAFF_STEPS } from "./staff-steps";
import { STUDENT_STEPS } from "./student-steps";
import { makeTerm } from "./term";

const STEPS = { ...STUDENT_STEPS, ...STAFF_STEPS };
const OFTEN = {
  submit: 8,
  draft: 4,
  start: 6,
  wait: 4,
  typeOffline: 2,
  reconnect: 2,
  regrade: 2,
  extend: 2,
  withdraw: 3,
  changePoints: 2,
  publish: 2,
};

playTerms({ folder: import.meta.dirname, makeTerm, steps: STEPS, often: OFTEN, terms: 3 });
