import { once } from "node:events";
import { createServer, request } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer, text } from "node:stream/consumers";
import { encode } from "next-auth/jwt";
import { expect, onTestFinished, test } from "vitest";
import { admitRequest } from "@/lib/server/http/guard";
import { contentSecurityPolicy } from "@/lib/server/http/security-headers";
import { TokenBuckets } from "@/lib/server/http/token-buckets";

const PUBLIC = "https://brakepoint.example.edu";
const ELSEWHERE = "https://elsewhere.example";
const [KB, MB] = [1024, 1024 * 1024];
const authSecret = "made-up secret";
const cookie = `a=b; __Secure-next-auth.session-token=${await encode({ token: { sub: "1" }, secret: authSecret })}`;

/** Sends one request through the guard to an application that sets a cookie and counts the body. */
async function send(path: string, { method = "POST", headers = {}, body = 0, publicUrl = PUBLIC, ends = true } = {}) {
  let reached: number | undefined;
  const server = createServer(async (incoming, response) => {
    if (!(await admitRequest(incoming, response, { publicUrl, authSecret }))) return;
    reached = (await buffer(incoming).catch(() => undefined))?.length;
    if (!response.headersSent) response.setHeader("set-cookie", ["view=1; HttpOnly", "kept=1; Secure"]).end();
  }).listen(0, "127.0.0.1");
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, "listening");
  const outgoing = request({ host: "127.0.0.1", port: (server.address() as AddressInfo).port, path, method, headers });
  outgoing.on("error", () => {});
  if (ends) outgoing.end(Buffer.alloc(body));
  else outgoing.flushHeaders();
  const [response] = await once(outgoing, "response");
  return { status: response.statusCode, headers: response.headers, text: await text(response), reached };
}

test.each([
  [200, {}],
  [200, { origin: PUBLIC, "sec-fetch-site": "same-origin" }],
  [200, { origin: "https://alias.example.edu", host: "alias.example.edu" }],
  [403, { origin: ELSEWHERE }],
  [403, { origin: "null" }],
  [403, { origin: `${PUBLIC}.elsewhere.example` }],
  [403, { origin: "http://brakepoint.example.edu", host: "brakepoint.example.edu" }],
  [403, { "sec-fetch-site": "cross-site" }],
  [403, { "sec-fetch-site": "same-site" }],
])("a write gets %i with %j", async (status, headers) => {
  for (const method of ["POST", "PUT", "PATCH"]) {
    expect(await send("/api/x", { method, headers })).toMatchObject({
      status,
      reached: status === 200 ? 0 : undefined,
    });
  }
});

test("another site may link to a page, and post only to what verifies a token", async () => {
  const headers = { origin: ELSEWHERE, "sec-fetch-site": "cross-site" };
  expect((await send("/courses/1", { method: "GET", headers })).status).toBe(200);
  expect((await send("/api/lti/launch", { headers })).status).toBe(200);
  expect((await send("/api/lti/launch", { headers: { ...headers, "next-action": "1" } })).status).toBe(403);
  for (const path of ["/api/lti/../auth/signout", "/api/lti/%2e%2e/x", "/api/ltix", "//x/api/lti/", "/x?/api/lti/"]) {
    expect((await send(path, { headers })).status, path).toBe(403);
  }
});

test.each([
  ["/api/auth/callback/credentials", {}, 256 * KB],
  ["/api/variants/1/draft", { cookie }, 256 * KB],
  ["/courses/1/people", {}, 256 * KB],
  ["/courses/1/people", { cookie: `${cookie}x` }, 256 * KB],
  ["/courses/1/people", { cookie }, 16 * MB],
  ["/api/courses/1/roster", { cookie }, 16 * MB],
])("the limit on size at %s (case %#)", async (path, signIn, limit) => {
  for (const headers of [signIn, { ...signIn, "transfer-encoding": "chunked" }]) {
    expect(await send(path, { headers, body: limit })).toMatchObject({ status: 200, reached: limit });
    expect(await send(path, { headers, body: limit + 1 })).toMatchObject({ status: 413, reached: undefined });
  }
});

test("a body that is declared too large is refused before any of it is sent", async () => {
  const { text } = await send("/sign-in", { headers: { "content-length": 500 * MB }, ends: false });
  expect(JSON.parse(text)).toEqual({ code: "invalid", error: "This request is at most 256 kB." });
  const zip = await send("/api/courses/1/templates", { headers: { cookie, "content-length": 51 * MB }, ends: false });
  expect(zip.text).toContain("at most 50 MB");
});

test("behind TLS, and only there, cookies are secure and the browser is told to keep to it", async () => {
  expect((await send("/")).headers).toMatchObject({
    "set-cookie": ["view=1; HttpOnly; Secure", "kept=1; Secure"],
    "strict-transport-security": "max-age=31536000",
  });
  const { headers } = await send("/", { publicUrl: "http://127.0.0.1:3000" });
  expect(headers["set-cookie"][0]).toBe("view=1; HttpOnly");
  expect(headers).not.toHaveProperty("strict-transport-security");
});

test("each reply has a nonce of its own, and only plain origins may frame it", async () => {
  const [one, two] = [await send("/"), await send("/")].map(({ headers }) => headers["content-security-policy"]);
  expect(one).not.toBe(two);
  expect(one).toMatch(/frame-ancestors 'none'$/);
  expect(contentSecurityPolicy("n", ["https://lms.example.edu", "*", "https://x; script-src *"])).toMatch(
    /; frame-ancestors https:\/\/lms\.example\.edu$/,
  );
});

test("a bucket gives its burst, then its rate, to each caller apart", () => {
  const buckets = new TokenBuckets({ burst: 3, perSecond: 2 });
  const taken = (caller: string, ms: number) => [1, 2, 3, 4, 5].filter(() => buckets.take(caller, new Date(ms))).length;
  expect([taken("a", 0), taken("b", 0), taken("a", 1000), taken("a", 0), taken("a", 1000), taken("a", 9e6)]).toEqual([
    3, 3, 2, 0, 0, 3,
  ]);
});
