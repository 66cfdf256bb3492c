import "server-only";
import { and, eq } from "drizzle-orm";
import { db } from "@/db/connection";
import { type Params, prepared } from "@/db/prepared";
import { users } from "@/db/schema/accounts";
import { isId } from "@/lib/support/ids";

/** Where a request comes from. Only exams look at it. */
export interface Origin {
  address: string;
  /** Stands for one browser. It is empty until that browser has asked for an exam's start or clock. */
  device: string;
  userAgent: string;
}

/** Who is asking. */
export interface Actor {
  id: string;
  name: string;
  isAdministrator: boolean;
  canCreateCourses: boolean;
  isDemo: boolean;
  origin?: Origin;
}

export const actorColumns = {
  id: users.id,
  name: users.name,
  isAdministrator: users.isAdministrator,
  canCreateCourses: users.canCreateCourses,
  isDemo: users.isDemo,
};

const selectActor = prepared((from, params: Params<{ userId: string; signInEpoch: number }>) =>
  from
    .select(actorColumns)
    .from(users)
    .where(and(eq(users.id, params.userId), eq(users.signInEpoch, params.signInEpoch))),
);

/** Read afresh for each request, so that a sign-in can be ended from the server. */
export async function findActor(userId: unknown, signInEpoch: unknown): Promise<Actor | undefined> {
  if (!isId(userId) || typeof signInEpoch !== "number") return undefined;
  const [actor] = await selectActor(db(), { userId, signInEpoch });
  return actor;
}
