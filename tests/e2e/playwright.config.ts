import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { defineConfig } from "@playwright/test";

/** Undefined leaves the choice to Playwright, which uses the one that it downloaded. */
function findChromium() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const candidates = ["chromium", "chromium-browser"].flatMap((name) => folders.map((folder) => join(folder, name)));
  return process.env.CHROMIUM_PATH || candidates.find((path) => existsSync(path));
}

export default defineConfig({
  // It lets the tests import server modules.
  tsconfig: join(import.meta.dirname, "tsconfig.playwright.json"),
  testMatch: "*.spec.ts",
  globalSetup: "./global-setup.ts",
  outputDir: "../../test-results/e2e",
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  // These only end a test that hangs. They are generous because a busy machine is no failure.
  timeout: 120_000,
  expect: { timeout: 15_000 },
  use: {
    // Each worker reads this file again, after the global set-up has run.
    baseURL: process.env.E2E_URL,
    launchOptions: { executablePath: findChromium(), args: ["--disable-quic"] },
    // Traces double the time; `--trace on` records one when it is wanted.
    trace: "off",
    screenshot: "only-on-failure",
  },
});
