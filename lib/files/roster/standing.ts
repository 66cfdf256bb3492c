// What a roster's role and status cells say about whether a row is a current student.
import { folded } from "./fields";

export type Verdict = "student" | "not a student" | "unknown";

const HAS_LEFT =
  /drop|withdr|inactive|notactive|deleted|cancel|suspend|unenrol|disenrol|deregist|unregist|not(?:enrol|regist|current|available)|wait(?:ing)?list|^waiting$|^proctor$|^observer$|unavailable|disabled|removed|rejected|concluded|expired|terminated|discontinued|^left|transferredout|abgemeldet|exmatrik|inaktiv|gesperrt|warteliste|inactif|suspendu|abandon|desinscri|inactiv[oa]|inativ|retirad|^baja|trancad|sospes|ritirat/;
/** Banner's, PeopleSoft's and WeBWorK's codes for dropped, withdrawn and waiting. */
const LEFT_CODE = /^(?:d|d[cdrw]|drp|w|w[cdeflnptwx]|wdn|wdr)$/;
const IS_ENROLLED =
  /^(?:web|re|currently)?(?:regist|enrol)|^(?:activ|aktiv|actif|ativo|attivo|current|available|audit|invited|added|admitted|confirmed|angemeldet|zugelassen|inscri|matricul|regular|notdrop|notwithdr)/;
const ENROLLED_CODE = /^(?:a|au|c|e|en|r|re|rw|ok)$/;
const YES = /^(?:y|yes|true|1|x|ja|oui|si|sim)$/;
const NO = /^(?:n|no|false|0|nein|non|nao|nee)$/;
/** Headings under which "yes", a date or a place in the queue means that the student is not in the class. */
const ASKS_IF_LEFT = /^(?:is|date)?(?:drop|withdr|suspend|inactive|waitlist)/;

const STAFF_ROLE =
  /teach|instructor|lecturer|professor|faculty|staff|^(?:head|lead|[gu])?ta(?:enrollment)?$|^gsi$|assistant|grader|marker|reader|tutor|demonstrator|proctor|designer|observer|builder|manager|admin|coordinator|facilitator|librarian|creator|owner|guest|studentview|teststudent|demostudent|trainer|dozent|lehre|enseignant|profesor|docent/;
/** Blackboard's instructor, assistant, builder, grader and guest. */
const STAFF_CODE = /^[ptbgu]$/;
const STUDENT_ROLE = /stud|learner|participant|audit|member|teilnehm|etudiant|alumn|aluno|^s$/;

export function judgeStatus(cell: string, heading: string): Verdict {
  const status = folded(cell);
  if (!status) return "student";
  if (ASKS_IF_LEFT.test(folded(heading)) && !IS_ENROLLED.test(status))
    return NO.test(status) ? "student" : "not a student";
  if (/^not(?:drop|withdr)/.test(status)) return "student";
  if (HAS_LEFT.test(status) || LEFT_CODE.test(status)) return "not a student";
  if (IS_ENROLLED.test(status) || ENROLLED_CODE.test(status)) return "student";
  // Under "Status", N may be "new", and systems differ on whether 0 or 1 is active.
  if (status.length === 1 && /stat/i.test(heading)) return "unknown";
  if (NO.test(status)) return "not a student";
  return YES.test(status) || /^\d+[-/.]\d+[-/.]\d/.test(cell) ? "student" : "unknown";
}

export function judgeRole(cell: string, heading: string): Verdict {
  const role = folded(cell);
  if (!role) return "student";
  // WeBWorK's levels: a student's is 0, a guest's is below it, and those of staff are above.
  const level = Number(cell.replace(",", "."));
  if (!Number.isNaN(level) && folded(heading).startsWith("permission"))
    return level === 0 ? "student" : "not a student";
  const isStaff = cell.split(/[,;/]/).some((one) => STAFF_ROLE.test(folded(one))) || STAFF_CODE.test(role);
  if (isStaff || HAS_LEFT.test(role)) return "not a student";
  return STUDENT_ROLE.test(role) ? "student" : "unknown";
}

/** Whether a cell is a status in words, so that its column is known whatever its heading. */
export function isStatusWord(cell: string): boolean {
  const status = folded(cell);
  return !/[\d@]/.test(cell) && (HAS_LEFT.test(status) || IS_ENROLLED.test(status));
}

export function isRoleWord(cell: string): boolean {
  return /^(?:student|learner|(?:nonediting)?teacher|instructor|professor|faculty|staff|ta|teachingassistant|grader|observer|designer)(?:enrollment)?$/.test(
    folded(cell),
  );
}
