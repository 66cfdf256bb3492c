import type { Actor } from "@/lib/auth/actor";
import type { Value } from "@/lib/formula/types";
import { type Finding, findSharedAnswers, isSearchable } from "@/lib/insights/shared/search";
import { numberParts, type VariantWork } from "@/lib/insights/work";
import { valueText } from "@/lib/templates/print-value";
import type { NumberStyle } from "@/lib/units/digits";
import { loadAssignmentWork, loadStaffView, type StaffView } from "./class-work";

export interface EvidenceRow {
  name: string;
  label: string;
  /** As it was typed, with the unit that it was read in. Null for a blank. */
  typed: string | null;
  ownReference: string | null;
  /** What the classmate typed, or their reference answer. */
  classmates: string | null;
  /** `expected` is a fit that the student's own givens and earlier answers lead to as well. */
  fit: "fits" | "expected" | "none";
}

export interface SharedAnswer {
  student: { id: string; name: string };
  /** Null for someone outside a TA's sections, of whom only the numbers that fit are shown. */
  classmate: { id: string; name: string } | null;
  problem: { id: string; title: string };
  attempt: number;
  attempts: number;
  receivedAt: Date;
  /** Whether the numbers fit a submission of the classmate's, or the right answers to their variant. */
  fits: "submission" | "variant";
  classmateSubmittedAt: Date | null;
  chance: number;
  rows: EvidenceRow[];
  givens: { name: string; label: string; own: string; classmates: string | null }[];
}

export interface SharedAnswers {
  /** How many of the visible students' submissions were looked at. */
  searched: number;
  findings: SharedAnswer[];
}

function textOf({ template, variant }: VariantWork, name: string, numberStyle: NumberStyle): string | null {
  const named = template.byName.get(name);
  return named ? valueText(template, named, variant.values[named.slot] as Value, numberStyle) : null;
}

function evidenceOf({ sheet, source, fitting, chance }: Finding, view: StaffView): SharedAnswer | undefined {
  const { work, attempt } = sheet;
  const student = view.students.get(work.userId);
  const problem = view.problems.find(({ id }) => id === work.problemId);
  if (!student || !problem || !attempt) return undefined;
  const classmate = view.students.get(source.work.userId);
  const { numberStyle } = view.course;
  const rows = numberParts(work.template).map(({ name, label }): EvidenceRow => {
    const fit = fitting.find(({ own }) => own.part.name === name);
    const theirs = source.attempt ? source.attempt.parts[name]?.readAs : textOf(source.work, name, numberStyle);
    return {
      name,
      label,
      typed: attempt.parts[name]?.readAs ?? null,
      ownReference: textOf(work, name, numberStyle),
      classmates: classmate || fit ? (theirs ?? null) : null,
      fit: !fit ? "none" : fit.telling ? "fits" : "expected",
    };
  });
  const givens = work.template.givens
    .filter(({ varies }) => varies)
    .map(({ name, label }) => ({
      name,
      label,
      own: textOf(work, name, numberStyle) ?? "",
      classmates: classmate ? textOf(source.work, name, numberStyle) : null,
    }));
  return {
    student: { id: student.id, name: student.name },
    classmate: classmate ? { id: classmate.id, name: classmate.name } : null,
    problem: { id: problem.id, title: problem.title },
    attempt: attempt.attempt,
    attempts: work.attempts.length,
    receivedAt: attempt.receivedAt,
    fits: source.attempt ? "submission" : "variant",
    classmateSubmittedAt: (classmate && source.attempt?.receivedAt) ?? null,
    chance,
    rows,
    givens,
  };
}

/** Answers that fit a classmate's variant. It only reads. The whole class is searched, whoever asks. */
export async function readSharedAnswers(actor: Actor, courseId: string, assignmentId: string): Promise<SharedAnswers> {
  const view = await loadStaffView(actor, courseId, assignmentId);
  const works = await loadAssignmentWork(view.assignment.id);
  const findings = await findSharedAnswers(works);
  return {
    searched: works
      .filter(({ userId, template }) => view.students.has(userId) && isSearchable(template))
      .reduce((sum, { attempts }) => sum + attempts.length, 0),
    findings: findings.flatMap((finding) => evidenceOf(finding, view) ?? []),
  };
}
