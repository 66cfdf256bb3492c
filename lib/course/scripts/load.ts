// A script ties together the paper as it was printed, the student's work as it is now, and what staff have entered.
import "server-only";
import { and, eq, inArray } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import type { Problem } from "@/db/queries/assignments";
import { loadDeadlines } from "@/db/queries/schedules";
import type { Assignment } from "@/db/schema/assignments";
import {
  type EnteredProblem,
  type PrintedProblem,
  printedPapers,
  type ScriptEntry,
  scriptEntries,
  type Treatment,
} from "@/db/schema/scripts";
import { sha256 } from "@/lib/auth/secrets";
import type { StudentProblem } from "@/lib/parts/part-kind";
import { staffMarkedParts } from "@/lib/parts/written";
import { scheduleOf } from "@/lib/rules/release";
import { firstStanding } from "@/lib/rules/scripts";
import { createPause } from "@/lib/support/yielding";
import { problemView } from "@/lib/views/problem";
import type { Course } from "../access/roles";
import type { Classmate } from "../access/students";
import { ensurePresentPapers, type PresentProblem } from "../exams/present-papers";
import { loadSubmissions, type MarkedSubmission, type Work } from "../submissions/context";
import { type PageState, pageState, restoreProblem } from "../submissions/earlier-version";
import { loadTemplate } from "../versions/versions";
import { type ScriptField, scriptFields } from "./fields";

export interface ScriptProblem {
  /** On the paper, from 1. */
  number: number;
  problem: Problem;
  printed: PrintedProblem;
  asPrinted: StudentProblem;
  fields: ScriptField[];
  work: Work;
  submissions: MarkedSubmission[];
  /** The student's own submissions since any script, which this one would replace. */
  online: MarkedSubmission[];
  /** How the printed problem relates to the present one. Null if the student has been given other numbers. */
  page: PageState | null;
  /** If `skip` is among them, staff must choose. */
  treatments: Treatment[];
  /** What is done if staff say nothing: the only treatment, or the one that they chose before for the same work. */
  settled: Treatment | undefined;
  /** From the last entry, if that was for the same paper. */
  entered: EnteredProblem | undefined;
}

export interface Script {
  student: Classmate;
  /** Of every paper made for the student, oldest first. */
  codes: string[];
  /** Null if there are several papers, and nothing says which the script is for. It then has no problems. */
  code: string | null;
  problems: ScriptProblem[];
  /** The student's problems that are not on this paper. */
  unprinted: Problem[];
  /** Oldest first. */
  entries: ScriptEntry[];
  /** It changes with anything that saving would replace or depend on. */
  state: string;
}

function treatmentsFor(page: PageState | null, hasOnlineWork: boolean, { template }: StudentProblem): Treatment[] {
  if (page && !page.changed) return hasOnlineWork ? ["submit", "skip"] : ["submit"];
  // An override would give nothing for the parts that staff mark.
  const asPrinted: Treatment[] = staffMarkedParts(template).length > 0 ? ["skip"] : ["override", "skip"];
  return page ? ["submit", ...asPrinted] : asPrinted;
}

async function scriptProblem(
  tx: Transaction,
  work: Work,
  { problem, printed: present }: PresentProblem,
  found: Pick<ScriptProblem, "number" | "printed" | "submissions"> & { entry: ScriptEntry | undefined },
): Promise<ScriptProblem> {
  const { entry, ...rest } = found;
  const { printed, submissions } = found;
  const asPrinted = restoreProblem(await loadTemplate(tx, printed.versionId), printed.drawn);
  const own = { ...work, timesRegraded: present.timesRegraded, draft: null };
  const page = printed.variantId === present.variantId ? await pageState(tx, own, printed) : null;
  const online = submissions.slice(firstStanding(submissions)).filter(({ enteredBy }) => !enteredBy);
  const treatments = treatmentsFor(page, online.length > 0, asPrinted);
  const entered = entry?.problems.find(({ problemId }) => problemId === problem.id);
  const chosenBefore = entered?.submissionsSeen === submissions.length ? entered.treatment : undefined;
  const settled = !treatments.includes("skip") ? "submit" : treatments.find((each) => each === chosenBefore);
  // A sheet needs the fields of a whole class, and figures and statements are slow to make.
  const bare = { ...asPrinted.template, figure: undefined, statement: "" };
  const fields = scriptFields(problemView(bare, asPrinted.variant, work.course.numberStyle).fields);
  return { ...rest, problem, asPrinted, fields, work, online, page, treatments, settled, entered };
}

