import { sql } from "drizzle-orm";
import {
  boolean,
  doublePrecision,
  index,
  integer,
  jsonb,
  pgEnum,
  pgTable,
  primaryKey,
  text,
  unique,
  uuid,
} from "drizzle-orm/pg-core";
import { users } from "./accounts";
import { assignments } from "./assignments";
import { createdAt, id, instant } from "./columns";
import { courses, role } from "./courses";

/** A role as an LMS gives it. `staff` is an instructor's role that comes with a lesser or unknown one. */
export type LmsRole = (typeof role.enumValues)[number] | "staff";

/** What is kept of a verified launch. */
export interface LaunchMessage {
  subject: string;
  name: string;
  /** As the platform claims it, so it proves nothing. */
  email: string | null;
  /** Null for observers, designers and those with a role only at the institution. */
  role: LmsRole | null;
  isTestUser: boolean;
  /** The LMS's `product_family_code` in lower case, if it gives one. */
  product?: string | null;
  deploymentId: string;
  contextId: string;
  contextTitle: string;
  assignmentId: string | null;
  membersUrl: string | null;
  lineItemsUrl: string | null;
  lineItemUrl: string | null;
  deepLinking: { returnUrl: string; data?: string } | null;
}

export const ltiPlatforms = pgTable(
  "lti_platforms",
  {
    id: id(),
    name: text().notNull(),
    issuer: text().notNull(),
    clientId: text().notNull(),
    deploymentIds: text().array().notNull(),
    authUrl: text().notNull(),
    tokenUrl: text().notNull(),
    /** Null where it is `tokenUrl`. */
    tokenAudience: text(),
    keySetUrl: text().notNull(),
    /** Where people use it, which for hosted Canvas is none of the above. */
    siteOrigins: text().array().notNull(),
    createdAt: createdAt(),
  },
  (table) => [unique().on(table.issuer, table.clientId)],
);

/** A single-use address, at which an LMS registers itself. */
export const ltiInvitations = pgTable("lti_invitations", {
  id: id(),
  tokenHash: text().notNull().unique(),
  name: text().notNull(),
  siteOrigins: text().array().notNull(),
  createdBy: uuid()
    .notNull()
    .references(() => users.id),
  /** Set while a registration is under way. */
  claimedUntil: instant(),
  expiresAt: instant().notNull(),
});

const platform = () =>
  uuid()
    .notNull()
    .references(() => ltiPlatforms.id, { onDelete: "cascade" });

/** A launch under way. */
export const ltiLaunches = pgTable(
  "lti_launches",
  {
    /** Travels as the `state`. */
    id: id(),
    platformId: platform(),
    /** Of the secret in the cookie of the browser that began it. */
    browserHash: text().notNull(),
    /** Null once it is spent. */
    nonce: text(),
    /** Of the secret given to the browser that delivered the token. */
    ticketHash: text(),
    message: jsonb().$type<LaunchMessage>(),
    /** Whom it signed in, which it does only once. */
    userId: uuid().references(() => users.id),
    /** For one that stopped in a frame, the launch that took over in a window of its own. */
    continuedBy: uuid(),
    expiresAt: instant().notNull(),
  },
  (table) => [index().on(table.expiresAt)],
);

/** A course's link to its course in an LMS. */
export const ltiCourses = pgTable(
  "lti_courses",
  {
    courseId: uuid()
      .primaryKey()
      .references(() => courses.id),
    platformId: platform(),
    deploymentId: text().notNull(),
    contextId: text().notNull(),
    title: text().notNull(),
    membersUrl: text(),
    lineItemsUrl: text(),
    /** The LMS's `product_family_code` in lower case, if it gives one. */
    product: text(),
    /** Whether missing work is sent as 0. */
    sendsZeros: boolean().notNull().default(false),
    syncedAt: instant(),
    createdAt: createdAt(),
  },
  (table) => [unique().on(table.platformId, table.deploymentId, table.contextId)],
);

