import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { builtFiles } from "@/lib/server/http/built-files";

const folder = mkdtempSync(join(tmpdir(), "brakepoint-built-"));
mkdirSync(join(folder, "static/chunks"), { recursive: true });
for (const name of ["static/chunks/a.js", "static/chunks/gone.js", "static/a.woff2", "server.js"])
  writeFileSync(join(folder, name), `// ${name}`);
const serve = await builtFiles(join(folder, "static"));
rmSync(join(folder, "static/chunks/gone.js"));
const server = createServer(async (request, response) => (await serve(request, response)) || response.end("passed on"));
await once(server.listen(0, "127.0.0.1"), "listening");
afterAll(() => {
  server.close().closeAllConnections();
  rmSync(folder, { recursive: true });
});

const ask = (path: string, init?: RequestInit) =>
  fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}/_next/static/${path}`, init);

test("a script arrives compressed, for the browser to keep", async () => {
  for (const reply of [await ask("chunks/a.js"), await ask("chunks/a.js")]) {
    expect(Object.fromEntries(reply.headers)).toMatchObject({
      "content-encoding": "gzip",
      "content-type": expect.stringContaining("javascript"),
      "cache-control": expect.stringContaining("immutable"),
    });
    expect(await reply.text()).toBe("// static/chunks/a.js");
  }
});

test.each<[string, RequestInit?]>([
  ["a.woff2"],
  ["chunks/gone.js"],
  ["..%2Fserver.js"],
  ["chunks/a.js", { method: "POST" }],
  ["chunks/a.js", { headers: { "accept-encoding": "identity" } }],
])("%s %o is left to the application", async (path, init) => {
  expect(await (await ask(path, init)).text()).toBe("passed on");
});
