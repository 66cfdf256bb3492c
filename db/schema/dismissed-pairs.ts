import { index, pgTable, uuid } from "drizzle-orm/pg-core";
import { users } from "./accounts";
import { createdAt, id } from "./columns";
import { courses } from "./courses";

/** An instructor has said that a roster's place and a student who joined by link are two people. */
export const dismissedPairs = pgTable(
  "dismissed_pairs",
  {
    // The pair is not the key: giving a place to an account rewrites `placeId`, which must never clash.
    id: id(),
    courseId: uuid()
      .notNull()
      .references(() => courses.id),
    placeId: uuid()
      .notNull()
      .references(() => users.id),
    userId: uuid()
      .notNull()
      .references(() => users.id),
    createdAt: createdAt(),
  },
  (table) => [index().on(table.userId)],
);
