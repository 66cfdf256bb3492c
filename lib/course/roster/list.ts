import "server-only";
import { and, asc, eq, ne, or, type SQL, sql } from "drizzle-orm";
import { db, type Queryable } from "@/db/connection";
import { users } from "@/db/schema/accounts";
import { enrolments } from "@/db/schema/courses";
import { dismissedPairs } from "@/db/schema/dismissed-pairs";
import type { Actor } from "@/lib/auth/actor";
import { checkedId } from "@/lib/support/ids";
import { notFound } from "@/lib/support/refusal";
import { requireRole, STAFF, studentsSeenBy } from "../access/roles";
import type { Enrolment } from "./places";

export type Member = Enrolment &
  Pick<typeof users.$inferSelect, "name" | "email" | "emailVerified" | "userName" | "isPlaceholder" | "isDemo"> & {
    /** The places that an instructor has said are not this person's. */
    dismissedPlaceIds: string[];
  };

/** Checks nobody's role. */
export async function loadMembers(tx: Queryable, where: SQL | undefined): Promise<Member[]> {
  const { name, email, emailVerified, userName, isPlaceholder, isDemo } = users;
  const dismissedPlaceIds = sql<string[]>`array(
    select ${dismissedPairs.placeId}::text from ${dismissedPairs}
    where ${dismissedPairs.userId} = ${users.id} and ${dismissedPairs.courseId} = ${enrolments.courseId})`;
  const rows = await tx
    .select({
      enrolment: enrolments,
      person: { name, email, emailVerified, userName, isPlaceholder, isDemo, dismissedPlaceIds },
    })
    .from(enrolments)
    .innerJoin(users, eq(users.id, enrolments.userId))
    .where(where)
    .orderBy(asc(users.name), asc(users.id));
  return rows.map(({ enrolment, person }) => ({ ...enrolment, ...person }));
}

/** The staff, and the students whom the actor may see. */
export async function listMembers(actor: Actor, courseId: string): Promise<Member[]> {
  const staff = await requireRole(actor, courseId, STAFF);
  const colleagues = and(eq(enrolments.courseId, courseId), ne(enrolments.role, "student"));
  return loadMembers(db(), or(colleagues, studentsSeenBy(staff)));
}

export async function requireMember(tx: Queryable, courseId: string, userId: string): Promise<Member> {
  const [member] = await loadMembers(
    tx,
    and(eq(enrolments.courseId, courseId), eq(enrolments.userId, checkedId(userId, "person"))),
  );
  if (!member) throw notFound("person");
  return member;
}
