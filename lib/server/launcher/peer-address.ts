import type { IncomingMessage } from "node:http";
import { isIP } from "node:net";

/** Tells the application who is calling, in a header that replaces any the caller sent. */
export function stampPeerAddress(request: IncomingMessage, trustProxy: boolean): void {
  const address = (trustProxy && lastHop(request)) || request.socket.remoteAddress || "unknown";
  // A socket that listens on both families shows an IPv4 caller in IPv6 form.
  request.headers["x-brakepoint-address"] = address.replace(/^::ffff:(?=\d+\.)/i, "");
}

/** The proxy adds the last hop. Everything before it is only the caller's word. */
function lastHop(request: IncomingMessage): string | null {
  const hops = String(request.headers["x-forwarded-for"] ?? "");
  const hop = hops.slice(hops.lastIndexOf(",") + 1).trim();
  // Some proxies add the port: 192.0.2.1:4711 or [2001:db8::1]:4711.
  const address = /^\[(.+)\](?::\d+)?$/.exec(hop)?.[1] ?? /^([\d.]+):\d+$/.exec(hop)?.[1] ?? hop;
  return isIP(address) ? address : null;
}
