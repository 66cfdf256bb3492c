import { once } from "node:events";
import { createServer, get, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { join } from "node:path";
import type { Duplex } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { StartupError } from "@/db/startup-error";
import { captureConsole } from "@/lib/log/console";
import { log, logError } from "@/lib/log/log";
import { scrubPath } from "@/lib/log/scrub";
import { builtFiles } from "../http/built-files";
import { compressReply } from "../http/compress-reply";
import { admitRequest } from "../http/guard";
import { nextOriginSetting } from "../http/internals";
import { listen } from "./listen";
import { stampPeerAddress } from "./peer-address";
import { releaseMemoryAtRest } from "./release-memory";
import type { Settings } from "./settings";

export interface WebServer {
  stop(): Promise<void>;
}

const HEALTH_PATH = "/api/health";
const HEALTH_TRIES = 10;
const DRAIN_MS = 10_000;
/** Longer than the minute for which proxies commonly reuse a connection, so that they never find it closed. */
const KEEP_ALIVE_MS = 65_000;

/** Serves the built application from this process, so no web server can outlive the launcher. */
export async function startWebServer(settings: Settings, authSecret: string): Promise<WebServer> {
  const { isDevelopment = false } = settings;
  // Next.js and React read these as they load.
  Object.assign(process.env, {
    NODE_ENV: isDevelopment ? "development" : "production",
    NEXT_TELEMETRY_DISABLED: "1",
    NEXTAUTH_URL: settings.publicUrl,
    NEXTAUTH_SECRET: authSecret,
    ...nextOriginSetting(settings.localUrl),
  });
  if (!isDevelopment) captureConsole();
  const { default: next } = await import("next");
  const app = next({ dev: isDevelopment, dir: settings.root, hostname: settings.host, port: settings.port });
  await app.prepare();
  const handle = app.getRequestHandler();
  const serveBuiltFile = isDevelopment ? undefined : await builtFiles(join(settings.root, ".next/static"));
  const site = { publicUrl: settings.publicUrl, authSecret, isDevelopment };

  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, async (request, response) => {
    stampPeerAddress(request, settings.trustProxy);
    logIfFailed(request, response);
    try {
      if (!(await admitRequest(request, response, site)) || (await serveBuiltFile?.(request, response))) return;
      if (!isDevelopment) compressReply(request, response);
      await handle(request, response);
    } catch (error) {
      logError(error, "A request failed");
      response.destroy();
    }
  });
  const closeWebSockets = trackWebSockets(server);
  await listen(server, settings);
  if (!isDevelopment) releaseMemoryAtRest();

  return {
    async stop(): Promise<void> {
      closeWebSockets();
      await drain(server);
      await app.close();
    },
  };
}

function logIfFailed({ method, url = "" }: IncomingMessage, response: ServerResponse): void {
  // Whoever polls this already has its answer.
  if (url === HEALTH_PATH) return;
  response.once("finish", () => {
    const status = response.statusCode;
    if (status < 500 && ![403, 413, 429].includes(status)) return;
    log[status < 500 ? "warn" : "error"]({ method, path: scrubPath(url), status }, "A request was not served");
  });
}

/** Tries more than once, since on a busy machine Next.js may still be loading when the first query's time runs out. */
export async function checkHealth({ localUrl }: Settings, stopping: AbortSignal): Promise<void> {
  for (let tries = 1; ; tries++) {
    // Not fetch, which refuses a list of ports that a server behind a proxy is free to use.
    const [response]: IncomingMessage[] = await once(get(localUrl + HEALTH_PATH, { agent: false }), "response");
    response?.resume();
    if (response?.statusCode === 200) return;
    if (response?.statusCode !== 503 || tries === HEALTH_TRIES) {
      throw new StartupError(`The service started, but ${HEALTH_PATH} answers ${response?.statusCode}.`);
    }
    await sleep(500, undefined, { signal: stopping });
  }
}

/** Node never closes an upgraded connection itself, so a page that waits for hot reloads would keep the server from stopping. */
function trackWebSockets(server: Server): () => void {
  const open = new Set<Duplex>();
  server.on("upgrade", (_request, socket) => {
    open.add(socket);
    socket.once("close", () => open.delete(socket));
  });
  return () => {
    for (const socket of open) socket.destroy();
  };
}

/** Takes no new connections, and gives the requests under way time to finish. */
async function drain(server: Server): Promise<void> {
  const sweep = setInterval(() => server.closeIdleConnections(), 50);
  const deadline = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
  await once(server.close(), "close");
  clearInterval(sweep);
  clearTimeout(deadline);
}
