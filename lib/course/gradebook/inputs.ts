import * as z from "zod";
import { pointsText, sumPoints } from "@/lib/rules/points";
import { lineOfText } from "@/lib/support/inputs";
import { confirmable, idInput } from "../access/inputs";
import { pointsInput } from "../marks/inputs";
import { LARGEST_MARKS_FILE, MARKS_FILE_TOO_LARGE } from "./limits";

const categoryKey = z.string().regex(/^[a-z0-9-]{1,40}$/, "Choose a category.");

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
  /** How far a mark may exceed `points`. */
  bonusPoints: pointsInput.optional(),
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
  decimalComma: z.boolean().optional(),
});
export type PaperImportInput = z.output<typeof paperImportInput>;
