import { sql } from "drizzle-orm";
import {
  boolean,
  doublePrecision,
  index,
  integer,
  jsonb,
  numeric,
  pgTable,
  text,
  unique,
  uniqueIndex,
  uuid,
} from "drizzle-orm/pg-core";
import type { HelpProgress } from "@/lib/help/progress";
import type { Adjustments } from "@/lib/marking/adjustments";
import type { Answers, Marks } from "@/lib/parts/marks";
import type { TextsByPart } from "@/lib/rules/drafts";
import type { StoredVariant } from "@/lib/variants/stored";
import { users } from "./accounts";
import { problems } from "./assignments";
import { createdAt, id, instant } from "./columns";
import { numberStyle } from "./courses";
import { templateVersions } from "./templates";

export const variants = pgTable(
  "variants",
  {
    id: id(),
    problemId: uuid()
      .notNull()
      .references(() => problems.id),
    userId: uuid()
      .notNull()
      .references(() => users.id),
    /** The version that `drawn` fits, and that its submissions are marked by. */
    versionId: uuid()
      .notNull()
      .references(() => templateVersions.id),
    drawn: jsonb().$type<StoredVariant>().notNull(),
    adjustments: jsonb().$type<Adjustments>().notNull().default({}),
    extraAttempts: integer().notNull().default(0),
    /** Set when staff hide marks that the student could see. The student still knows them. */
    marksSeen: boolean().notNull().default(false),
    /** Set when the student is given a fresh variant. Its work is kept but no longer counts. */
    retiredAt: instant(),
    // These four are derived from the submissions and their marks, for the gradebook's sake.
    attemptsUsed: integer().notNull().default(0),
    /** The share of the problem's points that counts, after penalties. Null before any submission. */
    score: doublePrecision(),
    late: boolean().notNull().default(false),
    /** The parts that staff must still mark before `score` is known. Until then it is only the least that it can be. */
    awaitingParts: jsonb().$type<string[]>().notNull().default([]),
    /** Points set by staff. They count in place of `score`, whatever is submitted or marked again. */
    overridePoints: numeric({ precision: 8, scale: 2, mode: "number" }),
    createdAt: createdAt(),
  },
  (table) => [
    uniqueIndex("variants_current").on(table.problemId, table.userId).where(sql`retired_at is null`),
    index().on(table.problemId),
    index().on(table.userId, table.problemId),
  ],
);

export const drafts = pgTable("drafts", {
  variantId: uuid()
    .primaryKey()
    .references(() => variants.id, { onDelete: "cascade" }),
  /** What is handed in when an exam's time ends. */
  answers: jsonb().$type<Answers>().notNull(),
  /** Texts from another device that differ from `answers`, until the student chooses. */
  alternatives: jsonb().$type<TextsByPart>().notNull().default({}),
  /** What was last sent as a whole draft, with no word of what it replaces. The next such draft is compared with it. */
  lastWhole: jsonb().$type<Answers>().notNull().default({}),
  /** Goes up with every change, so that a page can tell the newer of two copies without a clock. */
  revision: integer().notNull().default(1),
  savedAt: instant().notNull(),
});

/** How far a student has come in the guided steps. What the help costs is in the variant's `adjustments`. */
export const helpProgress = pgTable("help_progress", {
  variantId: uuid()
    .primaryKey()
    .references(() => variants.id, { onDelete: "cascade" }),
  /** The state of the variant that `stops` belong to. */
  timesRegraded: integer().notNull(),
  stops: jsonb().$type<HelpProgress>().notNull(),
});

/** Append-only: a trigger refuses every change. */
export const submissions = pgTable(
  "submissions",
  {
    id: id(),
    variantId: uuid()
      .notNull()
      .references(() => variants.id),
    attempt: integer().notNull(),
    /** Chosen by the browser, so that a request sent twice is one submission. */
    key: text().notNull(),
    answers: jsonb().$type<Answers>().notNull(),
    numberStyle: numberStyle().notNull(),
    receivedAt: instant().notNull(),
    /** By the due time then in force. A due time moved earlier afterwards cannot make it late. */
    wasOnTime: boolean().notNull().default(false),
    /** It was on time only by the student's extension, so it is late if that is withdrawn. */
    byExtension: boolean().notNull().default(false),
    /** Whether the student could see the marks of their earlier submissions when they made it. */
    sawEarlierMarks: boolean().notNull().default(false),
    /** Made from the draft when an exam's time ended. It spends no attempt, in case the exam is reopened. */
    automatic: boolean().notNull().default(false),
    /** The member of staff who typed it in from a paper script. It replaces all earlier submissions. */
    enteredBy: uuid().references(() => users.id),
  },
  (table) => [unique().on(table.variantId, table.attempt), unique().on(table.variantId, table.key)],
);

/** Derived from a submission, and replaced when it is marked again. */
export const marks = pgTable("marks", {
  submissionId: uuid()
    .primaryKey()
    .references(() => submissions.id),
  /** Before any penalty. */
  score: doublePrecision().notNull(),
  parts: jsonb().$type<Marks["parts"]>().notNull(),
});
