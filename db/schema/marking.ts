import { customType, index, integer, pgTable, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import type { UploadType } from "@/lib/parts/pages";
import { users } from "./accounts";
import { instant } from "./columns";
import { variants } from "./work";

const bytea = customType<{ data: Buffer }>({ dataType: () => "bytea" });

const variant = () =>
  uuid()
    .notNull()
    .references(() => variants.id, { onDelete: "cascade" });

/** A student's photo or PDF. It never changes. Drafts, submissions and workings name it by its id. */
export const uploads = pgTable(
  "uploads",
  {
    /** Chosen by the browser, so that a file sent twice is stored once. */
    id: uuid().primaryKey(),
    variantId: variant(),
    type: text().$type<UploadType>().notNull(),
    size: integer().notNull(),
    bytes: bytea().notNull(),
    receivedAt: instant().notNull(),
  },
  (table) => [index().on(table.variantId)],
);

/** The unmarked working behind a problem, where its assignment asks for it. */
export const workings = pgTable("workings", {
  variantId: variant().primaryKey(),
  /** As in an answer of files. */
  files: text().notNull(),
  savedAt: instant().notNull(),
});

/** Who has a student's part open for marking. Nobody else is handed it until `expiresAt`. */
export const markingClaims = pgTable(
  "marking_claims",
  {
    variantId: variant(),
    part: text().notNull(),
    markerId: uuid()
      .notNull()
      .references(() => users.id),
    expiresAt: instant().notNull(),
  },
  (table) => [primaryKey({ columns: [table.variantId, table.part] }), index().on(table.markerId)],
);
