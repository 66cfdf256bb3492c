import { boolean, index, jsonb, pgTable, primaryKey, text } from "drizzle-orm/pg-core";
import type { Answers } from "@/lib/parts/marks";
import type { StoredVariant } from "@/lib/variants/stored";
import { id, instant } from "./columns";
import { assignment, person } from "./references";

/** A variant as it was when it was printed. A regrade or a fresh variant can change the student's problem afterwards. */
export interface PrintedProblem {
  problemId: string;
  variantId: string;
  versionId: string;
  timesRegraded: number;
  drawn: StoredVariant;
}

/** Each different paper that has been made for a student. */
export const printedPapers = pgTable(
  "printed_papers",
  {
    assignmentId: assignment(),
    userId: person(),
    code: text().notNull(),
    /** In the order of the paper. */
    problems: jsonb().$type<PrintedProblem[]>().notNull(),
    printedAt: instant().notNull(),
  },
  (table) => [primaryKey({ columns: [table.assignmentId, table.userId, table.code] })],
);

export const paperInstructions = pgTable("paper_instructions", {
  assignmentId: assignment().primaryKey(),
  text: text().notNull(),
});

/**
 * What becomes of a script's answers to one problem. `submit` makes them a submission. `override` marks them against the
 * problem as it was printed, and sets those points. `skip` leaves the student's mark as it is.
 */
export type Treatment = "submit" | "override" | "skip";

export interface EnteredProblem {
  problemId: string;
  /** As typed, for the parts of the printed paper. */
  answers: Answers;
  treatment: Treatment;
  /** What the answers earned when they were entered. Null if they were skipped. */
  points: number | null;
  /** How many submissions the variant had afterwards. With any more, the treatment is asked again. */
  submissionsSeen: number;
}

/** Each time that staff saved a student's script. The last one stands, and the others are its history. */
export const scriptEntries = pgTable(
  "script_entries",
  {
    id: id(),
    assignmentId: assignment(),
    userId: person(),
    /** The student handed in no script. */
    absent: boolean().notNull(),
    /** Of the printed paper. */
    code: text().notNull(),
    problems: jsonb().$type<EnteredProblem[]>().notNull(),
    enteredBy: person(),
    /** Later than that of the entry before. */
    enteredAt: instant().notNull(),
  },
  (table) => [index().on(table.assignmentId, table.userId)],
);

export type PrintedPaper = typeof printedPapers.$inferSelect;
export type ScriptEntry = typeof scriptEntries.$inferSelect;
