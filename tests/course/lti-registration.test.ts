import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { db } from "@/db/connection";
import { users } from "@/db/schema/accounts";
import { invitationInput } from "@/lib/course/lms/inputs";
import { acceptInvitation, invitePlatform, listInvitations, withdrawInvitation } from "@/lib/course/lms/invitations";
import { proofFor, registeredPlatform, startPlatform } from "../support/lms";
import type { Answer, LmsKind } from "../support/lms-gradebook";
import { makePerson } from "../support/made-up";

const TOOL_SETTINGS = "https://purl.imsglobal.org/spec/lti-tool-configuration";

async function invited(kind: LmsKind, ...moreSites: string[]) {
  const [lms, admin] = [await startPlatform(kind), await makePerson("Ada Example", { isAdministrator: true })];
  const input = invitationInput.parse({ name: "Our LMS", siteOrigins: [lms.url, lms.issuer, ...moreSites].join(" ") });
  const invite = async () => (await invitePlatform(admin, input, new Date())).split("/").at(-1) as string;
  const token = await invite();
  const accept = (query = lms.registrationQuery, now = new Date()) => acceptInvitation(token, query, now);
  return { lms, admin, invite, accept };
}

test("an address registers Moodle once, after which its launches are taken", async () => {
  const { lms, accept, invite } = await invited("moodle");
  await expect(accept(new URLSearchParams()), "a look at it spends nothing").rejects.toThrow(/Paste it into the LMS/);
  const tries = await Promise.allSettled([accept(), accept(), accept()]);
  expect(tries.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected", "rejected"]);
  await expect(accept()).rejects.toThrow(/has been used/);
  expect(lms.registered).toMatchObject([
    {
      initiate_login_uri: "https://brakepoint.example.edu/api/lti/login",
      scope: expect.stringContaining("result.readonly"),
      [TOOL_SETTINGS]: {
        claims: expect.arrayContaining(["name", "email"]),
        messages: [{ type: "LtiDeepLinkingRequest" }],
      },
    },
  ]);
  expect((await proofFor(lms, lms.addUser("Ida Example", "instructor"))).ticket).toBeTruthy();
  const again = await acceptInvitation(await invite(), lms.registrationQuery, new Date());
  expect(tries, "an update keeps the platform").toContainEqual({ status: "fulfilled", value: again });
});

test("Canvas is asked for its own placement, and its deployment is left to an administrator", async () => {
  const { lms, accept } = await invited("canvas");
  expect(await accept()).toMatchObject({ issuer: lms.issuer, clientId: lms.clientId, deploymentIds: [] });
  expect(lms.registered).toMatchObject([{ [TOOL_SETTINGS]: { messages: [{ placements: ["assignment_selection"] }] } }]);
  await expect(proofFor(lms, lms.addUser("Ida Example", "instructor"))).rejects.toThrow(
    /"7:made-up" is not registered/,
  );
});

test("nothing is taken from a site that was not named, or for another platform's issuer", async () => {
  const [known, unnamed] = [await registeredPlatform("moodle"), await startPlatform("moodle")];
  const { lms, accept } = await invited("moodle", known.url);
  await expect(accept(unnamed.registrationQuery)).rejects.toThrow(/not one of its site addresses/);
  const faults: [object, RegExp][] = [
    [{ registration_endpoint: `${unnamed.url}/register` }, /not one of its site addresses/],
    [{ jwks_uri: `${unnamed.url}/keys` }, /not one of its site addresses/],
    [{ issuer: known.issuer }, /another keyset URL/],
    [{ token_endpoint: undefined }, /no "token_endpoint"/],
    [{ authorization_endpoint: "nonsense" }, /https/],
  ];
  for (const [change, message] of faults) {
    lms.meddle = async (_, proceed): Promise<Answer> => ({
      body: { ...((await proceed()).body as object), ...change },
    });
    await expect(accept()).rejects.toThrow(message);
  }
  lms.meddle = undefined;
  const stale = new URLSearchParams({ ...Object.fromEntries(lms.registrationQuery), registration_token: "stale" });
  await expect(accept(stale)).rejects.toThrow(/refused the registration \(401\)/);
  expect([unnamed.paths, lms.registered]).toEqual([[], []]);
  expect((await accept()).clientId).toBe(lms.clientId);
});

test("an address ends after a week, when it is withdrawn, or with its maker's rights", async () => {
  const { admin, accept } = await invited("moodle");
  await expect(accept(undefined, new Date(Date.now() + 7 * 86_400_000 + 1000))).rejects.toThrow(/expired/);
  await db().update(users).set({ isAdministrator: false }).where(eq(users.id, admin.id));
  await expect(accept()).rejects.toThrow(/expired/);
  await db().update(users).set({ isAdministrator: true }).where(eq(users.id, admin.id));
  for (const { id } of await listInvitations(admin, new Date())) await withdrawInvitation(admin, { invitationId: id });
  await expect(accept()).rejects.toThrow(/expired/);
});
