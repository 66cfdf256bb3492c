import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Browser, chromium, type Page } from "@playwright/test";
import { closeDatabase } from "@/db/connection";
import browserTests from "../e2e/playwright.config";
import { embeddedServer, launch } from "../support/launcher";
import { Client } from "./client";
import { SESSION_COOKIE, seedClass } from "./seed";

export type Instance = Awaited<ReturnType<Stage["startInstance"]>>;

/** What the rows share. Each piece is set up when a row first asks for it. */
export class Stage {
  private readonly undo: (() => unknown)[] = [];
  private readonly classes = new Map<number, ReturnType<typeof seedClass>>();
  private first?: Promise<Instance>;

  /** The production build on its embedded database, which this process then seeds. */
  service() {
    this.first ??= this.startInstance({}).then((instance) => {
      process.env.DATABASE_URL = embeddedServer(instance.folder).url;
      this.undo.push(closeDatabase);
      return instance;
    });
    return this.first;
  }

  /** A further process on the same database, whose memory no earlier row has grown. */
  async withFreshInstance<Result>(use: (instance: Instance) => Promise<Result>) {
    await this.service();
    const instance = await this.startInstance({ DATABASE_URL: process.env.DATABASE_URL as string });
    return use(instance).finally(instance.stop);
  }

  async classOf(size = 1000) {
    await this.service();
    const seeded = this.classes.get(size) ?? seedClass(size);
    this.classes.set(size, seeded);
    return seeded;
  }

  /** Chromium, signed in, for no longer than it is needed. */
  async withBrowser<Result>({ url }: Instance, cookie: string, use: (page: Page) => Promise<Result>) {
    const browser: Browser = await chromium.launch(browserTests.use?.launchOptions);
    try {
      const context = await browser.newContext({ baseURL: url, viewport: { width: 1280, height: 800 } });
      await context.addCookies([{ url, name: SESSION_COOKIE, value: cookie.slice(SESSION_COOKIE.length + 1) }]);
      const page = await context.newPage();
      page.on("dialog", (dialog) => dialog.accept());
      return await use(page);
    } finally {
      await browser.close();
    }
  }

  async clear() {
    for (const step of this.undo.splice(0).reverse()) await step();
  }

  async startInstance(settings: Record<string, string>) {
    const folder = mkdtempSync(join(tmpdir(), "brakepoint-bench-"));
    const launcher = await launch({
      BRAKEPOINT_PROCESSES: process.env.BRAKEPOINT_PROCESSES ?? "",
      ...settings,
      BRAKEPOINT_DATA: folder,
    });
    const client = new Client(launcher.url);
    const stop = async () => {
      client.close();
      await launcher.stop();
      rmSync(folder, { recursive: true, force: true });
      process.stderr.write(launcher.output.stderr);
      launcher.output.stderr = "";
    };
    this.undo.push(stop);
    await launcher.ready();

    /** Resident megabytes, now or at their highest, as Linux counts them. */
    const memory = (which: "VmRSS" | "VmHWM" = "VmRSS") => {
      const found = new RegExp(`${which}:\\s+(\\d+)`).exec(readFileSync(`/proc/${launcher.pid}/status`, "utf8"));
      assert(found, "The service has ended.");
      return (Number(found[1]) * 1024) / 1e6;
    };
    return { url: launcher.url, folder, client, memory, stop };
  }
}
