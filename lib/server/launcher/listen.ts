import { once } from "node:events";
import { createServer, type Server } from "node:net";
import { StartupError } from "@/db/startup-error";
import type { Settings } from "./settings";

export async function listen(server: Server, { host, port }: Settings): Promise<void> {
  try {
    await once(server.listen(port, host), "listening");
  } catch (cause) {
    throw new StartupError(explain(cause as NodeJS.ErrnoException, host, port), { cause });
  }
}

/** Finds out now, rather than after a build, whether the address can be had. */
export async function checkAddressIsFree(settings: Settings): Promise<void> {
  const probe = createServer((socket) => socket.destroy());
  await listen(probe, settings);
  await once(probe.close(), "close");
}

function explain(error: NodeJS.ErrnoException, host: string, port: number): string {
  switch (error.code) {
    case "EADDRINUSE":
      return `Port ${port} is already in use on ${host}. Stop what uses it, or set PORT to another.`;
    case "EACCES":
      return `This user may not listen on port ${port}. Set PORT to 1024 or above.`;
    case "EADDRNOTAVAIL":
    case "ENOTFOUND":
    case "EAI_AGAIN":
      return `HOST is ${host}, which is not an address of this machine.`;
    default:
      return `Cannot listen on ${host}, port ${port}: ${error.message}`;
  }
}
