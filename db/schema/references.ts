import { uuid } from "drizzle-orm/pg-core";
import { users } from "./accounts";
import { assignments } from "./assignments";

export const person = () =>
  uuid()
    .notNull()
    .references(() => users.id);
export const assignment = () =>
  uuid()
    .notNull()
    .references(() => assignments.id, { onDelete: "cascade" });
