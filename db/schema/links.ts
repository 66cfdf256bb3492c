import { index, pgEnum, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { users } from "./accounts";
import { createdAt, instant } from "./columns";
import { courses } from "./courses";

export const linkPurpose = pgEnum("link_purpose", ["invitation", "reset", "confirmation", "new-address"]);

/** Links that work once. Using one deletes it. */
export const accountLinks = pgTable(
  "account_links",
  {
    tokenHash: text().primaryKey(),
    purpose: linkPurpose().notNull(),
    userId: uuid()
      .notNull()
      .references(() => users.id),
    /** The address that alone was given the link, which it therefore proves. Null for a link to hand out. */
    sentTo: text(),
    /** Who was shown it to hand out. Null if it was mailed, or made on the command line. */
    shownTo: uuid().references(() => users.id),
    /** The course whose instructor was shown it. The link opens nothing beyond that course. */
    courseId: uuid().references(() => courses.id),
    expiresAt: instant().notNull(),
    createdAt: createdAt(),
  },
  (table) => [index().on(table.userId)],
);