const linkedCourse = () =>
  uuid()
    .notNull()
    .references(() => ltiCourses.courseId, { onDelete: "cascade" });

/** Whose marks go to whom in the LMS. It signs nobody in, since it moves with a place on the roster. */
export const ltiMembers = pgTable(
  "lti_members",
  {
    courseId: linkedCourse(),
    subject: text().notNull(),
    userId: uuid()
      .notNull()
      .references(() => users.id),
    /** What the two below came to. Null once they have left the LMS's course. */
    role: role(),
    /** As their last launch gave it, and as the roster last did. The two can disagree. Null if it is not known. */
    launchRole: text().$type<LmsRole>(),
    rosterRole: text().$type<LmsRole>(),
    isTestUser: boolean().notNull().default(false),
  },
  (table) => [primaryKey({ columns: [table.courseId, table.subject] }), unique().on(table.userId, table.courseId)],
);

/** A column of the LMS's gradebook. */
export const ltiLineItems = pgTable(
  "lti_line_items",
  {
    id: id(),
    courseId: linkedCourse(),
    assignmentId: uuid()
      .notNull()
      .references(() => assignments.id, { onDelete: "cascade" }),
    url: text().notNull(),
    /** False while only the LMS's list of columns names the assignment. That list can be out of date. */
    isFromLaunch: boolean().notNull().default(true),
    /** The assignment that the list last named. */
    listedAs: text(),
    /** When to read its grades back. Null once that has stopped. */
    compareAt: instant().default(sql`'epoch'`),
    comparedAt: instant(),
    /** Why they could not be read. */
    compareProblem: text(),
  },
  (table) => [unique().on(table.courseId, table.url), index().on(table.assignmentId)],
);

/** Grades that may have changed. With no references and nothing to conflict with, writing here waits for no lock. */
export const ltiOutbox = pgTable("lti_outbox", {
  id: id(),
  courseId: uuid().notNull(),
  /** Null for every assignment. */
  assignmentId: uuid(),
  /** Null for every student. */
  userId: uuid(),
});

export const scoreState = pgEnum("lti_score_state", ["pending", "withheld", "refused", "settled"]);

/** A mark, a zero for missing work, or word that work awaits marking. */
export type ScoreKind = "mark" | "missing" | "awaiting";

/**
 * How the LMS's grade compares with what was sent. `changed`: it was the same once. `kept`: it never was. `lost`: it
 * is gone, and is being sent again. `own`: the LMS has a grade where none was sent.
 */
export type Comparison = "same" | "changed" | "kept" | "lost" | "own";

/** One cell of the LMS's gradebook: what it holds, and what remains to be done about it. */
export const ltiScores = pgTable(
  "lti_scores",
  {
    lineItemId: uuid()
      .notNull()
      .references(() => ltiLineItems.id, { onDelete: "cascade" }),
    subject: text().notNull(),
    state: scoreState().notNull().default("pending"),
    /** When to look at it next. */
    dueAt: instant(),
    /** Raised by each change, so that one made during a delivery is not lost. */
    revision: integer().notNull().default(0),
    claimedUntil: instant(),
    /** The timestamp of the latest claim's score, at least a second after the one before. It identifies the claim. */
    stamp: instant(),
    sentPoints: doublePrecision(),
    sentWorth: doublePrecision(),
    sentKind: text().$type<ScoreKind>(),
    /** A later score than the one above may have arrived. */
    inDoubt: boolean().notNull().default(false),
    failures: integer().notNull().default(0),
    problem: text(),
    /** Null until the grade has been read back. */
    comparison: text().$type<Comparison>(),
    heldPoints: doublePrecision(),
    heldWorth: doublePrecision(),
  },
  (table) => [
    primaryKey({ columns: [table.lineItemId, table.subject] }),
    index("lti_scores_due").on(table.dueAt).where(sql`due_at is not null`),
  ],
);
