// One student's work on one problem, as docs/marked-work.md, docs/help.md and docs/paper-scripts.md describe it.
import { attemptsLeft, attemptsUsed, type Rules, usesAttempt } from "../model-problem";

export const WEIGHTS = { a: 2, b: 2, sketch: 4, why: 2 };
export type Part = keyof typeof WEIGHTS;
export const NUMBERS = ["a", "b"] as const;
export const WRITTEN = ["sketch", "why"] as const;
/** A sketch is its files' ids, with spaces between. */
export type Texts = Partial<Record<Part, string>>;
/** Points by the item's text, in order. */
export type Rubric = Record<string, number>;
/** What a script has at a part that staff mark. */
export const ON_PAPER = "on paper";

export interface Marking {
  parts: Part[];
  /** a is `times` k, and b is a and `plus` k more. */
  key: { times: number; plus: number; rubric: Rubric; wording: string };
  options: Partial<Record<Part, "granted" | "dropped">>;
  /** An instructor's points for the sketch, and the template's that they replace. */
  changed?: { from: Rubric; to: Rubric };
}

export interface Mark {
  ticks: Record<string, number>;
  /** Of the part's points. */
  share: number;
}

export interface Submission {
  texts: Texts;
  at: number;
  safelyOnTime: boolean;
  /** It uses no attempt: a draft at an exam's end, or a script. */
  handedIn: boolean;
  /** A blank entry takes the place of a script that was not the student's. */
  entry?: "script" | "mistaken" | "blank";
  sawMarks: boolean;
  help: Work["help"];
  marks: Partial<Record<Part, Mark>>;
}

export interface Work {
  k: number;
  submissions: Submission[];
  draft: Texts;
  /** The share that was accepted as each part's cost. */
  help: Partial<Record<Part, number>>;
  override: number | null;
  floors: number[];
  givenBack: number[];
  extraAttempts: number;
  /** They saw marks that have since been hidden. */
  sawMarks?: boolean;
  /** The last entry of their script, and the override that it set. */
  entered?: { said: string; points?: number };
}

export function newWork(k: number): Work {
  return { k, submissions: [], draft: {}, help: {}, override: null, floors: [], givenBack: [], extraAttempts: 0 };
}

export const isWritten = (part: Part) => part === "sketch" || part === "why";
const sum = (numbers: number[]) => numbers.reduce((total, each) => total + each, 0);

export function samePoints(one: Rubric, other: Rubric) {
  return `${Object.entries(one).sort()}` === `${Object.entries(other).sort()}`;
}

const changeHolds = ({ key, changed }: Marking) => changed !== undefined && samePoints(changed.from, key.rubric);

export function rubricAt(marking: Marking, part: Part): Rubric {
  if (part === "why") return { whole: WEIGHTS.why };
  const points = changeHolds(marking) ? marking.changed.to : marking.key.rubric;
  return Object.fromEntries(Object.keys(marking.key.rubric).map((text) => [text, points[text]]));
}

/** A mark with another number of items keeps its share. */
export function scoreMark(marking: Marking, part: Part, mark: Mark) {
  const items = Object.entries(rubricAt(marking, part));
  if (items.length !== Object.keys(mark.ticks).length) return;
  const points = sum(items.map(([text, worth]) => worth * mark.ticks[text]));
  mark.share = Math.min(1, Math.max(0, points / WEIGHTS[part]));
}

export function giveMark(marking: Marking, work: Work, attempt: Submission, part: Part, shares: number[]) {
  const ticks = Object.fromEntries(Object.keys(rubricAt(marking, part)).map((text, index) => [text, shares[index]]));
  const mark = { ticks, share: 0 };
  scoreMark(marking, part, mark);
  for (const { texts, marks } of work.submissions) if (texts[part] === attempt.texts[part]) marks[part] = mark;
}

export function verdict({ key: { times, plus } }: Marking, { k }: Work, { texts }: Submission, part: Part) {
  if (texts[part] === String((part === "b" ? times + plus : times) * k)) return "right";
  return part === "b" && texts.a && texts.b === String(Number(texts.a) + plus * k) ? "follows" : "wrong";
}

export function isUnmarked({ options }: Marking, { texts, marks }: Submission, part: Part) {
  return isWritten(part) && !options[part] && Boolean(texts[part]) && !marks[part];
}

/** `unmarked` is the share that an unmarked part is taken to earn. */
function credit(marking: Marking, work: Work, submission: Submission, part: Part, unmarked: number) {
  if (marking.options[part]) return Number(marking.options[part] === "granted");
  if (isUnmarked(marking, submission, part)) return unmarked;
  if (isWritten(part)) return submission.marks[part]?.share ?? 0;
  return verdict(marking, work, submission, part) === "wrong" ? 0 : 1 - (submission.help[part] ?? 0);
}

