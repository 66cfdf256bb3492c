import { boolean, jsonb, pgTable, text, unique, uuid } from "drizzle-orm/pg-core";
import type { HelpProgress } from "@/lib/help/progress";
import type { StoredVariant } from "@/lib/variants/stored";
import { users } from "./accounts";
import { id } from "./columns";
import { courses } from "./courses";
import { templateVersions } from "./templates";

/** A student's latest practice variant of each problem. No grade reads this. */
export const practiceVariants = pgTable(
  "practice_variants",
  {
    id: id(),
    courseId: uuid()
      .notNull()
      .references(() => courses.id),
    userId: uuid()
      .notNull()
      .references(() => users.id),
    bankId: text().notNull(),
    versionId: uuid()
      .notNull()
      .references(() => templateVersions.id),
    drawn: jsonb().$type<StoredVariant>().notNull(),
    tried: boolean().notNull().default(false),
    help: jsonb().$type<HelpProgress>().notNull().default({}),
  },
  (table) => [unique().on(table.courseId, table.userId, table.bankId)],
);
