import "server-only";
import { and, asc, eq, isNull } from "drizzle-orm";
import { db } from "@/db/connection";
import { users } from "@/db/schema/accounts";
import { enrolments } from "@/db/schema/courses";
import { type Actor, actorColumns } from "@/lib/auth/actor";
import { notFound } from "@/lib/support/refusal";
import { INSTRUCTORS, type Role, requireRole } from "../access/roles";

/** The made-up person whom a demo course's instructor may act as. A real person is never returned. */
export async function demoPerson(actor: Actor, courseId: string, role: Role): Promise<Actor> {
  await requireRole(actor, courseId, INSTRUCTORS);
  const [person] = await db()
    .select(actorColumns)
    .from(enrolments)
    .innerJoin(users, and(eq(users.id, enrolments.userId), eq(users.isDemo, true)))
    .where(and(eq(enrolments.courseId, courseId), eq(enrolments.role, role), isNull(enrolments.removedAt)))
    .orderBy(asc(users.name))
    .limit(1);
  if (!person) throw notFound("made-up person");
  return person;
}
