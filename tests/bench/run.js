// Bundles the benchmark, which is TypeScript, and runs it: node tests/bench/run.js [ROW]…
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build, stop } from "esbuild";
import { root } from "../../bin/package.js";

// As deep as tests/support, which finds the package's root from its own folder.
const outfile = join(root, "dist/bench/main.js");
await build({
  absWorkingDir: root,
  entryPoints: ["tests/bench/main.ts"],
  outfile,
  bundle: true,
  packages: "external",
  alias: { "server-only": "./node_modules/server-only/empty.js" },
  format: "esm",
  platform: "node",
  tsconfigRaw: { compilerOptions: { paths: { "@/*": ["./*"] } } },
}).finally(stop);

process.env.BRAKEPOINT_ROOT = root;
await import(pathToFileURL(outfile).href);
