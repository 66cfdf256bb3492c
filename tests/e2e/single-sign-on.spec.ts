import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { OAuth2Server } from "oauth2-mock-server";
import { query } from "../support/databases";
import { embeddedServer, type Launcher, launch, setUpLink } from "../support/launcher";
import { expect, expectSound, fillAccount, test } from "./support/fixtures";

const provider = new OAuth2Server();
let folder: string;
let service: Launcher;
/** What the provider says in its ID token, and what it adds when it is asked for more. */
let person: { token: { sub: string; nonce?: string }; more: object };

async function startService(settings: Record<string, string>) {
  const oidc = { OIDC_ISSUER: provider.issuer.url as string, OIDC_CLIENT_ID: "brakepoint", OIDC_NAME: "Example ID" };
  service = await launch({ BRAKEPOINT_DATA: folder, ...oidc, ...settings });
  await service.ready();
}

async function continueAs(page: Page, sub: string, more: object, token = {}) {
  person = { token: { sub, ...token }, more };
  page.setDefaultTimeout(20_000);
  await page.getByRole("button", { name: /(Continue with|Connect) Example ID/ }).click();
}

test.beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), "brakepoint-sso-"));
  await provider.issuer.keys.generate("RS256");
  await provider.start(0, "127.0.0.1");
  provider.service.on("beforeTokenSigning", ({ payload }) => Object.assign(payload, person.token));
  provider.service.on("beforeUserinfo", (reply) => Object.assign(reply.body, { sub: person.token.sub }, person.more));
});

test.afterAll(async () => {
  await Promise.all([service?.stop(), provider.stop()]);
  rmSync(folder, { recursive: true, force: true });
});

test("single sign-on sets up the service and joins a course, without passwords and beside them", async ({ visit }) => {
  await startService({ BRAKEPOINT_PASSWORDS: "0", OIDC_CLIENT_SECRET: "made-up secret" });
  const admin = await visit();
  await admin.goto(setUpLink(service));
  await expect(admin.locator("input[type=password]")).toHaveCount(0);
  const asked = admin.waitForRequest("**/authorize?*");
  await continueAs(admin, "ada", { name: "Ada Example" });
  expect(Object.fromEntries(new URL((await asked).url()).searchParams)).toMatchObject({
    code_challenge_method: "S256",
    ...Object.fromEntries(["code_challenge", "state", "nonce"].map((name) => [name, expect.stringMatching(/.{20}/)])),
  });
  await admin.getByRole("button", { name: "Make Ada Example the administrator" }).click();
  await expect(admin).toHaveURL(/\/courses\//);
  const database = embeddedServer(folder).url;
  await query(database, "update courses set join_code = 'made-up', is_demo = false");

  const student = await visit();
  await student.goto(`${service.url}/join/made-up`);
  await expect(student.locator("input[type=password]")).toHaveCount(0);
  await continueAs(student, "asha", {}, { nonce: "another request's" });
  await expect(student.getByRole("main").getByRole("alert")).toContainText("did not work");
  await continueAs(student, "asha", { name: "Asha Example" }, { email: "asha@example.edu", xms_edov: true });
  await student.getByRole("button", { name: "Join as Asha Example" }).click();
  await expect(student).toHaveURL(/\/courses\//);

  expect(await query(database, "select email from users where email_verified")).toEqual([
    { email: "asha@example.edu" },
  ]);

  // With passwords, a public client, and a provider that verifies no address.
  await service.stop();
  expect(service.output.stderr).toContain("nonce mismatch");
  expect(service.output.stderr).not.toContain("made-up secret");
  await startService({});
  const bo = await visit();
  await bo.goto(`${service.url}/join/made-up`);
  await expectSound(bo, "sso-join");
  await fillAccount(bo, "Bo Example", "bo@example.edu");
  await bo.getByRole("button", { name: "Create an account and join" }).click();
  await expect(bo).toHaveURL(/\/courses\//);
  const elsewhere = await visit();
  await elsewhere.goto(`${service.url}/sign-in`);
  await continueAs(elsewhere, "bo", { name: "B. Example" });
  await expect(elsewhere.getByRole("banner")).toContainText("B. Example");
  await bo.goto(`${service.url}/account`);
  await continueAs(bo, "bo", { name: "B. Example" });
  await expect(bo.getByText("You can sign in with Example ID.")).toBeVisible();
  await expectSound(bo, "sso-account");
  await bo.context().clearCookies();
  await bo.goto(`${service.url}/sign-in`);
  await continueAs(bo, "bo", { name: "B. Example" });
  await expect(bo.getByRole("banner")).toContainText("Bo Example");
});
