// One student's work on one problem, as docs/marking.md, docs/assignments.md and docs/regrade.md describe it.
// The model's files import nothing of the product.

export const WEIGHTS = { a: 2, b: 1, q: 1, odd: 1 };
export type Part = keyof typeof WEIGHTS;
export const PARTS = Object.keys(WEIGHTS) as Part[];
export type Texts = Record<Part, string>;

/** All that versions of the made-up problem differ in. */
export interface Key {
  times: number;
  plus: number;
  option: string;
  limit: number;
}

export interface Marking {
  key: Key;
  options: Partial<Record<Part, "granted" | "dropped">>;
}

export interface Submission {
  texts: Texts;
  at: number;
  /** It met the class's due time of that day, or the student's clock in an exam. */
  safelyOnTime: boolean;
  handedIn: boolean;
  sawMarks: boolean;
}

export interface Work {
  k: number;
  submissions: Submission[];
  /** By part: the text that is handed in, then the others. */
  draft: Record<Part, string[]>;
  override: number | null;
  floors: number[];
  givenBack: number[];
  extraAttempts: number;
  sawMarks: boolean;
}

export interface Rules {
  attempts: number | null;
  counted: "best" | "last";
  penaltyPercent: number;
  latePercent: number;
  oneChoiceCounts: boolean;
}

export const UNREADABLE = "oops";

export function newWork(k: number): Work {
  const draft = { a: [], b: [], q: [], odd: [] };
  return { k, submissions: [], draft, override: null, floors: [], givenBack: [], extraAttempts: 0, sawMarks: false };
}

export function rightTexts({ times, plus, option, limit }: Key, k: number): Texts {
  return { a: String(times * k), b: String(k + plus), q: option, odd: k > limit ? "yes" : "no" };
}

function isRight({ key }: Marking, { k }: Work, { texts }: Submission, part: Part) {
  return texts[part] === rightTexts(key, k)[part];
}

/** Whether this submission's choice is the one that counts. */
function choiceCounts(marking: Marking, work: Work, submission: Submission, part: Part) {
  const chose = work.submissions.filter(({ texts }) => texts[part] !== "");
  const changedMind = chose.filter(({ sawMarks, handedIn }) => !sawMarks && !handedIn).reverse();
  const claims = [...changedMind, ...chose.filter((it) => !changedMind.includes(it))];
  const corrects = (one: Submission, other: Submission) =>
    part === "odd" &&
    (["a", "b"] as const).some((n) => isRight(marking, work, one, n) && !isRight(marking, work, other, n));
  return claims
    .slice(0, claims.indexOf(submission) + 1)
    .some(
      (it, index) =>
        it.texts[part] === submission.texts[part] && claims.slice(0, index).every((other) => corrects(it, other)),
    );
}

function credits(marking: Marking, work: Work, submission: Submission, oneChoiceCounts: boolean) {
  return PARTS.map((part) => {
    const option = marking.options[part];
    if (option) return { weight: option === "granted" ? WEIGHTS[part] : 0, earns: option === "granted" };
    const isChoice = oneChoiceCounts && (part === "q" || part === "odd");
    const earns =
      isRight(marking, work, submission, part) && (!isChoice || choiceCounts(marking, work, submission, part));
    return { weight: WEIGHTS[part], earns };
  });
}

function shareOf(parts: { weight: number; earns: boolean }[]) {
  const sum = (some: typeof parts) => some.reduce((total, { weight }) => total + weight, 0);
  return sum(parts.filter(({ earns }) => earns)) / sum(parts);
}

export function beforePenalties(rules: Rules, marking: Marking, work: Work) {
  return work.submissions.map((it, index) =>
    Math.max(shareOf(credits(marking, work, it, rules.oneChoiceCounts)), work.floors[index] ?? 0),
  );
}

export function usesAttempt(work: Work, index: number) {
  return !work.submissions[index].handedIn && !work.givenBack.includes(index);
}

export function attemptsUsed(work: Work, before = work.submissions.length) {
  return work.submissions.slice(0, before).filter((_, index) => usesAttempt(work, index)).length;
}

export function attemptsLeft(rules: Rules, work: Work) {
  return rules.attempts === null ? null : Math.max(0, rules.attempts + work.extraAttempts - attemptsUsed(work));
}

export function giveAnotherAttempt(rules: Rules, work: Work) {
  work.extraAttempts = Math.max(work.extraAttempts, attemptsUsed(work) - rules.attempts) + 1;
}

/** Null with neither a submission nor an override. */
export function pointsOf(rules: Rules, marking: Marking, work: Work, points: number, due: number) {
  if (work.override !== null) return Math.min(work.override, points);
  if (work.submissions.length === 0) return null;
  const scores = beforePenalties(rules, marking, work).map((share, index) => {
    const { safelyOnTime, at } = work.submissions[index];
    const kept = Math.max(0, 100 - rules.penaltyPercent * attemptsUsed(work, index)) / 100;
    return share * kept * (safelyOnTime || at <= due ? 1 : rules.latePercent / 100);
  });
  const last = work.submissions.findLastIndex((_, index) => usesAttempt(work, index));
  return points * Math.max(...scores.slice(rules.counted === "last" ? Math.max(last, 0) : 0));
}

export function repeats(rules: Rules, work: Work, texts: Texts, lastChoiceCounts: boolean) {
  const same = (other: Submission, parts = PARTS) => parts.every((part) => other.texts[part] === texts[part]);
  const last = work.submissions.findLast(({ handedIn }) => !handedIn);
  if (lastChoiceCounts && last && !same(last, ["q", "odd"])) return false;
  return (rules.counted === "last" ? work.submissions.slice(-1) : work.submissions).some((other) => same(other));
}

/** Gives back the attempts made after a mark that proves too low was seen, from the attempt at `from` on. */
export function giveBackAttempts(work: Work, before: Marking, after: Marking, from: number) {
  const first = work.submissions.findIndex((submission) => {
    const [old, now] = [before, after].map((marking) => credits(marking, work, submission, false));
    return shareOf(now) > shareOf(old) + 1e-9 || now.some(({ earns }, part) => earns && !old[part].earns);
  });
  work.submissions.forEach(({ sawMarks, handedIn }, index) => {
    if (first >= 0 && index > first && index >= from && sawMarks && !handedIn) work.givenBack.push(index);
  });
}

/** A device has changed a part at which it showed `seen`. */
export function saveText(work: Work, part: Part, text: string, seen: string[]) {
  const others = work.draft[part].filter((stored) => !seen.includes(stored));
  const displaces = others[0] !== work.draft[part][0];
  work.draft[part] = [...new Set(displaces ? [text, ...others] : [...others, text])].filter((it) => it !== "");
}
