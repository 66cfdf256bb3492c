import "server-only";
import { createHash, randomBytes } from "node:crypto";
import { db } from "@/db/connection";
import { serviceSecrets } from "@/db/schema/accounts";

export function randomToken(bytes: number = 24): string {
  return randomBytes(bytes).toString("base64url");
}

export function sha256(text: string): string {
  return createHash("sha256").update(text).digest("hex");
}

/** Made on first use and kept in the database, so that every instance, and every restart, has the same one. */
export async function serviceSecret(name: string, make: () => string = () => randomToken(32)): Promise<string> {
  const [secret] = await db()
    .insert(serviceSecrets)
    .values({ name, value: make() })
    .onConflictDoUpdate({ target: serviceSecrets.name, set: { name } })
    .returning();
  return secret?.value as string;
}
