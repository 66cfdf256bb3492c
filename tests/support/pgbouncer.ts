import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { freePort } from "@/db/embedded/free-port";

/** Debian puts it in /usr/sbin, which an ordinary user's PATH leaves out. */
export const PGBOUNCER = [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin"]
  .map((folder) => join(folder, "pgbouncer"))
  .find((file) => existsSync(file));

/** Runs the real PgBouncer on loopback, in front of the server of `databaseUrl`. Its `url` is of the same database. */
export async function startPgBouncer(databaseUrl: string, mode = "transaction") {
  const url = new URL(databaseUrl);
  const port = await freePort();
  const folder = mkdtempSync(join(tmpdir(), "brakepoint-pgbouncer-"));
  // It refuses to run as root, and the user that it becomes must be able to read its files.
  const asUser = process.getuid?.() === 0 ? ["--user=nobody"] : [];
  if (asUser.length > 0) chmodSync(folder, 0o755);
  writeFileSync(join(folder, "users"), `"${url.username}" "${url.password}"\n`);
  const settings = `[databases]
* = host=${url.hostname} port=${url.port}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_type = scram-sha-256
auth_file = ${join(folder, "users")}
pool_mode = ${mode}
; Fewer than one instance opens, and taken in turn, so that a client keeps meeting another server connection.
default_pool_size = 4
server_round_robin = 1
`;
  writeFileSync(join(folder, "pgbouncer.ini"), settings);

  const child = spawn(PGBOUNCER as string, [...asUser, join(folder, "pgbouncer.ini")]);
  const exited = once(child, "exit");
  let log = "";
  await new Promise<void>((resolve, reject) => {
    child.stderr.on("data", (text) => {
      log += text;
      if (log.includes("process up")) resolve();
    });
    exited.then(() => reject(new Error(`PgBouncer ended early:\n${log}`)), reject);
  });
  url.port = String(port);
  const stop = async () => {
    child.kill("SIGKILL");
    await exited;
    rmSync(folder, { recursive: true, force: true });
  };
  return { url: url.href, stop };
}
