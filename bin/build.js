// Brings a checkout's dependencies, command line and web application up to date. Does nothing if they are.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ensureBundle } from "./bundle.js";
import { ensureDependencies } from "./dependencies.js";
import { nameExternalsPlainly } from "./externals.js";
import { inTurn } from "./lock.js";
import { exitWithCause, isCheckout, readJson, root } from "./package.js";
import { CHATTER, run } from "./run.js";

const STAMP = ".next/source-hash.json";
const WEB_SOURCES = [
  "app",
  "db",
  "lib",
  "public",
  "bin/externals.js",
  "instrumentation.ts",
  "instrumentation-client.ts",
  "proxy.ts",
  "next.config.js",
  "postcss.config.js",
  "package-lock.json",
  "tsconfig.json",
];
const NOT_IN_THE_BUILD = ["lib/cli", "lib/server/launcher", "db/backup", "db/embedded", "db/migrations"];

/** @type {(path: string) => string[]} */
function filesUnder(path) {
  const absolute = join(root, path);
  if (NOT_IN_THE_BUILD.includes(path) || !existsSync(absolute)) return [];
  if (!statSync(absolute).isDirectory()) return [path];
  return readdirSync(absolute)
    .sort()
    .flatMap((name) => filesUnder(`${path}/${name}`));
}

function hashWebSources() {
  const hash = createHash("sha256");
  for (const path of WEB_SOURCES.flatMap(filesUnder)) {
    const contents = readFileSync(join(root, path));
    hash.update(`${path}\0${contents.length}\0`).update(contents);
  }
  return hash.digest("hex");
}

async function ensureWebBuild() {
  if (readJson(STAMP) === hashWebSources()) return;

  await inTurn(join(root, "dist/build.lock"), async () => {
    const hash = hashWebSources();
    if (readJson(STAMP) === hash) return;

    console.error("Building the web application…");
    rmSync(join(root, STAMP), { force: true });
    const built = await run(process.execPath, ["node_modules/next/dist/bin/next", "build"], {
      stdio: CHATTER,
      // Without a database, a page that tries to bake stored data into the build fails instead.
      env: {
        ...process.env,
        NODE_ENV: "production",
        NEXT_TELEMETRY_DISABLED: "1",
        DATABASE_URL: "",
        BRAKEPOINT_ROOT: root,
      },
    });
    if (!built) process.exit(1);
    nameExternalsPlainly();
    writeFileSync(join(root, STAMP), JSON.stringify(hash));
  });
}

if (isCheckout) await ensureDependencies().then(ensureBundle).then(ensureWebBuild).catch(exitWithCause);