/** For each submission, its parts' credits and their weighted mean. */
export function credits(marking: Marking, work: Work, unmarked = 0) {
  const weights = marking.parts.map((part) => (marking.options[part] === "dropped" ? 0 : WEIGHTS[part]));
  return work.submissions.map((submission) => {
    const parts = marking.parts.map((part) => credit(marking, work, submission, part, unmarked));
    return { parts, share: sum(parts.map((each, index) => each * weights[index])) / sum(weights) };
  });
}

export function beforePenalties(marking: Marking, work: Work, unmarked = 0) {
  return credits(marking, work, unmarked).map(({ share }, index) => Math.max(share, work.floors[index] ?? 0));
}

/** A script does so even if it is then found to be another student's. */
const replacesEarlier = ({ entry }: Submission) => entry === "script" || entry === "mistaken";

export function scores(rules: Rules, marking: Marking, work: Work, due: number, unmarked = 0) {
  return beforePenalties(marking, work, unmarked).map((share, index) => {
    const { safelyOnTime, at, entry } = work.submissions[index];
    if (entry) return share;
    // Attempts that a script has replaced add nothing to a penalty.
    const script = work.submissions.slice(0, index).findLastIndex(replacesEarlier);
    const earlier = attemptsUsed(work, index) - attemptsUsed(work, script + 1);
    const kept = Math.max(0, 100 - rules.penaltyPercent * earlier) / 100;
    return share * kept * (safelyOnTime || at <= due ? 1 : rules.latePercent / 100);
  });
}

export function unreplaced({ submissions }: Work) {
  const script = submissions.findLastIndex(replacesEarlier);
  return submissions.filter(({ entry }, index) => index >= script && entry !== "mistaken");
}

export const scriptOf = (work: Work) => unreplaced(work).find(({ entry }) => entry === "script");

/** The best of the lowest scores, and the submissions that could still beat it. */
export function standing(rules: Rules, marking: Marking, work: Work, due: number) {
  const last = rules.counted === "last" ? work.submissions.findLastIndex((_, index) => usesAttempt(work, index)) : 0;
  const from = Math.max(0, last, work.submissions.indexOf(unreplaced(work)[0]));
  const best = Math.max(...scores(rules, marking, work, due).slice(from));
  const highest = scores(rules, marking, work, due, 1);
  return { best, toMark: work.submissions.filter((_, index) => index >= from && highest[index] > best + 1e-9) };
}

/** The share that a script earns by the numbers and formulas of its paper. */
export function asPrinted(marking: Marking, work: Work, texts: Texts) {
  return credits(marking, { ...work, submissions: [{ texts, help: {} } as Submission] })[0].share;
}

export function sameTexts({ parts }: Marking, one: Texts, other: Texts) {
  const typed = (text = "") => (text === ON_PAPER ? "" : text);
  return parts.every((part) => typed(one[part]) === typed(other[part]));
}

/** Why these texts make no new submission, if they do not. */
export function noAttempt(rules: Rules, marking: Marking, work: Work, texts: Texts) {
  if (sameTexts(marking, texts, {})) return "empty";
  const isOwn = (it: Submission) => !it.entry || it === scriptOf(work);
  const earlier = rules.counted === "last" ? unreplaced(work).filter(isOwn).slice(-1) : work.submissions.filter(isOwn);
  if (earlier.some((other) => sameTexts(marking, texts, other.texts))) return "repeated";
  return attemptsLeft(rules, work) === 0 ? "refused" : undefined;
}

/** Help with b goes through a. An earlier part that is marked right costs nothing, and none is paid for twice. */
export function unpaidParts(marking: Marking, work: Work, part: Part) {
  const isRight = work.submissions.some((it) => verdict(marking, work, it, "a") === "right");
  return NUMBERS.filter((each) => (each === part || (each === "a" && !isRight)) && work.help[each] === undefined);
}

/** Gives back the attempts made after a mark that proves too low was seen, from the attempt at `from` on. */
export function giveBackAttempts(work: Work, before: ReturnType<typeof credits>, marking: Marking, from: number) {
  const first = credits(marking, work).findIndex(
    ({ share, parts }, index) =>
      share > before[index].share + 1e-9 || parts.some((each, part) => each > before[index].parts[part] + 1e-9),
  );
  work.submissions.forEach(({ sawMarks, handedIn }, index) => {
    if (first >= 0 && index > first && index >= from && sawMarks && !handedIn) work.givenBack.push(index);
  });
}
