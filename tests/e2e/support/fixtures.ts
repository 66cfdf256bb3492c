import { join } from "node:path";
import AxeBuilder from "@axe-core/playwright";
import { type BrowserContext, test as base, expect, type Page } from "@playwright/test";
import { closeDatabase } from "@/db/connection";
import { PASSWORD } from "../../support/made-up";

export { expect };

export const PHONE = { width: 360, height: 740 };
export const WIDE = { width: 1280, height: 800 };

/** The rules whose outcome can change with width or colour. Axe is slow, so only these are run twice. */
const RULES_OF_LOOKS = [
  "color-contrast",
  "link-in-text-block",
  "scrollable-region-focusable",
  "link-name",
  "button-name",
  "label",
];

interface Fixtures {
  /** A browser of its own, signed in as `person` if one is given. It accepts every confirmation. */
  visit(person?: { email: string }, viewport?: typeof PHONE): Promise<Page>;
}

export const test = base.extend<Fixtures, { database: undefined }>({
  // Lets specs make their people and courses through tests/support/made-up.ts.
  database: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      process.env.DATABASE_URL = process.env.E2E_DATABASE_URL;
      await use(undefined);
      await closeDatabase();
    },
    { scope: "worker", auto: true },
  ],
  visit: async ({ browser }, use) => {
    const contexts: BrowserContext[] = [];
    const errors: string[] = [];
    await use(async (person, viewport = WIDE) => {
      const context = await browser.newContext({ viewport });
      contexts.push(context);
      if (person) {
        const { csrfToken } = await (await context.request.get("/api/auth/csrf")).json();
        const form = { csrfToken, email: person.email, password: PASSWORD, json: "true" };
        await expect(await context.request.post("/api/auth/callback/credentials", { form })).toBeOK();
      }
      const page = await context.newPage();
      page.on("dialog", (dialog) => dialog.accept());
      page.on("pageerror", (error) => errors.push(`${page.url()}: ${error.message}`));
      return page;
    });
    for (const context of contexts) await context.close();
    expect(errors).toEqual([]);
  },
});

/** The page passes axe, light and dark, and fits a phone. With SCREENSHOTS set to a folder, it is also pictured there. */
export async function expectSound(page: Page, name: string) {
  const viewport = page.viewportSize() ?? WIDE;
  for (const [size, colorScheme] of [
    [WIDE, "light"],
    [PHONE, "dark"],
  ] as const) {
    await page.setViewportSize(size);
    await page.emulateMedia({ colorScheme });
    if (process.env.SCREENSHOTS) {
      const fullPage = (await page.getByRole("dialog").count()) === 0;
      await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}-${size.width}.png`), fullPage });
    }
    const axe = new AxeBuilder({ page }).setLegacyMode();
    const { violations } = await (size === WIDE ? axe : axe.withRules(RULES_OF_LOOKS)).analyze();
    const found = violations.map(
      ({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 120)).join(" | ")}`,
    );
    expect(found, `axe on ${name} at ${size.width} px`).toEqual([]);
    const width = await page.evaluate(() => document.documentElement.scrollWidth);
    expect(width, `the width of ${name}`).toBeLessThanOrEqual(size.width);
  }
  await page.setViewportSize(viewport);
  await page.emulateMedia({ colorScheme: "light" });
}

/** Accepts the dry run of an edit. */
export async function confirmDryRun(page: Page) {
  await page.getByRole("dialog", { name: "Dry run" }).getByRole("button", { name: "Confirm and save" }).click();
}

export async function fillAccount(page: Page, name: string, email: string) {
  await page.getByLabel("Full name").fill(name);
  await page.getByLabel("Email address").fill(email);
  await page.getByLabel("Choose a password").fill(PASSWORD);
}

export async function signIn(page: Page, email: string, password = PASSWORD) {
  await page.getByLabel("Email address").fill(email);
  await page.getByLabel("Password").fill(password);
  await page.getByRole("button", { name: "Sign in", exact: true }).click();
}
