// The dry run of an edit is the edit itself, rolled back. So it cannot predict anything but what saving does.
import type { Transaction } from "@/db/connection";
import { recordAudit } from "@/db/queries/audit";
import type { Actor } from "@/lib/auth/actor";
import { sha256 } from "@/lib/auth/secrets";
import { Refusal } from "@/lib/support/refusal";
import { createPause } from "@/lib/support/yielding";
import type { Confirmable } from "../access/inputs";
import { requireRole, STAFF } from "../access/roles";
import { loadStudents } from "../access/students";
import { recordChanges } from "./history";
import { loadGrades, MarksRead } from "./load-grades";
import { gradeState, type MarkChange, markChange } from "./mark-changes";

/** Something that an edit does to students which is not a change of marks, or not yet. */
export interface Warning {
  /** The same kind of warning about more or fewer students needs no second confirmation. */
  kind: string;
  text: string;
}

export interface EditDryRun {
  warnings: string[];
  /** Those whose mark or total changes, in order of name. */
  students: MarkChange[];
  /** The sender had confirmed an earlier dry run, and this one differs. */
  isSecond: boolean;
  /** Send it with the same input to save. */
  confirm: string;
}

export class NeedsConfirmation extends Refusal {
  constructor(readonly dryRun: EditDryRun) {
    super("conflict", "Not saved yet. Look at what this would change, and confirm it.");
  }
}

/** What only the edit can tell of its effects. */
export interface Effects {
  warnings: Warning[];
  reasonsFor(userId: string): string[];
}

export interface Edit<Result> {
  actor: Actor;
  courseId: string;
  now: Date;
  input: Confirmable;
  /** Names it in the gradebook's history. */
  title: string;
  /** The assignment or paper exam that is edited, if it is one. */
  columnId?: string;
  /** Present when the edit can affect these students and no others. */
  userIds?: readonly string[];
  /** Holds still the work that students could change meanwhile. */
  lock?(): Promise<void>;
  change(): PromiseLike<Result>;
  explain?(result: Result): Effects;
}

const NO_EFFECTS: Effects = { warnings: [], reasonsFor: () => [] };

/**
 * Throws the dry run unless the sender has confirmed it. They are asked again if other students now go down. That happens
 * only once, or an edit could never be saved while a class is submitting.
 */
function assertConfirmed(
  { confirm, ...input }: Confirmable,
  warnings: readonly Warning[],
  students: MarkChange[],
): void {
  const losers = students.filter(({ direction }) => direction === "down").map(({ userId }) => userId);
  const ofEdit = sha256(JSON.stringify([input, warnings.map(({ kind }) => kind)]));
  const ofEditAndLosers = `${ofEdit}.${sha256(losers.join())}`;
  if (confirm === ofEdit || confirm === ofEditAndLosers) return;
  throw new NeedsConfirmation({
    warnings: warnings.map(({ text }) => text),
    students,
    isSecond: confirm !== undefined,
    confirm: confirm?.startsWith(ofEdit) ? ofEdit : ofEditAndLosers,
  });
}

async function recordEdit(
  tx: Transaction,
  edit: Edit<unknown>,
  warnings: readonly Warning[],
  students: readonly MarkChange[],
): Promise<void> {
  const { actor, courseId, title, columnId } = edit;
  await recordChanges(
    tx,
    actor,
    courseId,
    students.map(({ userId, before, after, reasons }) => ({
      action: "mark.recalculated",
      subjectId: userId,
      details: {
        title,
        assignmentId: columnId,
        before: before.mark?.points,
        after: after.mark?.points,
        outOf: [before.mark?.outOf ?? null, after.mark?.outOf ?? null],
        total: [before.total, after.total],
        reason: reasons.join(" "),
      },
    })),
  );
  const details = { title, columnId, warnings: warnings.map(({ text }) => text), students: students.length };
  await recordAudit(tx, actor, { courseId, action: "dry-run.confirmed", details });
}

/** Makes an edit. If it moves a mark or brings a warning, the transaction fails with its dry run until that is confirmed. */
export async function withDryRun<Result>(tx: Transaction, edit: Edit<Result>): Promise<Result> {
  const { actor, courseId, now, columnId, userIds } = edit;
  const affected = userIds && new Set(userIds);
  const everyone = await loadStudents(tx, await requireRole(actor, courseId, STAFF, tx));
  const reading = { known: new MarksRead(), only: userIds?.length === 1 ? userIds[0] : undefined };
  const readColumnAgain = (): ReturnType<typeof loadGrades> => {
    reading.known.assignments.delete(columnId ?? "");
    return loadGrades(tx, courseId, now, reading);
  };
  // The rest of the gradebook is read before any student is kept waiting.
  if (edit.lock) await readColumnAgain();
  await edit.lock?.();
  const before = await readColumnAgain();
  const result = await edit.change();
  const { warnings, reasonsFor } = edit.explain?.(result) ?? NO_EFFECTS;
  const after = await readColumnAgain();

  const students: MarkChange[] = [];
  const pause = createPause();
  for (const student of everyone.filter(({ id }) => affected?.has(id) ?? true)) {
    const { id } = student;
    const found = markChange(
      student,
      gradeState(before, id, columnId),
      gradeState(after, id, columnId),
      reasonsFor(id),
    );
    if (found) students.push(found);
    await pause();
  }
  if (warnings.length + students.length === 0) return result;
  assertConfirmed(edit.input, warnings, students);
  await recordEdit(tx, edit, warnings, students);
  return result;
}
