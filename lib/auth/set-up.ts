import "server-only";
import { and, eq, like } from "drizzle-orm";
import { db, type Queryable, type Transaction } from "@/db/connection";
import { serviceSecrets, users } from "@/db/schema/accounts";
import { Refusal } from "@/lib/support/refusal";
import { hashPassword, insertAccount } from "./accounts";
import type { Actor } from "./actor";
import type { NewAccount } from "./inputs";
import { randomToken, sha256 } from "./secrets";

const TOKEN_PREFIX = "set-up/";

export async function hasAdministrator(tx: Queryable = db()): Promise<boolean> {
  return (await tx.$count(users, and(eq(users.isAdministrator, true), eq(users.isPlaceholder, false)))) > 0;
}

/** Until there is an administrator, each start makes a token. Only its hash is kept. */
export async function issueSetUpToken(): Promise<string | null> {
  if (await hasAdministrator()) return null;
  const token = randomToken();
  await db()
    .insert(serviceSecrets)
    .values({ name: TOKEN_PREFIX + sha256(token), value: "" });
  return token;
}

export async function isSetUpToken(token: string): Promise<boolean> {
  const issued = await db().$count(serviceSecrets, eq(serviceSecrets.name, TOKEN_PREFIX + sha256(token)));
  return issued > 0 && !(await hasAdministrator());
}

const RIGHTS = { isAdministrator: true, canCreateCourses: true };

function spent(): Refusal {
  return new Refusal("forbidden", "This set-up link is not valid, or has been used.");
}

/** Deleting every token is also the lock: a second request finds none left. */
async function spendToken(tx: Transaction, token: string): Promise<void> {
  const tokens = await tx
    .delete(serviceSecrets)
    .where(like(serviceSecrets.name, `${TOKEN_PREFIX}%`))
    .returning();
  if (!tokens.some(({ name }) => name === TOKEN_PREFIX + sha256(token))) throw spent();
}

export async function createFirstAdministrator(token: string, account: NewAccount): Promise<Actor> {
  if (!(await isSetUpToken(token))) throw spent();
  const passwordHash = await hashPassword(account.password);
  return db().transaction(async (tx) => {
    await spendToken(tx, token);
    return insertAccount(tx, account, { passwordHash, ...RIGHTS });
  });
}

/** For someone who has come in by single sign-on. */
export async function makeFirstAdministrator(token: string, actor: Actor): Promise<Actor> {
  if (!(await isSetUpToken(token))) throw spent();
  return db().transaction(async (tx) => {
    await spendToken(tx, token);
    await tx.update(users).set(RIGHTS).where(eq(users.id, actor.id));
    return { ...actor, ...RIGHTS };
  });
}
