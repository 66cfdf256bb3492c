import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { stampPeerAddress } from "@/lib/server/launcher/peer-address";

async function addressSeen(trustProxy: boolean, headers: Record<string, string>) {
  const server = createServer((request, response) => {
    stampPeerAddress(request, trustProxy);
    response.end(request.headers["x-brakepoint-address"]);
  }).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  return (await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}`, { headers })).text();
}

test("a caller cannot choose its address", async () => {
  const claims = { "X-Brakepoint-Address": "192.0.2.1", "X-Forwarded-For": "192.0.2.2" };
  expect(await addressSeen(false, claims)).toBe("127.0.0.1");
});

test.each([
  ["192.0.2.1, 192.0.2.2", "192.0.2.2"],
  ["192.0.2.2:4711", "192.0.2.2"],
  ["2001:db8::1", "2001:db8::1"],
  ["[2001:db8::1]:4711", "2001:db8::1"],
  ["::ffff:192.0.2.2", "192.0.2.2"],
  ["192.0.2.1, unknown", "127.0.0.1"],
  ["", "127.0.0.1"],
])("behind a trusted proxy, x-forwarded-for %j means %s", async (hops, address) => {
  expect(await addressSeen(true, { "x-brakepoint-address": "192.0.2.9", "x-forwarded-for": hops })).toBe(address);
});
