import { existsSync } from "node:fs";
import { isIPv6 } from "node:net";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { StartupError } from "@/db/startup-error";

export interface Settings {
  root: string;
  host: string;
  port: number;
  /** Where this machine reaches the server. */
  localUrl: string;
  /** Where people reach it. An origin, with no closing slash. */
  publicUrl: string;
  /** Null for the embedded database. */
  databaseUrl: string | null;
  dataFolder: string;
  trustProxy: boolean;
  /** Under `npm run dev`. */
  isDevelopment?: boolean;
}

type Environment = Record<string, string | undefined>;

const LOOPBACK_WITHIN: Record<string, string> = { "0.0.0.0": "127.0.0.1", "::": "::1" };

/** A variable that is empty counts as not set. */
export function readSettings(env: Environment): Settings {
  const root = env.BRAKEPOINT_ROOT || process.cwd();
  const host = env.HOST || "127.0.0.1";
  const port = readPort(env.PORT || "3000");
  const localUrl = localUrlOf(host, port);
  return {
    root,
    host,
    port,
    localUrl,
    publicUrl: env.BRAKEPOINT_URL ? readPublicUrl(env.BRAKEPOINT_URL) : localUrl,
    databaseUrl: env.DATABASE_URL || null,
    dataFolder: env.BRAKEPOINT_DATA ? resolve(env.BRAKEPOINT_DATA) : defaultDataFolder(root, env),
    trustProxy: readTrustProxy(env.BRAKEPOINT_TRUST_PROXY || "0"),
  };
}

function readPort(text: string): number {
  const port = Number(text);
  if (/^\d+$/.test(text) && port >= 1 && port <= 65535) return port;
  throw new StartupError(`PORT must be a whole number from 1 to 65535, not ${JSON.stringify(text)}.`);
}

function localUrlOf(host: string, port: number): string {
  const name = LOOPBACK_WITHIN[host] ?? host;
  const url = URL.parse(`http://${isIPv6(name) ? `[${name}]` : name}:${port}`);
  if (url && url.href === `${url.origin}/`) return url.origin;
  throw new StartupError(`HOST must be an address of this machine, such as 127.0.0.1, not ${JSON.stringify(host)}.`);
}

function readPublicUrl(text: string): string {
  const url = URL.parse(text);
  if (url && ["http:", "https:"].includes(url.protocol) && url.href === `${url.origin}/`) return url.origin;
  throw new StartupError("BRAKEPOINT_URL must be an address with no path, such as https://brakepoint.example.edu.");
}

function readTrustProxy(text: string): boolean {
  if (text === "0" || text === "1") return text === "1";
  throw new StartupError(`BRAKEPOINT_TRUST_PROXY must be 0 or 1, not ${JSON.stringify(text)}.`);
}

export function isCheckout(root: string): boolean {
  return existsSync(join(root, "lib/cli/main.ts"));
}

function defaultDataFolder(root: string, env: Environment): string {
  if (isCheckout(root)) return join(root, ".data");
  // An installed package's own folder is replaced by every upgrade.
  if (process.platform === "darwin") return join(homedir(), "Library/Application Support/Brakepoint");
  return join(env.XDG_DATA_HOME || join(homedir(), ".local/share"), "brakepoint");
}
