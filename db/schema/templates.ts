import { sql } from "drizzle-orm";
import {
  boolean,
  customType,
  integer,
  jsonb,
  pgTable,
  primaryKey,
  text,
  unique,
  uniqueIndex,
  uuid,
} from "drizzle-orm/pg-core";
import type { PinnedFormulas } from "@/lib/engine/pinned";
import { users } from "./accounts";
import { createdAt, id, instant } from "./columns";
import { courses } from "./courses";

const bytea = customType<{ data: Buffer }>({ dataType: () => "bytea" });

/** A course's own template, with its draft. Students only ever meet its published versions. */
export const templates = pgTable(
  "templates",
  {
    id: id(),
    courseId: uuid()
      .notNull()
      .references(() => courses.id),
    /** Its file's name without the ending, by which an upload finds it again. */
    name: text().notNull(),
    /** The problem of the bank that it was copied from. */
    bankId: text(),
    title: text().notNull(),
    draft: text().notNull(),
    /** Goes up with every change of the draft, so that a save made from an older one is noticed. */
    revision: integer().notNull().default(1),
    /** The draft holds work done in the editor that is in no version, so an upload must not discard it. */
    hasUnpublishedEdits: boolean().notNull().default(false),
    editedBy: uuid().references(() => users.id),
    editedAt: instant().notNull().defaultNow(),
    archived: boolean().notNull().default(false),
    createdAt: createdAt(),
  },
  (table) => [unique().on(table.courseId, table.name)],
);

/** Never changed once written, so a later edit or release of the bank cannot alter an assignment. */
export const templateVersions = pgTable(
  "template_versions",
  {
    id: id(),
    courseId: uuid()
      .notNull()
      .references(() => courses.id),
    /** The problem of the bank that this is, or was copied from. */
    bankId: text(),
    /** These three are null for a problem taken from the bank as it stands. Numbers count from 1. */
    templateId: uuid().references(() => templates.id),
    number: integer(),
    publishedBy: uuid().references(() => users.id),
    title: text().notNull(),
    source: text().notNull(),
    /** Covers the engine's formulas too, where they differ from the first release's. */
    sourceHash: text().notNull(),
    /** The engine's formulas that it calls, as they stood when it was made. Null stands for the first release's. */
    engineFormulas: jsonb().$type<PinnedFormulas>(),
    /** The course's image that it shows, which a student who has this version may therefore fetch. */
    imageName: text(),
    /** The same for those under its key `images`. */
    imageNames: text().array(),
    createdAt: createdAt(),
  },
  (table) => [
    uniqueIndex("template_versions_bank_copy")
      .on(table.courseId, table.bankId, table.sourceHash)
      .where(sql`${table.templateId} is null`),
    unique().on(table.templateId, table.number),
  ],
);

/** An image's name holds a hash of its bytes, so what a name shows never changes. */
export const templateImages = pgTable(
  "template_images",
  {
    name: text().notNull(),
    courseId: uuid()
      .notNull()
      .references(() => courses.id),
    bytes: bytea().notNull(),
    createdAt: createdAt(),
  },
  (table) => [primaryKey({ columns: [table.name, table.courseId] })],
);
