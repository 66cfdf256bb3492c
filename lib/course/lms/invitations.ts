import "server-only";
import { and, asc, eq, gt, isNull, lte, or } from "drizzle-orm";
import type * as z from "zod";
import { db } from "@/db/connection";
import { recordAudit } from "@/db/queries/audit";
import { users } from "@/db/schema/accounts";
import { ltiInvitations, ltiPlatforms } from "@/db/schema/lti";
import type { Actor } from "@/lib/auth/actor";
import { publicUrl } from "@/lib/auth/public-url";
import { randomToken, sha256 } from "@/lib/auth/secrets";
import { TOOL_PATH } from "@/lib/lti/names";
import type { Platform } from "@/lib/lti/platform";
import { type Configuration, fetchConfiguration, registerTool } from "@/lib/lti/registration";
import { minutesAfter } from "@/lib/rules/deadlines";
import { checkedId } from "@/lib/support/ids";
import { Refusal } from "@/lib/support/refusal";
import type { invitationIdInput, invitationInput } from "./inputs";
import { assertAdministrator } from "./platforms";

type Invitation = typeof ltiInvitations.$inferSelect;

/** It may have to be mailed to whoever runs the LMS. */
export const INVITATION_LASTS_DAYS = 7;
const CLAIM_LASTS_MINUTES = 2;

/** Gives the address, which cannot be read again. */
export async function invitePlatform(
  actor: Actor,
  { name, siteOrigins }: z.output<typeof invitationInput>,
  now: Date,
): Promise<string> {
  assertAdministrator(actor);
  const token = randomToken();
  const expiresAt = minutesAfter(now, INVITATION_LASTS_DAYS * 24 * 60);
  await db().transaction(async (tx) => {
    await tx.delete(ltiInvitations).where(lte(ltiInvitations.expiresAt, now));
    await tx
      .insert(ltiInvitations)
      .values({ tokenHash: sha256(token), name, siteOrigins, createdBy: actor.id, expiresAt });
    await recordAudit(tx, actor, { courseId: null, action: "platform.invited", details: { name, siteOrigins } });
  });
  return publicUrl(`${TOOL_PATH.register}/${token}`);
}

export async function listInvitations(
  actor: Actor,
  now: Date,
): Promise<Pick<Invitation, "id" | "name" | "siteOrigins">[]> {
  assertAdministrator(actor);
  const { id, name, siteOrigins, expiresAt } = ltiInvitations;
  return db().select({ id, name, siteOrigins }).from(ltiInvitations).where(gt(expiresAt, now)).orderBy(asc(expiresAt));
}

export async function withdrawInvitation(
  actor: Actor,
  { invitationId }: z.output<typeof invitationIdInput>,
): Promise<void> {
  assertAdministrator(actor);
  await db()
    .delete(ltiInvitations)
    .where(eq(ltiInvitations.id, checkedId(invitationId, "address")));
}

function spentInvitation(): Refusal {
  return new Refusal(
    "not-found",
    "This registration address has been used or has expired. A Brakepoint administrator can make a new one.",
  );
}

/** It stops working if whoever made it is no longer an administrator. */
async function claimInvitation(token: string, now: Date): Promise<Invitation> {
  const { tokenHash, expiresAt, claimedUntil, createdBy } = ltiInvitations;
  const isFree = or(isNull(claimedUntil), lte(claimedUntil, now));
  const byAdministrator = and(eq(users.id, createdBy), eq(users.isAdministrator, true));
  const [invitation] = await db()
    .update(ltiInvitations)
    .set({ claimedUntil: minutesAfter(now, CLAIM_LASTS_MINUTES) })
    .where(and(eq(tokenHash, sha256(token)), gt(expiresAt, now), isFree, gt(db().$count(users, byAdministrator), 0)))
    .returning();
  if (!invitation) throw spentInvitation();
  return invitation;
}

/** People are known by their issuer, so new keys for a known issuer would open their accounts. */
async function assertSameKeys({ issuer, jwks_uri }: Configuration): Promise<void> {
  const known = await db().select().from(ltiPlatforms).where(eq(ltiPlatforms.issuer, issuer));
  if (known.length > 0 && !known.some(({ keySetUrl }) => keySetUrl === jwks_uri))
    throw new Refusal(
      "conflict",
      `${issuer} is registered already with another keyset URL. Register it by hand instead.`,
    );
}

/** An LMS that updates its registration gives the same client ID again, and then its courses stay linked. */
function storePlatform(invitation: Invitation, settings: Awaited<ReturnType<typeof registerTool>>): Promise<Platform> {
  return db().transaction(async (tx) => {
    const spent = await tx.delete(ltiInvitations).where(eq(ltiInvitations.id, invitation.id)).returning();
    if (spent.length === 0) throw spentInvitation();
    const { issuer, clientId } = ltiPlatforms;
    const [known] = await tx
      .select()
      .from(ltiPlatforms)
      .where(and(eq(issuer, settings.issuer), eq(clientId, settings.clientId)));
    const values = {
      ...settings,
      name: invitation.name,
      siteOrigins: [...new Set([...(known?.siteOrigins ?? []), ...invitation.siteOrigins])],
      deploymentIds: [...new Set([...(known?.deploymentIds ?? []), ...settings.deploymentIds])],
    };
    const [platform] = (await tx
      .insert(ltiPlatforms)
      .values(values)
      .onConflictDoUpdate({ target: [issuer, clientId], set: values })
      .returning()) as [Platform];
    const action = known ? "platform.changed" : "platform.registered";
    await recordAudit(tx, { id: invitation.createdBy }, { courseId: null, action, details: platform });
    return platform;
  });
}

/** `query` is what the LMS added to the address. A failure leaves the address for another try. */
export async function acceptInvitation(token: string, query: URLSearchParams, now: Date): Promise<Platform> {
  const invitation = await claimInvitation(token, now);
  try {
    const configurationUrl = query.get("openid_configuration");
    if (!configurationUrl)
      throw new Refusal("invalid", "Do not open this address yourself. Paste it into the LMS, where it adds a tool.");
    const registrationToken = query.get("registration_token");
    const configuration = await fetchConfiguration(configurationUrl, registrationToken, invitation.siteOrigins);
    await assertSameKeys(configuration);
    return await storePlatform(invitation, await registerTool(configuration, registrationToken));
  } catch (error) {
    await db().update(ltiInvitations).set({ claimedUntil: null }).where(eq(ltiInvitations.id, invitation.id));
    throw error;
  }
}
