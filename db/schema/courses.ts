import { boolean, index, jsonb, pgEnum, pgTable, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import type { LmsIdentity } from "@/lib/files/roster/lms-identity";
import { users } from "./accounts";
import { createdAt, id, instant } from "./columns";

export const numberStyle = pgEnum("number_style", ["point", "comma"]);
export const studentOrder = pgEnum("student_order", ["name", "family-name", "student-id"]);
export const role = pgEnum("role", ["student", "ta", "instructor"]);

export const courses = pgTable("courses", {
  id: id(),
  title: text().notNull(),
  timeZone: text().notNull(),
  numberStyle: numberStyle().notNull().default("point"),
  practiceAllowed: boolean().notNull().default(false),
  /** How the gradebook, its exports and the lists of papers are sorted. */
  studentOrder: studentOrder().notNull().default("name"),
  /** Mixed into every seed, so that nobody can work out a classmate's variant. */
  secret: text().notNull(),
  /** Null while joining by link is off. */
  joinCode: text().unique(),
  isDemo: boolean().notNull().default(false),
  createdAt: createdAt(),
});

export const enrolments = pgTable(
  "enrolments",
  {
    courseId: uuid()
      .notNull()
      .references(() => courses.id),
    userId: uuid()
      .notNull()
      .references(() => users.id),
    role: role().notNull(),
    section: text(),
    /** The sections that a TA is limited to. Null sets no limit. */
    sectionLimit: text().array(),
    /** What the roster calls them, whatever their account says. Null for someone known only by the course link. */
    rosterName: text(),
    /** The roster's address for them, which is the one that the LMS knows. Their account may have another. */
    rosterEmail: text(),
    /** The university's number for the person, with any leading zeros. */
    studentId: text(),
    /** Their user name in the LMS. */
    login: text(),
    /** The identity cells of the LMS file that they were imported from, which its grade import wants back. */
    lmsIdentity: jsonb().$type<LmsIdentity>(),
    /** When an invitation to the place last went out. */
    invitedAt: instant(),
    /** Someone who is removed keeps their row, and with it their work. */
    removedAt: instant(),
    createdAt: createdAt(),
  },
  (table) => [primaryKey({ columns: [table.courseId, table.userId] }), index().on(table.userId)],
);
