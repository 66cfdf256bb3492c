import type { PaperMark } from "@/lib/rules/totals";

/** A change to one student's marks, as the gradebook's history lists it. */
export const MARK_ACTIONS = [
  "mark.overridden",
  "mark.restored",
  "student.excused",
  "student.unexcused",
  "paper.marked",
  "mark.regraded",
  "mark.recalculated",
  "variant.replaced",
  "attempt.added",
  "script.entered",
  "work.marked",
] as const;

export type MarkDetails = {
  assignmentId?: string;
  columnId?: string;
  problemId?: string;
  regradeId?: string;
  /** What was changed, as it was called at the time. */
  title: string;
  before?: PaperMark | null;
  after?: PaperMark | null;
  reason?: string;
  comment?: string;
  /** For a mark that an edit has moved: what it was out of, and the course's total, before and after. */
  outOf?: [before: number | null, after: number | null];
  total?: [before: number | null, after: number | null];
};

export interface MarkEvent {
  action: (typeof MARK_ACTIONS)[number];
  /** The student. */
  subjectId: string;
  details: MarkDetails;
}

type Event<Action extends string, Details> = { action: Action; details: Details };
/** These details are kept for a person who looks into the trail. Only `by` and `role` of a member's event are read back. */
type Note<Action extends string> = { action: Action; details?: object };

export type MemberEvent =
  Note<`member.${"added" | "changed" | "joined" | "removed" | "restored" | "role-changed" | "sections-limited" | "took-place"}`>;

/** The actions are stored, so none is ever renamed. */
export type AuditEvent = {
  courseId?: string | null;
  /** The person whom it concerns. */
  subjectId?: string;
} & (
  | MarkEvent
  | MemberEvent
  | Event<"solutions.hidden-again", { assignmentId: string; userIds: string[] }>
  | Note<`account.${"identity-added" | "password-changed" | "reclaimed" | "renamed" | "rights-changed"}`>
  | Note<`link.${"issued" | "rescue" | "used"}` | `join-link.${"renewed" | "turned-off"}`>
  | Note<`course.${"created" | "changed" | "copied"}` | "categories.changed" | "dry-run.confirmed">
  | Note<
      | `assignment.${"created" | "changed" | "deleted"}`
      | `extension.${"granted" | "withdrawn"}`
      | `exam.${"started" | "let-in" | "code-renewed"}`
    >
  | Note<`paper.${"added" | "changed" | "deleted"}` | `review.${"requested" | "answered"}`>
  | Note<"rubric.changed" | "account.email-changed" | "member.pair-dismissed">
  | Note<`lms.${"resent" | "settings-changed"}` | "platform.invited">
  | Note<"problem.regraded" | "regrade.undone">
  | Note<`template.${"created" | "uploaded" | "images-added" | "published" | "engine-corrected" | "archived" | "unarchived"}`>
  | Note<`lms.${"linked" | "unlinked" | "synced"}` | `platform.${"registered" | "changed" | "removed"}`>
);

export type DetailsOf<Action extends string> = Extract<AuditEvent, { action: Action }>["details"];
