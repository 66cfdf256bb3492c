import { sql } from "drizzle-orm";
import { boolean, index, integer, jsonb, pgTable, text, uniqueIndex, uuid } from "drizzle-orm/pg-core";
import { users } from "./accounts";
import { id, instant } from "./columns";
import type { accountLinks } from "./links";

/** Mail to send, and what became of it. It holds no link: each is made at the moment when its mail is sent. */
export const mailQueue = pgTable(
  "mail_queue",
  {
    id: id(),
    userId: uuid()
      .notNull()
      .references(() => users.id),
    /** Of the link that it will carry. Null for a notice, which has none. */
    purpose: text().$type<(typeof accountLinks.$inferSelect)["purpose"]>(),
    sentTo: text().notNull(),
    subject: text().notNull(),
    lead: text().notNull(),
    /** The lowest goes first. */
    priority: integer().notNull(),
    state: text().$type<"waiting" | "sending" | "sent" | "failed">().notNull().default("waiting"),
    tries: integer().notNull().default(0),
    /** While it is being sent, this is when another instance may take it over. */
    nextTryAt: instant().notNull(),
    giveUpAt: instant().notNull(),
    /** Why the last try failed. */
    problem: text(),
  },
  (table) => [
    uniqueIndex().on(table.userId, table.purpose),
    index().on(table.priority, table.nextTryAt).where(sql`state in ('waiting', 'sending')`),
  ],
);

/** One row, which all instances share, so that together they keep to the mail server's limit. */
export const mailPace = pgTable("mail_pace", {
  id: boolean().primaryKey().default(true),
  /** When each try of the last minute began, in milliseconds. */
  recentTries: jsonb().$type<number[]>().notNull().default([]),
  pausedUntil: instant(),
  /** What keeps the mail server from taking any mail. Null once it has taken one. */
  problem: text(),
});
