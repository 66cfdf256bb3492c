import { once } from "node:events";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { compressReply } from "@/lib/server/http/compress-reply";

async function ask(
  answer: (response: ServerResponse) => void,
  { path = "/", type = "text/html", takes = "gzip" } = {},
) {
  const server = createServer((request, response) => {
    compressReply(request, response);
    answer(response.setHeader("content-type", type));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  const { port } = server.address() as AddressInfo;
  return fetch(`http://127.0.0.1:${port}${path}`, { headers: { "accept-encoding": takes } });
}

test.each([1, 100_000])("a page of %i pieces arrives whole and compressed", async (pieces) => {
  const reply = await ask((response) => {
    response.statusCode = 404;
    response.setHeader("content-length", 5 * pieces + 2);
    for (let piece = 0; piece < pieces; piece++) response.write(piece % 2 ? "N·m " : Buffer.from("N·m "));
    response.end("μ");
  });
  expect([reply.status, reply.headers.get("content-encoding")]).toEqual([404, "gzip"]);
  expect(await reply.text()).toBe(`${"N·m ".repeat(pieces)}μ`);
});

test.each(["application/json", "text/csv; charset=utf-8"])("so does a reply of %s", async (type) => {
  const reply = await ask((response) => response.end('"μ"'), { path: "/api/anything", type });
  expect([reply.headers.get("content-encoding"), await reply.text()]).toEqual(["gzip", '"μ"']);
});

test("a slow page shows what it has so far", async () => {
  const begun: ServerResponse[] = [];
  const reply = await ask((response) => begun.push(response) && response.write("Comparing…"));
  const text = (reply.body as ReadableStream).pipeThrough(new TextDecoderStream()).getReader();
  expect((await text.read()).value).toBe("Comparing…");
  begun[0].end("Done");
  expect([(await text.read()).value, (await text.read()).done]).toEqual(["Done", true]);
});

test.each([{ type: "image/png" }, { takes: "identity" }, { takes: "br, gzip;q=0" }])(
  "%o is left alone",
  async (request) => {
    const reply = await ask((response) => response.end("plain"), request);
    expect([reply.headers.get("content-encoding"), await reply.text()]).toEqual([null, "plain"]);
  },
);
