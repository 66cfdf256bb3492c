import * as z from "zod";
import { lineOfText } from "@/lib/support/inputs";
import { confirmable, idInput } from "../access/inputs";

export const CHOOSE_A_CATEGORY = "Choose where the exam counts.";

export const MOST_PROBLEMS = 100;
export const POOL_NAMES = [..."ABCDEFGHIJKLMNOPQRST"];
const MOST_MINUTES = 10_080;
const MOST_STUDENTS = 20_000;

const localTime = z.string().regex(/^\d{4}-\d\d-\d\dT\d\d:\d\d$/, "Enter a date and a time.");
const optionalTime = z.union([z.literal(""), localTime], "Enter a date and a time, or nothing.");
const PERCENT = "Enter a number from 0 to 100.";
const percent = z.number(PERCENT).min(0, PERCENT).max(100, PERCENT);
const ATTEMPTS = "Enter a whole number from 1 to 100, or nothing for no limit.";
const POINTS = "Points are from 0 to 1000, with at most two decimals.";

const MINUTES = `Enter whole minutes from 1 to ${MOST_MINUTES}, or nothing.`;
const minutes = z.int(MINUTES).min(1, MINUTES).max(MOST_MINUTES, MINUTES).nullish();
const DRAW = "Enter how many of the pool's problems each student gets.";
const poolName = z.enum(POOL_NAMES, "A pool is named by a letter from A to T.");

const problemInput = z.object({
  /** Present for a problem that the assignment has already. */
  problemId: idInput.optional(),
  /** A new one comes from the bank, or is the latest published version of one of the course's templates. */
  bankId: z.string().max(100).optional(),
  templateId: idInput.optional(),
  title: z.string().max(200),
  points: z.number(POINTS).min(0, POINTS).max(1000, POINTS).multipleOf(0.01, POINTS),
  /** Empty or absent, the problem is set for everyone. */
  pool: poolName.or(z.literal("")).optional(),
});

export const assignmentInput = z.object({
  courseId: idInput,
  assignmentId: idInput.optional(),
  title: lineOfText("a title", 120),
  published: z.boolean(),
  opensAt: optionalTime,
  dueAt: localTime,
  closesAt: optionalTime,
  attempts: z.int(ATTEMPTS).min(1, ATTEMPTS).max(100, ATTEMPTS).nullable(),
  latePercent: percent,
  penaltyPercent: percent,
  followThroughPercent: percent,
  counted: z.enum(["best", "last"]),
  /** Absent, it stays as it is, and is on for a new assignment. */
  oneChoiceCounts: z.boolean().optional(),
  /** Absent, it stays as it is, and is off for a new assignment. */
  help: z.enum(["off", "free", "cost"]).optional(),
  helpPercent: percent.optional(),
  /** Absent, each of these two stays as it is, and is off for a new assignment. */
  asksForWorking: z.boolean().optional(),
  hidesNames: z.boolean().optional(),
  feedback: z.enum(["score", "verdicts", "hints"]),
  marksRelease: z.enum(["at-once", "after-close", "held"]),
  solutionsRelease: z.enum(["after-close", "held"]),
  timeLimitMinutes: minutes,
  releaseEarly: z.boolean().optional(),
  /** For a timed exam. Absent, each of these two stays as it is. */
  needsCode: z.boolean().optional(),
  networks: z.string().max(5000, "This list is too long.").optional(),
  /** Of the assignment as the form found it, so that a colleague's later change is not undone unseen. */
  revision: z.string().max(100).optional(),
  /** Where it counts in the gradebook. Absent, it stays where it is, and a new one is in the first category. */
  categoryKey: z.string().min(1, CHOOSE_A_CATEGORY).max(100).optional(),
  /** Present once solutions have been shown. True lets it be reopened all the same. */
  despiteSolutions: z.boolean().optional(),
  /** How many problems each student draws, by the pool's name. */
  draws: z.partialRecord(poolName, z.int(DRAW).min(1, DRAW).nullish()).optional(),
  problems: z
    .array(problemInput)
    .min(1, "Add at least one problem.")
    .max(MOST_PROBLEMS, `An assignment has at most ${MOST_PROBLEMS} problems.`),
  ...confirmable,
});

export type AssignmentInput = z.output<typeof assignmentInput>;

export const assignmentIdInput = z.object({ courseId: idInput, assignmentId: idInput, ...confirmable });

export const extensionInput = assignmentIdInput.extend({
  userIds: z.array(idInput).max(MOST_STUDENTS),
  /** Everyone now in these sections, as well as `userIds`. */
  sections: z.array(z.string().max(200)).max(1000).optional(),
  dueAt: optionalTime.optional(),
  closesAt: optionalTime.optional(),
  /** Added to any that the student has already. */
  extraMinutes: minutes,
  reason: z.literal("").or(lineOfText("a reason", 300)).optional(),
  /** Accepts the warning that some of the students could already see the solutions. */
  despiteSolutions: z.boolean().optional(),
});

export type ExtensionInput = z.output<typeof extensionInput>;

export const withdrawalInput = assignmentIdInput.extend({ userId: idInput });
