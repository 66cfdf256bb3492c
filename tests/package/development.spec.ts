import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { launch, ROOT } from "../support/launcher";

test.skip(!process.env.ALL_INSTALLS, "Set ALL_INSTALLS=1 to run this.");

test("npm run dev serves the demo course from a fresh clone, and shows an edit with no reload", async ({ page }) => {
  const clone = mkdtempSync(join(tmpdir(), "brakepoint-dev-"));
  execFileSync("git", ["clone", "--quiet", ROOT, clone]);
  const service = await launch({ BRAKEPOINT_DATA: "" }, { command: ["npm", "run", "dev"], cwd: clone });
  const compiled = expect.configure({ timeout: 120_000 });
  try {
    await service.ready();
    const [, email, password] = /Sign in as (\S+), with the password "(.+)"/.exec(service.output.stdout) ?? [];
    await page.goto(service.url, { waitUntil: "networkidle" });
    await page.getByLabel("Email").fill(email);
    await page.getByLabel("Password").fill(password);
    await page.getByRole("button", { name: "Sign in" }).click();
    await compiled(page.getByText("Demo: Machine Design")).toBeVisible();

    const file = join(clone, "app/page.tsx");
    const source = readFileSync(file, "utf8");
    writeFileSync(file, source.replace('title="Your courses"', 'title="An edited heading"'));
    await compiled(page.getByRole("heading", { name: "An edited heading" })).toBeVisible();
    writeFileSync(file, source);
    expect(execFileSync("git", ["status", "--short"], { cwd: clone, encoding: "utf8" })).toBe("");
  } finally {
    await service.stop();
    rmSync(clone, { recursive: true, force: true });
  }
});
