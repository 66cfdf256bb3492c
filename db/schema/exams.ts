import { sql } from "drizzle-orm";
import { boolean, index, integer, jsonb, pgTable, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import { problems } from "./assignments";
import { instant } from "./columns";
import { assignment, person } from "./references";

/** Each time applies only while it is later than the assignment's own. */
export const extensions = pgTable(
  "extensions",
  {
    assignmentId: assignment(),
    userId: person(),
    dueAt: instant(),
    closesAt: instant(),
    /** Added to a timed exam's limit, and to the end of its window. */
    extraMinutes: integer().notNull().default(0),
  },
  (table) => [primaryKey({ columns: [table.assignmentId, table.userId] })],
);

/** One student's go at a timed exam. */
export const sittings = pgTable(
  "sittings",
  {
    assignmentId: assignment(),
    userId: person(),
    startedAt: instant().notNull(),
    /** It only ever moves later. */
    endsAt: instant().notNull(),
    /** When the drafts left at `endsAt` were marked. Cleared when `endsAt` moves. */
    markedAt: instant(),
  },
  (table) => [
    primaryKey({ columns: [table.assignmentId, table.userId] }),
    index().on(table.assignmentId, table.endsAt),
    index().on(table.userId, table.endsAt),
    index("sittings_unmarked").on(table.endsAt).where(sql`marked_at is null`),
  ],
);

/** Each browser on which a student has been admitted to a timed exam. */
export const examDevices = pgTable(
  "exam_devices",
  {
    assignmentId: assignment(),
    userId: person(),
    device: text().notNull(),
    /** Such as "Firefox on Android". */
    description: text().notNull(),
    address: text().notNull(),
    /** An invigilator let it in, so it may be on any network. */
    letIn: boolean().notNull().default(false),
    firstHeardAt: instant().notNull(),
    lastHeardAt: instant().notNull(),
  },
  (table) => [primaryKey({ columns: [table.assignmentId, table.userId, table.device] })],
);

/** A student's troubles in getting into a supervised exam. */
export const examEntries = pgTable(
  "exam_entries",
  {
    assignmentId: assignment(),
    userId: person(),
    wrongCodes: integer().notNull().default(0),
    lastWrongAt: instant(),
    /** The last time that they were turned away, why, and from where. */
    refusedAt: instant(),
    refusedFor: text().$type<"code" | "network">(),
    refusedAddress: text(),
    /** Until then, the next device that asks is let in. */
    letInUntil: instant(),
  },
  (table) => [primaryKey({ columns: [table.assignmentId, table.userId] })],
);

/** The problems that a student has drawn from pools. */
export const poolDraws = pgTable(
  "pool_draws",
  {
    problemId: uuid()
      .notNull()
      .references(() => problems.id, { onDelete: "cascade" }),
    userId: person(),
  },
  (table) => [primaryKey({ columns: [table.problemId, table.userId] })],
);

/** The problems that a student had when they could last submit. Until they can again, they are given no others. */
export const frozenProblemSets = pgTable(
  "frozen_problem_sets",
  {
    assignmentId: assignment(),
    userId: person(),
    problemIds: jsonb().$type<string[]>().notNull(),
    /** They were given more time, and with it the other problems. Withdrawing that extension freezes the set again. */
    lifted: boolean().notNull().default(false),
  },
  (table) => [primaryKey({ columns: [table.assignmentId, table.userId] })],
);

export type Extension = typeof extensions.$inferSelect;

export type Sitting = typeof sittings.$inferSelect;
