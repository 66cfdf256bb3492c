import "server-only";
import { db } from "@/db/connection";
import { findAssignment, loadProblems, type Problem } from "@/db/queries/assignments";
import { loadDeadlines } from "@/db/queries/schedules";
import type { Assignment } from "@/db/schema/assignments";
import type { Actor } from "@/lib/auth/actor";
import { sha256 } from "@/lib/auth/secrets";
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
import { ensureVariants } from "../submissions/variants";
import { loadTemplate } from "../versions/versions";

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
  /** Printed on a paper and on its key. It changes if any of the paper's variants does. */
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
}

export interface PapersWanted {
  courseId: string;
  assignmentId: string;
  section?: string;
  /** Part of a name or of a student ID. */
  search?: string;
  /** From 1. */
  batch?: number;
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
  const printed = new Map(students.map(({ id }): [string, PaperProblem[]] => [id, []]));
  for (const problem of await loadProblems(db(), [assignment.id])) {
    for (const variant of await db().transaction((tx) => ensureVariants(tx, problem.id, [...printed.keys()]))) {
      printed.get(variant.userId)?.push(await onPaper(course, problem, variant));
      await pause();
    }
  }
  const papers = students.map((student): Paper => {
    const problems = printed.get(student.id) ?? [];
    const digest = sha256(problems.map(({ variantId }) => variantId).join());
    const minutes = scheduleFor(assignment, student.id).exam?.minutes ?? null;
    return { student, code: digest.replace(/[\W_]/g, "").slice(0, 6).toUpperCase(), minutes, problems };
  });
  const sections = [...new Set(everyone.flatMap(({ section }) => section ?? []))].sort();
  return { course, assignment, sections, total: matching.length, batch, papers };
}