function groupBy<Row>(rows: readonly Row[], keyOf: (row: Row) => string): (key: string) => Row[] {
  const groups = new Map<string, Row[]>();
  for (const row of rows) if (!groups.get(keyOf(row))?.push(row)) groups.set(keyOf(row), [row]);
  return (key) => groups.get(key) ?? [];
}

/** The caller has checked that these students are the actor's to see. A `code` says which paper is meant. */
export async function ensureScripts(
  tx: Transaction,
  course: Course,
  assignment: Assignment,
  wanted: readonly { student: Classmate; code?: string }[],
): Promise<Script[]> {
  const userIds = wanted.map(({ student }) => student.id);
  const theirs = (table: typeof printedPapers | typeof scriptEntries) =>
    and(eq(table.assignmentId, assignment.id), inArray(table.userId, userIds));
  const presentPaperOf = await ensurePresentPapers(tx, assignment.id, userIds);
  const variantIds = userIds.flatMap((id) => presentPaperOf(id).problems.map(({ variant }) => variant.id));
  const papers = await tx.select().from(printedPapers).where(theirs(printedPapers)).orderBy(printedPapers.printedAt);
  const saved = await tx.select().from(scriptEntries).where(theirs(scriptEntries)).orderBy(scriptEntries.enteredAt);
  const papersOf = groupBy(papers, ({ userId }) => userId);
  const entriesOf = groupBy(saved, ({ userId }) => userId);
  const submissionsOf = groupBy(await loadSubmissions(tx, variantIds), ({ variantId }) => variantId);
  const deadlinesFor = await loadDeadlines(tx, [assignment], userIds.length === 1 ? userIds[0] : undefined);

  const pause = createPause();
  const scripts: Script[] = [];
  for (const { student, code: asked } of wanted) {
    const present = presentPaperOf(student.id);
    const unstored = { code: present.code, problems: present.problems.map(({ printed }) => printed) };
    const made = papersOf(student.id).length > 0 ? papersOf(student.id) : [unstored];
    const entries = entriesOf(student.id);
    const last = entries.at(-1);
    const code = asked ?? (made.length === 1 ? made[0]?.code : last?.absent ? undefined : last?.code);
    const paper = made.find((each) => each.code === code);
    const schedule = scheduleOf(assignment, deadlinesFor(assignment, student.id));
    const entry = last?.code === code ? last : undefined;

    const problems: ScriptProblem[] = [];
    for (const [index, printed] of (paper?.problems ?? []).entries()) {
      const now = present.problems.find(({ problem }) => problem.id === printed.problemId);
      if (!now) continue;
      const { variant, problem } = now;
      const template = await loadTemplate(tx, variant.versionId);
      const work = { course, assignment, schedule, points: problem.points, variant, template };
      const found = { number: index + 1, printed, submissions: submissionsOf(variant.id), entry };
      problems.push(await scriptProblem(tx, work, now, found));
    }
    const work = present.problems.map(({ variant, printed }) => [
      printed,
      variant.attemptsUsed,
      variant.overridePoints,
    ]);
    scripts.push({
      student,
      codes: made.map((each) => each.code),
      code: paper?.code ?? null,
      problems,
      unprinted: present.problems
        .map(({ problem }) => problem)
        .filter((it) => !problems.some((on) => on.problem === it)),
      entries,
      state: sha256(JSON.stringify([student.id, last?.id, work])),
    });
    await pause();
  }
  return scripts;
}
