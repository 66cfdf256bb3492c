import { join } from "node:path";
import { defineConfig } from "vitest/config";

const root = join(import.meta.dirname, "../..");

// Only quick tests with no database, since they are run once for each fault that is tried.
export default defineConfig({
  root,
  resolve: { alias: { "@": root, "server-only": join(root, "node_modules/server-only/empty.js") } },
  test: {
    env: { BRAKEPOINT_ROOT: root },
    isolate: false,
    include: ["tests/{rules,marking}/*.test.ts", "tests/course/grades.test.ts"],
  },
});
