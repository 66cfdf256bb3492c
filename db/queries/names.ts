import "server-only";
import { type SQL, sql } from "drizzle-orm";
import { users } from "../schema/accounts";
import { enrolments } from "../schema/courses";

// For a query that joins `enrolments` to `users`. Anyone can rename their account, so marks go by the roster.

export const nameInCourse: SQL<string> = sql`coalesce(${enrolments.rosterName}, ${users.name})`;
export const emailInCourse: SQL<string | null> = sql`coalesce(${enrolments.rosterEmail}, ${users.email})`;
