import "server-only";
import { and, desc, eq } from "drizzle-orm";
import { db } from "@/db/connection";
import { users } from "@/db/schema/accounts";
import { scriptEntries } from "@/db/schema/scripts";
import type { Actor } from "@/lib/auth/actor";
import { sha256 } from "@/lib/auth/secrets";
import { answersAsMarked } from "@/lib/marking/adjustments";
import { referenceAnswers } from "@/lib/marking/reference";
import { pointsOfItem, type StaffMark, sharesOn } from "@/lib/marking/rubric";
import { staffMarkOf } from "@/lib/marking/staff-marks";
import { partsAwaiting, type Verdict } from "@/lib/parts/marks";
import { answeredParts } from "@/lib/parts/registry";
import { atPart } from "@/lib/rules/drafts";
import { awaitingSubmissions, countedSubmission } from "@/lib/rules/scoring";
import { notFound } from "@/lib/support/refusal";
import { timeText } from "@/lib/support/time-text";
import { inlineHtml, markdownHtml } from "@/lib/templates/html";
import type { WrittenPart } from "@/lib/templates/model";
import { fillText } from "@/lib/templates/text";
import { restoreVariant } from "@/lib/variants/stored";
import { type ProblemView, problemView } from "@/lib/views/problem";
import { type SolutionView, solutionView } from "@/lib/views/solution";
import type { MarkedSubmission } from "../submissions/context";
import type { VariantHistory } from "../submissions/rescore";
import { loadWorking } from "../submissions/working";
import { claim, loadQueue, releaseClaims } from "./claims";
import type { DeskInput } from "./inputs";
import { loadHistory, loadSubject, partIn, rubricOf, type Subject } from "./subject";

/** A mark that this work has, or that the same work had in an earlier attempt. */
interface EarlierMark {
  isOwn: boolean;
  points: number;
  /** Null if a regrade has added or removed items since. */
  shares: number[] | null;
  comment: string;
  by: string;
  at: string;
}

/** One student's answer to one part, with all that its marker needs. */
export interface WorkToMark {
  variantId: string;
  attempt: number;
  revision: string;
  /** The student's name, or a code in its place. */
  who: string;
  /** Present if the work is on a paper script: that paper's code. */
  scriptCode?: string;
  /** A colleague who has it open. */
  heldBy?: string;
  handIn: WrittenPart["handIn"];
  answer: string;
  /** The files of unmarked working behind the problem. */
  working: string;
  outOf: number;
  rubric: { html: string; points: number }[];
  earlier?: EarlierMark;
  modelAnswerHtml: string;
  /** The parts that the engine marked. */
  others: { name: string; label: string; typed: string; reference: string; verdict?: Verdict }[];
  problem: ProblemView;
  solution: SolutionView;
}

export interface Desk {
  work: WorkToMark | null;
  /** How many of this marker's students await marking at the part, and how many of those a colleague has open. */
  left: number;
  withOthers: number;
}

/** Changes with whatever a marker must have seen before they save: the rubric's items, and a colleague's mark. */
export function revisionOf(part: WrittenPart, mark: StaffMark | undefined): string {
  return sha256(JSON.stringify([part.rubric.map(({ text }) => text), mark?.by, mark?.at]));
}

export function answerIn({ variant }: VariantHistory, submission: MarkedSubmission, part: string): string {
  return (atPart(answersAsMarked(variant.adjustments, submission), part) ?? "").trim();
}

export function canBeMarked({ marks }: MarkedSubmission, part: string): boolean {
  const marked = atPart(marks.parts, part);
  return marked?.verdict === "awaiting" || marked?.byStaff !== undefined;
}

/** The latest that must be marked, or else the one that counts, or else the latest that has work at the part. */
function submissionToMark(subject: Subject, history: VariantHistory, attempt?: number): MarkedSubmission | undefined {
  const scoring = { ...history, assignment: subject.assignment };
  const markable = history.submissions.filter((it) => canBeMarked(it, subject.partName));
  const numbered = (wanted?: number): MarkedSubmission | undefined => markable.find((it) => it.attempt === wanted);
  if (attempt !== undefined) return numbered(attempt);
  const awaiting = awaitingSubmissions(scoring, history.submissions).findLast(({ marks }) =>
    partsAwaiting(marks).includes(subject.partName),
  );
  return (
    numbered(awaiting?.attempt) ?? numbered(countedSubmission(scoring, history.submissions)?.attempt) ?? markable.at(-1)
  );
}

