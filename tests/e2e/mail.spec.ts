import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { launch, setUpLink } from "../support/launcher";
import { PASSWORD } from "../support/made-up";
import { startMailServer } from "../support/mail-server";
import { expect, expectSound, fillAccount, test } from "./support/fixtures";

test("invitations go in the background, only a failure is mailed again, and an address is changed", async ({
  visit,
}) => {
  test.slow();
  const folder = mkdtempSync(join(tmpdir(), "brakepoint-mail-"));
  const mail = await startMailServer();
  const service = await launch({ BRAKEPOINT_DATA: folder, ...mail.settings });
  try {
    await service.ready();
    const page = await visit();
    await page.goto(setUpLink(service));
    await fillAccount(page, "Ada Example", "ada@example.edu");
    await page.getByRole("checkbox").uncheck();
    await page.getByRole("main").getByRole("button").last().click();
    await page.waitForURL((url) => !url.pathname.startsWith("/set-up"));
    await page.goto(`${service.url}/courses/new`);
    await page.getByLabel("Title").fill("Made-up course");
    await page.getByRole("button", { name: "Create the course" }).click();
    await page.waitForURL(/courses\/[\da-f-]{36}/);
    await page.goto(`${/.*courses\/[\da-f-]{36}/.exec(page.url())?.[0]}/people/import`);
    const rows = ["Bo", "Cy", "Di", "Ed"].map((name) => `${name} Example <${name.toLowerCase()}@example.edu>`);
    await page.getByLabel("Or paste rows").fill(rows.join("\n"));
    await page.getByRole("button", { name: "Preview the rows" }).click();
    await page.getByRole("button", { name: "Import", exact: true }).click();
    await page.getByRole("link", { name: "Go on to invite them" }).click();

    mail.refuse = (_, to) => (to.startsWith("bo@") && "550 5.1.1 Unknown") || (to.startsWith("cy@") && "450 Later");
    await page.getByRole("button", { name: "Invite 4 people" }).click();
    await expect(page.getByText("2 of 4 mailed, and 1 waiting.")).toBeVisible({ timeout: 30_000 });
    await expect(page.getByText("The mail server refused the address (550 5.1.1).")).toBeVisible();
    await expectSound(page, "mail-progress");
    mail.refuse = (_, to) => to.startsWith("cy@") && "450 Later";
    await page.getByRole("button", { name: "Resend the 1 that failed" }).click();
    await expect(page.getByText("3 of 4 mailed")).toBeVisible();
    expect(mail.received.map(({ to }) => to).sort()).toEqual(["bo", "di", "ed"].map((name) => `${name}@example.edu`));

    await page.goto(`${service.url}/account`);
    await page.getByLabel("New email address").fill("ada.new@example.edu");
    await page.getByLabel("Your password").fill(PASSWORD);
    await page.getByRole("button", { name: "Mail a link to the new address" }).click();
    await expect(page.getByText("A link to ada.new@example.edu was sent.")).toBeVisible();
    await expectSound(page, "new-address");
    await page.goto(/http\S+/.exec(mail.received.at(-1)?.text ?? "")?.[0] as string);
    await page.getByRole("button", { name: "Confirm as Ada Example" }).click();
    await expect(page.getByText("You sign in as ada.new@example.edu")).toBeVisible();
  } finally {
    await Promise.all([service.stop(), mail.stop()]);
    rmSync(folder, { recursive: true, force: true });
  }
});
