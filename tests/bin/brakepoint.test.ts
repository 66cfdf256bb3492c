import { execFile } from "node:child_process";
import { cpSync, mkdirSync, rmSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { beforeEach, expect, test } from "vitest";
import { ROOT } from "../support/launcher";
import { temporaryFolder } from "../support/temporary-folder";

let checkout: string;

function write(path: string, contents: string | object) {
  mkdirSync(dirname(join(checkout, path)), { recursive: true });
  writeFileSync(join(checkout, path), typeof contents === "string" ? contents : JSON.stringify(contents));
}

const brakepoint = () => promisify(execFile)(process.execPath, [join(checkout, "bin/brakepoint.js")]);
const bundledAt = () => statSync(join(checkout, "dist/cli/manifest.json")).mtimeMs;

// The real bin/ in a miniature checkout, whose one dependency npm can install without a network.
beforeEach(() => {
  checkout = temporaryFolder();
  cpSync(join(ROOT, "bin"), join(checkout, "bin"), { recursive: true });
  cpSync(join(ROOT, "tsconfig.json"), join(checkout, "tsconfig.json"));
  // Found from bin/, and out of the way of npm.
  mkdirSync(join(checkout, "bin/node_modules"));
  symlinkSync(join(ROOT, "node_modules/esbuild"), join(checkout, "bin/node_modules/esbuild"));

  const devDependencies = { tool: "file:tool" };
  write(".npmrc", "offline=true\naudit=false\nfund=false\nupdate-notifier=false\nomit=dev");
  write("package.json", { type: "module", devDependencies });
  write("tool/package.json", { name: "tool", version: "1.0.0" });
  write("tool/index.js", "exports.word = 'band';");
  write("package-lock.json", {
    lockfileVersion: 3,
    packages: {
      "": { devDependencies },
      "node_modules/tool": { resolved: "tool", link: true },
      tool: { version: "1.0.0", dev: true },
    },
  });
  write("lib/cli/main.ts", 'console.log((await import("@/lib/word")).word); export {};');
  write("lib/word.ts", 'export { word } from "tool";');
});

test("the first run installs, talking only on standard error, and the second has nothing to do", async () => {
  expect(await brakepoint()).toEqual({ stdout: "band\n", stderr: expect.stringContaining("Installing") });
  const first = bundledAt();
  expect(await brakepoint()).toEqual({ stdout: "band\n", stderr: "" });
  expect(bundledAt()).toBe(first);
});

test("an install by hand counts", async () => {
  await promisify(execFile)("npm", ["install", "--include=dev"], { cwd: checkout });
  expect(await brakepoint()).toEqual({ stdout: "band\n", stderr: "" });
});

test("a package that is added to the lock file is installed", async () => {
  await brakepoint();
  write("extra/package.json", { name: "extra", version: "1.0.0" });
  await promisify(execFile)("npm", ["install", "--package-lock-only", "./extra"], { cwd: checkout });
  await brakepoint();
  expect(statSync(join(checkout, "node_modules/extra")).isDirectory()).toBe(true);
});

test("an edit shows in the next run", async () => {
  await brakepoint();
  write("lib/word.ts", 'export const word = "shoe";');
  expect((await brakepoint()).stdout).toBe("shoe\n");
});

test("first runs that begin together install once, and all work", async () => {
  const runs = await Promise.all([brakepoint(), brakepoint(), brakepoint()]);
  expect(runs.map((run) => run.stdout)).toEqual(["band\n", "band\n", "band\n"]);
  expect(runs.filter((run) => run.stderr.includes("Installing"))).toHaveLength(1);
});

test("without sources it only runs, and knows its root", async () => {
  write("lib/cli/main.ts", "console.log(process.env.BRAKEPOINT_ROOT);");
  await brakepoint();
  for (const path of ["lib", "node_modules", "package-lock.json"]) rmSync(join(checkout, path), { recursive: true });
  expect(await brakepoint()).toEqual({ stdout: `${checkout}\n`, stderr: "" });
});

test("the service's way to run a command neither installs nor builds", async () => {
  await brakepoint();
  write("lib/word.ts", 'export const word = "shoe";');
  rmSync(join(checkout, "node_modules"), { recursive: true });
  const run = await promisify(execFile)(process.execPath, [join(checkout, "bin/run-built.js")]);
  expect(run).toEqual({ stdout: "band\n", stderr: "" });
});
