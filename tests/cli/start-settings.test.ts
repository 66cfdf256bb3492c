import { join } from "node:path";
import { expect, test } from "vitest";
import { readSettings } from "@/lib/server/launcher/settings";
import { ROOT } from "../support/launcher";
import { temporaryFolder } from "../support/temporary-folder";

test("a checkout serves on loopback and keeps its data beside the sources", () => {
  expect(readSettings({ BRAKEPOINT_ROOT: ROOT, PORT: "" })).toMatchObject({
    publicUrl: "http://127.0.0.1:3000",
    databaseUrl: null,
    dataFolder: join(ROOT, ".data"),
    trustProxy: false,
  });
});

test("an installed package keeps its data outside itself", () => {
  const root = temporaryFolder();
  expect(readSettings({ BRAKEPOINT_ROOT: root }).dataFolder).not.toContain(root);
});

test.each([
  ["0.0.0.0", "http://127.0.0.1:3000"],
  ["::", "http://[::1]:3000"],
  ["localhost", "http://localhost:3000"],
])("HOST=%s is reached at %s", (HOST, localUrl) => {
  expect(readSettings({ HOST }).localUrl).toBe(localUrl);
});

test.each([
  ["PORT", "0"],
  ["PORT", "65536"],
  ["PORT", "3e3"],
  ["HOST", "http://localhost"],
  ["BRAKEPOINT_URL", "brakepoint.example.edu"],
  ["BRAKEPOINT_URL", "https://example.edu/brakepoint"],
  ["BRAKEPOINT_TRUST_PROXY", "yes"],
])("%s=%s is refused by name", (name, value) => {
  expect(() => readSettings({ [name]: value })).toThrow(`${name} must be`);
});
