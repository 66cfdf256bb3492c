import {
  boolean,
  doublePrecision,
  index,
  integer,
  jsonb,
  numeric,
  pgEnum,
  pgTable,
  text,
  uuid,
} from "drizzle-orm/pg-core";
import type { PartOptions } from "@/lib/marking/adjustments";
import type { ChangedRubrics } from "@/lib/marking/rubric";
import type { Pool } from "@/lib/rules/pools";
import { createdAt, id, instant } from "./columns";
import { courses } from "./courses";
import { templateVersions } from "./templates";

export const countedSubmission = pgEnum("counted_submission", ["best", "last"]);
export const feedbackLevel = pgEnum("feedback_level", ["score", "verdicts", "hints"]);
export const marksRelease = pgEnum("marks_release", ["at-once", "after-close", "held"]);
export const solutionsRelease = pgEnum("solutions_release", ["after-close", "held"]);

export const assignments = pgTable(
  "assignments",
  {
    id: id(),
    courseId: uuid()
      .notNull()
      .references(() => courses.id),
    title: text().notNull(),
    published: boolean().notNull().default(false),
    /** Null opens it as soon as it is published. */
    opensAt: instant(),
    dueAt: instant().notNull(),
    /** Late work is taken until then. Null takes none. */
    closesAt: instant(),
    /** For each problem. Null sets no limit. */
    attempts: integer(),
    // These three are shares, from 0 to 1.
    lateCredit: doublePrecision().notNull().default(1),
    attemptPenalty: doublePrecision().notNull().default(0),
    followThroughCredit: doublePrecision().notNull().default(1),
    /** The share of a part's points that guided help with it costs. Null offers no help. */
    helpCost: doublePrecision(),
    counted: countedSubmission().notNull().default("best"),
    /** Whether only one of a student's choices counts at a part with options, however many attempts they have. */
    oneChoiceCounts: boolean().notNull().default(false),
    feedback: feedbackLevel().notNull().default("hints"),
    marksRelease: marksRelease().notNull().default("at-once"),
    solutionsRelease: solutionsRelease().notNull().default("after-close"),
    /** Set for a timed exam, which each student starts between `opensAt` and `dueAt`. */
    timeLimitMinutes: integer(),
    /** Lets a timed exam release a student's marks and solutions while others can still sit it. */
    releaseEarly: boolean().notNull().default(false),
    /** Set for a supervised exam: each device must give this once. Students must never be sent it. */
    roomCode: text(),
    /** If there are any, an exam can be used only from these addresses and ranges. */
    networks: jsonb().$type<string[]>().notNull().default([]),
    /** Whether each problem takes photos or a PDF of the student's working, which is not marked. */
    asksForWorking: boolean().notNull().default(false),
    /** Whether staff mark written work without seeing whose it is. */
    hidesNames: boolean().notNull().default(false),
    pools: jsonb().$type<Pool[]>().notNull().default([]),
    /** Whether it has ever had rows in `frozenProblemSets`. Most have not, which saves a query on each page. */
    hasFrozenSets: boolean().notNull().default(false),
    createdAt: createdAt(),
  },
  (table) => [index().on(table.courseId)],
);

export const problems = pgTable(
  "problems",
  {
    id: id(),
    assignmentId: uuid()
      .notNull()
      .references(() => assignments.id, { onDelete: "cascade" }),
    position: integer().notNull(),
    versionId: uuid()
      .notNull()
      .references(() => templateVersions.id),
    points: numeric({ precision: 8, scale: 2, mode: "number" }).notNull(),
    /** While `points` is 0: what they were, which the problem's overrides are still out of. */
    pointsBeforeDrop: numeric({ precision: 8, scale: 2, mode: "number" }),
    /** The name of one of the assignment's pools. Null sets the problem for everyone. */
    pool: text(),
    /** Set by regrades. Each variant that is drawn starts with them. */
    partOptions: jsonb().$type<PartOptions>().notNull().default({}),
    /** The rubrics whose points an instructor has changed for this problem. */
    changedRubrics: jsonb().$type<ChangedRubrics>().notNull().default({}),
  },
  (table) => [index().on(table.assignmentId)],
);

/** A migration lists here the assignments whose stored scores a corrected rule may change. */
export const pendingRescores = pgTable("pending_rescores", {
  assignmentId: uuid()
    .primaryKey()
    .references(() => assignments.id, { onDelete: "cascade" }),
});

export type Assignment = typeof assignments.$inferSelect;
