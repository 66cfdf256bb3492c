import { boolean, index, integer, numeric, pgTable, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import { users } from "./accounts";
import { assignments } from "./assignments";
import { createdAt, id } from "./columns";
import { courses } from "./courses";
import { variants } from "./work";

/** A course with none has the default three. A column whose key names no category is in the first. */
export const gradeCategories = pgTable(
  "grade_categories",
  {
    courseId: uuid()
      .notNull()
      .references(() => courses.id),
    key: text().notNull(),
    position: integer().notNull(),
    name: text().notNull(),
    /** Per cent of the total. */
    weight: numeric({ precision: 5, scale: 2, mode: "number" }).notNull(),
    dropLowest: integer().notNull(),
  },
  (table) => [primaryKey({ columns: [table.courseId, table.key] })],
);

export const assignmentCategories = pgTable("assignment_categories", {
  assignmentId: uuid()
    .primaryKey()
    .references(() => assignments.id, { onDelete: "cascade" }),
  categoryKey: text().notNull(),
});

export const excusals = pgTable(
  "excusals",
  {
    assignmentId: uuid()
      .notNull()
      .references(() => assignments.id, { onDelete: "cascade" }),
    userId: uuid()
      .notNull()
      .references(() => users.id),
  },
  (table) => [primaryKey({ columns: [table.assignmentId, table.userId] })],
);

/** What the student is told of an override. Its reason is for staff, and is in the audit trail. */
export const overrideComments = pgTable("override_comments", {
  variantId: uuid()
    .primaryKey()
    .references(() => variants.id, { onDelete: "cascade" }),
  comment: text().notNull(),
});

export const paperColumns = pgTable(
  "paper_columns",
  {
    id: id(),
    courseId: uuid()
      .notNull()
      .references(() => courses.id),
    categoryKey: text().notNull(),
    title: text().notNull(),
    points: numeric({ precision: 8, scale: 2, mode: "number" }).notNull(),
    /** How far a mark may exceed `points`. */
    bonusPoints: numeric({ precision: 8, scale: 2, mode: "number" }).notNull().default(0),
    released: boolean().notNull().default(false),
    createdAt: createdAt(),
  },
  (table) => [index().on(table.courseId)],
);

export const paperMarks = pgTable(
  "paper_marks",
  {
    columnId: uuid()
      .notNull()
      .references(() => paperColumns.id, { onDelete: "cascade" }),
    userId: uuid()
      .notNull()
      .references(() => users.id),
    /** Null for a student who was absent or is excused. */
    points: numeric({ precision: 8, scale: 2, mode: "number" }),
    excused: boolean().notNull(),
  },
  (table) => [primaryKey({ columns: [table.columnId, table.userId] })],
);
