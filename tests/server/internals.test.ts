import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, request } from "node:http";
import { createRequire } from "node:module";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { filterBody, nextOriginSetting } from "@/lib/server/http/internals";

test("Node passes a body through the filter", async () => {
  const server = createServer(async (incoming, response) => {
    filterBody(incoming, (chunk) => String(chunk) !== "left out");
    response.end(await text(incoming));
  }).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  const sent = request({ host: "127.0.0.1", port: server.address().port, method: "POST", agent: false });
  for (const piece of ["kept", "left out", " too"]) sent.write(piece);
  const [reply] = await once(sent.end(), "response");
  expect(await text(reply)).toBe("kept too");
});

test("Next.js still reads the setting for its own origin after a server action", () => {
  const handler = createRequire(import.meta.url).resolve("next/dist/server/app-render/action-handler.js");
  const [name] = Object.keys(nextOriginSetting("http://127.0.0.1:3000"));
  expect(readFileSync(handler, "utf8")).toContain(`process.env.${name}`);
});
