import { execFile, type SpawnOptions, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { freePort } from "@/db/embedded/free-port";

export const ROOT = join(import.meta.dirname, "../..");
export const BRAKEPOINT = join(ROOT, "bin/brakepoint.js");

/** Blank, so that a test never takes on the settings of whoever runs it. */
const NO_SETTINGS = {
  DATABASE_URL: "",
  HOST: "",
  BRAKEPOINT_PROCESSES: "",
  BRAKEPOINT_URL: "",
  BRAKEPOINT_TRUST_PROXY: "",
  SMTP_URL: "",
  MAIL_PER_MINUTE: "",
  BRAKEPOINT_QUERY_SECONDS: "",
  OIDC_TRUSTED_DOMAINS: "",
  OIDC_ISSUER: "",
  OIDC_CLIENT_ID: "",
  OIDC_CLIENT_SECRET: "",
  OIDC_NAME: "",
  BRAKEPOINT_PASSWORDS: "",
  // Playwright sets this, and with NO_COLOR Node would warn of it.
  FORCE_COLOR: undefined,
};

export type Launcher = Awaited<ReturnType<typeof launch>>;
export type LaunchSettings = { BRAKEPOINT_DATA: string } & Record<string, string>;
export type LaunchOptions = SpawnOptions & { command?: [string, ...string[]] };

/** Runs the real `brakepoint start`, on a free port unless the settings name one. */
export async function launch(settings: LaunchSettings, { command, ...options }: LaunchOptions = {}) {
  const env = { ...process.env, ...NO_SETTINGS, PORT: String(await freePort()), ...settings };
  const [program, ...args] = command ?? [process.execPath, BRAKEPOINT, "start"];
  const child = spawn(program, args, { cwd: ROOT, ...options, env, stdio: ["ignore", "pipe", "pipe"] });

  const output = { stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (text) => (output.stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text) => (output.stderr += text));
  const exited = once(child, "close").then(([status]) => status as number | null);

  const ready = () =>
    new Promise<void>((resolve, reject) => {
      const check = () => output.stdout.includes("Brakepoint is ready") && resolve();
      check();
      child.stdout.on("data", check);
      exited.then(() => reject(new Error(`The launcher ended early:\n${output.stderr}`)), reject);
    });
  const stop = (signal: NodeJS.Signals = "SIGTERM") => {
    child.kill(signal);
    return exited;
  };
  return { url: `http://127.0.0.1:${env.PORT}`, pid: child.pid as number, output, exited, ready, stop };
}

/** Runs any other command of the real command line. */
export function runCommand(args: string[], settings: Record<string, string>) {
  const env = { ...process.env, ...NO_SETTINGS, ...settings };
  return new Promise<{ status: number; stdout: string; stderr: string }>((resolve) => {
    execFile(process.execPath, [BRAKEPOINT, ...args], { env }, (error, stdout, stderr) =>
      resolve({ status: error ? Number(error.code) : 0, stdout, stderr }),
    );
  });
}

export function setUpLink({ output }: Launcher) {
  return /^ {2}(http\S+)$/m.exec(output.stdout)?.[1] ?? "";
}

/** The embedded Postgres that is running on a data folder. */
export function embeddedServer(dataFolder: string) {
  const read = (name: string) => readFileSync(join(dataFolder, "database", name), "utf8");
  const [pid, , , port] = read("postmaster.pid").split("\n");
  return { pid: Number(pid), url: `postgres://brakepoint:${read("brakepoint-password")}@127.0.0.1:${port}/postgres` };
}
