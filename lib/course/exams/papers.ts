import "server-only";
import { eq } from "drizzle-orm";
import { db } from "@/db/connection";
import { findAssignment, type Problem } from "@/db/queries/assignments";
import { loadDeadlines } from "@/db/queries/schedules";
import type { Assignment } from "@/db/schema/assignments";
import { paperInstructions } from "@/db/schema/scripts";
import type { Actor } from "@/lib/auth/actor";
import { againstLimits } from "@/lib/marking/mark-design";
import { referenceAnswers } from "@/lib/marking/reference";
import type { Answers } from "@/lib/parts/marks";
import { searchFor } from "@/lib/support/search";
import { createPause } from "@/lib/support/yielding";
import { restoreVariant } from "@/lib/variants/stored";
import { type ProblemView, problemView } from "@/lib/views/problem";
import { type Course, requireRole, STAFF } from "../access/roles";
import { type Classmate, loadClassmates } from "../access/students";
import type { VariantRow } from "../submissions/context";
import { loadTemplate } from "../versions/versions";
import { ensurePresentPapers, storePapers } from "./present-papers";

/** More would make a page that a browser is slow to print. */
export const PAPERS_IN_A_BATCH = 50;

export interface PaperProblem {
  variantId: string;
  points: number;
  problem: ProblemView;
  /** For the key. A design's answers are one sound design of many, and `checks` says what any must meet. */
  reference: Answers;
  checks: { label: string; lines: string[] }[];
}

export interface Paper {
  student: Classmate;
  /** Printed on a paper and on its key. It changes whenever the paper reads differently. */
  code: string;
  /** The student's time limit, with any extra time. */
  minutes: number | null;
  problems: PaperProblem[];
}

export interface Papers {
  course: Course;
  assignment: Assignment;
  sections: string[];
  /** How many students match, in all batches. */
  total: number;
  batch: number;
  papers: Paper[];
  /** The instructor's own. Empty if there are none. */
  instructions: string;
}

export interface PapersWanted {
  courseId: string;
  assignmentId: string;
  section?: string;
  /** Part of a name or of a student ID. */
  search?: string;
  /** From 1. */
  batch?: number;
  /** No paper is handed out, so none is kept for entering scripts. */
  keysOnly?: boolean;
}

async function onPaper({ numberStyle }: Course, { points }: Problem, variant: VariantRow): Promise<PaperProblem> {
  const template = await loadTemplate(db(), variant.versionId);
  const drawn = restoreVariant(template, variant.drawn);
  return {
    variantId: variant.id,
    points,
    problem: problemView(template, drawn, numberStyle),
    reference: referenceAnswers(template, drawn, numberStyle),
    checks: template.parts
      .filter((part) => part.kind === "check")
      .map((check) => ({
        label: check.label,
        lines: againstLimits(check, drawn.values, numberStyle).map(
          ({ figure, mustBe }) => `${figure}, to be ${mustBe}`,
        ),
      })),
  };
}

/** Each student's paper and key, from the very variants that they get on screen. Those not yet drawn are drawn and stored. */
export async function ensurePapers(actor: Actor, wanted: PapersWanted): Promise<Papers> {
  const staff = await requireRole(actor, wanted.courseId, STAFF);
  const { course } = staff;
  const assignment = await findAssignment(db(), course.id, wanted.assignmentId);
  const everyone = await loadClassmates(db(), staff);
  const matches = searchFor(wanted.search);
  const matching = everyone.filter(
    ({ name, studentId, section }) => (!wanted.section || section === wanted.section) && matches(name, studentId),
  );
  const batch = Math.max(1, Math.min(Math.trunc(wanted.batch || 1), Math.ceil(matching.length / PAPERS_IN_A_BATCH)));
  const students = matching.slice((batch - 1) * PAPERS_IN_A_BATCH, batch * PAPERS_IN_A_BATCH);

  const scheduleFor = await loadDeadlines(db(), [assignment]);
  const pause = createPause();
  const userIds = students.map(({ id }) => id);
  const paperOf = await db().transaction(async (tx) => {
    const present = await ensurePresentPapers(tx, assignment.id, userIds);
    const made = wanted.keysOnly ? [] : userIds.map((userId) => ({ ...present(userId), userId }));
    await storePapers(tx, assignment.id, made, new Date());
    return present;
  });
  const papers: Paper[] = [];
  for (const student of students) {
    const { code, problems: own } = paperOf(student.id);
    const problems: PaperProblem[] = [];
    for (const { problem, variant } of own) {
      problems.push(await onPaper(course, problem, variant));
      await pause();
    }
    papers.push({ student, code, minutes: scheduleFor(assignment, student.id).exam?.minutes ?? null, problems });
  }
  const [own] = await db().select().from(paperInstructions).where(eq(paperInstructions.assignmentId, assignment.id));
  const sections = [...new Set(everyone.flatMap(({ section }) => section ?? []))].sort();
  return { course, assignment, sections, total: matching.length, batch, papers, instructions: own?.text ?? "" };
}