async function loadEarlierMark(
  { staff }: Subject,
  history: VariantHistory,
  part: WrittenPart,
  submission: MarkedSubmission,
): Promise<EarlierMark | undefined> {
  const markOf = (it: MarkedSubmission): StaffMark | undefined =>
    staffMarkOf(history.variant.adjustments.staffMarks, part.name, it);
  const answer = answerIn(history, submission, part.name);
  const twin = history.submissions.findLast((it) => markOf(it) && answerIn(history, it, part.name) === answer);
  const mark = markOf(submission) ?? (twin && markOf(twin));
  if (!mark) return undefined;
  const [marker] = await db().select({ name: users.name }).from(users).where(eq(users.id, mark.by));
  return {
    isOwn: markOf(submission) !== undefined,
    points: mark.credit * part.points,
    shares: sharesOn(part, mark) ?? null,
    comment: mark.comment,
    by: marker?.name ?? "A colleague",
    at: timeText(staff.course.timeZone, new Date(mark.at)),
  };
}

async function loadScriptCode({ assignment }: Subject, userId: string): Promise<string> {
  const [entry] = await db()
    .select({ code: scriptEntries.code })
    .from(scriptEntries)
    .where(and(eq(scriptEntries.assignmentId, assignment.id), eq(scriptEntries.userId, userId)))
    .orderBy(desc(scriptEntries.enteredAt))
    .limit(1);
  return entry?.code ?? "";
}

export function codeName(variantId: string): string {
  return `Student ${variantId.slice(0, 6).toUpperCase()}`;
}

async function loadWorkToMark(subject: Subject, variantId: string, input: DeskInput): Promise<WorkToMark | undefined> {
  const history = await loadHistory(db(), subject, variantId);
  const { template, variant: row, student } = history;
  const part = partIn(template, subject);
  const submission = submissionToMark(subject, history, input.attempt);
  if (!submission) return undefined;
  const { numberStyle } = subject.staff.course;
  const variant = restoreVariant(template, row.drawn);
  const fill = (text: string): string => fillText(text, template, variant.values, numberStyle);
  const references = referenceAnswers(template, variant, numberStyle);
  return {
    variantId,
    attempt: submission.attempt,
    revision: revisionOf(part, staffMarkOf(row.adjustments.staffMarks, part.name, submission)),
    who: subject.assignment.hidesNames || input.hideNames ? codeName(variantId) : student.name,
    scriptCode: submission.enteredBy ? await loadScriptCode(subject, student.id) : undefined,
    handIn: part.handIn,
    answer: answerIn(history, submission, part.name),
    working: await loadWorking(db(), variantId),
    outOf: part.points,
    rubric: rubricOf(subject, part).map((item) => ({ html: inlineHtml(fill(item.text)), points: pointsOfItem(item) })),
    earlier: await loadEarlierMark(subject, history, part, submission),
    modelAnswerHtml: markdownHtml(fill(part.modelAnswer ?? "")),
    others: answeredParts(template)
      .filter(({ kind }) => kind !== "written")
      .map(({ name, label }) => ({
        name,
        label,
        typed: answerIn(history, submission, name),
        reference: references[name] ?? "",
        verdict: submission.marks.parts[name]?.verdict,
      })),
    problem: problemView(template, variant, numberStyle),
    solution: solutionView(template, variant, numberStyle),
  };
}

async function claimNext(actor: Actor, subject: Subject, input: DeskInput, now: Date): Promise<WorkToMark | undefined> {
  for (const { id, isHeld } of await loadQueue(db(), actor, subject, now, input.after)) {
    if (isHeld || (await claim(db(), actor, { variantId: id, part: input.part }, now))) continue;
    // A colleague may have marked it and let it go since the queue was read.
    const work = await loadWorkToMark(subject, id, input);
    if (work && !work.earlier?.isOwn) return work;
  }
  return undefined;
}

async function claimNamed(
  actor: Actor,
  subject: Subject,
  input: DeskInput,
  id: string,
  now: Date,
): Promise<WorkToMark> {
  const work = await loadWorkToMark(subject, id, input);
  if (!work) throw notFound("work at this part");
  return { ...work, heldBy: await claim(db(), actor, { variantId: id, part: input.part }, now) };
}

/** Opens one student's work at a part, and keeps it from other markers. */
export async function openWork(actor: Actor, input: DeskInput, now: Date): Promise<Desk> {
  const subject = await loadSubject(db(), actor, input);
  const work = await (input.variantId
    ? claimNamed(actor, subject, input, input.variantId, now)
    : claimNext(actor, subject, { ...input, attempt: undefined }, now));
  await releaseClaims(db(), actor, subject, work?.variantId);
  const queue = await loadQueue(db(), actor, subject, now);
  return { work: work ?? null, left: queue.length, withOthers: queue.filter(({ isHeld }) => isHeld).length };
}
