import * as z from "zod";
import { lineOfText } from "@/lib/auth/inputs";
import { pointsText, sumPoints } from "@/lib/rules/points";
import { confirmable, idInput } from "../inputs";
import { LARGEST_MARKS_FILE, LONGEST_NOTE, MARKS_FILE_TOO_LARGE } from "./limits";

/** Text of several lines that Postgres can store. */
export const noteInput = z
  .string()
  .transform((text) =>
    text
      .replace(/\r\n?/g, "\n")
      .replace(/[^\P{Cc}\n]/gu, " ")
      .replace(/\p{Cs}/gu, "\uFFFD")
      .trim(),
  )
  .pipe(z.string().max(LONGEST_NOTE, `This is at most ${LONGEST_NOTE} characters.`));

export const pointsInput = z
  .number("Enter a number.")
  .min(0, "This cannot be negative.")
  .max(100_000, "This is at most 100000.")
  .refine((number) => Number(number.toFixed(2)) === number, "Use at most two decimals.");

const reason = lineOfText("a reason", 300);
const categoryKey = z.string().regex(/^[a-z0-9-]{1,40}$/, "Choose a category.");

export const overrideInput = z.object({
  courseId: idInput,
  userId: idInput,
  assignmentId: idInput,
  problemId: idInput,
  /** Null takes the override away. */
  points: pointsInput.nullable(),
  /** The override that the sender saw, so that a colleague's later one is not replaced unseen. */
  seenPoints: pointsInput.nullable().optional(),
  /** What the sender saw the problem to be worth. */
  seenOutOf: pointsInput.optional(),
  reason,
  comment: noteInput,
});
export type OverrideInput = z.output<typeof overrideInput>;

export const excusalInput = z.object({
  courseId: idInput,
  userId: idInput,
  assignmentId: idInput,
  excused: z.boolean(),
  reason,
});
export type ExcusalInput = z.output<typeof excusalInput>;

export const MOST_CATEGORIES = 12;

const scheme = z.object({
  categories: z
    .array(
      z.object({
        key: categoryKey,
        name: lineOfText("a name", 60),
        weight: pointsInput,
        dropLowest: z.int("Enter a whole number.").min(0, "This cannot be negative.").max(99, "This is at most 99."),
      }),
    )
    .min(1, "Keep at least one category.")
    .max(MOST_CATEGORIES, `There are at most ${MOST_CATEGORIES} categories.`),
  columns: z.array(z.object({ id: idInput, title: z.string().max(300), categoryKey })).max(2000),
});

/** `seen` is what the form was opened with. */
export const schemeInput = scheme
  .extend({ courseId: idInput, seen: scheme.optional(), ...confirmable })
  .superRefine(({ categories, columns }, context) => {
    const fault = (message: string, ...path: (string | number)[]): void =>
      context.addIssue({ code: "custom", message, path });
    const sum = sumPoints(categories.map(({ weight }) => weight));
    if (sum !== 100) {
      fault(`The weights add up to ${pointsText(sum)}, not 100.`, "categories", categories.length - 1, "weight");
    }
    categories.forEach(({ key, name }, index) => {
      if (categories.findIndex((other) => other.key === key || other.name === name) < index) {
        fault("This category is listed twice.", "categories", index, "name");
      }
    });
    columns.forEach((column, index) => {
      if (!categories.some(({ key }) => key === column.categoryKey)) {
        fault("Choose a category.", "columns", index, "categoryKey");
      }
    });
  });
export type SchemeInput = z.output<typeof schemeInput>;

export const paperInput = z.object({ courseId: idInput, columnId: idInput });
export type PaperInput = z.output<typeof paperInput>;

export const paperDeletionInput = paperInput.extend(confirmable);

const columnSettings = z.object({
  title: lineOfText("a title", 120),
  points: pointsInput.refine((points) => points > 0, "Enter more than 0."),
  categoryKey,
  released: z.boolean(),
});

export const paperColumnInput = columnSettings.extend({
  courseId: idInput,
  /** Null adds a column. */
  columnId: idInput.nullable(),
  /** What the form was opened with. */
  seen: columnSettings.optional(),
  ...confirmable,
});
export type PaperColumnInput = z.output<typeof paperColumnInput>;

const markText = z.string().max(40, "That is too long to be a mark.");

export const paperMarksInput = paperInput.extend({
  /** `before` is the mark that the sender saw, so that a colleague's later one is not overwritten unseen. */
  marks: z.array(z.object({ userId: idInput, before: markText, after: markText })).max(20_000),
});
export type PaperMarksInput = z.output<typeof paperMarksInput>;

const columnIndex = z.int().min(0).max(20_000).optional();

export const paperImportInput = paperInput.extend({
  file: z.file("Choose a file.").max(LARGEST_MARKS_FILE, MARKS_FILE_TOO_LARGE),
  sheet: z.string().max(200).optional(),
  studentColumn: columnIndex,
  markColumn: columnIndex,
});
export type PaperImportInput = z.output<typeof paperImportInput>;
