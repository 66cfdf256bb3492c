import cluster from "node:cluster";
import { once } from "node:events";
import { closeDatabase } from "@/db/connection";
import { queryTimeLimit } from "@/db/driver-options";
import { startEmbeddedDatabase } from "@/db/embedded/server";
import { migrate } from "@/db/migrate";
import { StartupError } from "@/db/startup-error";
import { checkProvider } from "@/lib/auth/provider";
import { signInSettings } from "@/lib/auth/sign-in-settings";
import { log, logError } from "@/lib/log/log";
import { SETTINGS_WRONG } from "@/lib/mail/faults";
import { canMail } from "@/lib/mail/send";
import { mailSettings, mailsPerMinute } from "@/lib/mail/settings";
import { addDemoData, DEVELOPER, developmentSettings } from "./development";
import { checkExternalDatabase } from "./external-database";
import { checkAddressIsFree } from "./listen";
import { prepareService } from "./prepare-service";
import { processCount, startWebProcesses } from "./processes";
import { readSettings, type Settings } from "./settings";
import { ensureWebBuild } from "./web-build";
import { checkHealth, startWebServer } from "./web-server";

/** One run of the service: why it is ending, and what it has started so far. */
interface Run {
  /** Aborted with the name of a signal, or with the error that ends the run. */
  ending: AbortController;
  stops: (() => Promise<void>)[];
}

/** Runs the service until it is told to stop, then ends the process. */
export async function start(mode: "production" | "development" = "production"): Promise<never> {
  const run: Run = { ending: new AbortController(), stops: [] };
  // A repeat is ignored, because under npm one Ctrl-C arrives twice.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => run.ending.abort(signal));
  // A closed terminal or pipe must not cut the shutdown short.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

  await (cluster.isWorker ? serveAsWorker(run) : serve(run, mode === "development")).catch((error: unknown) =>
    run.ending.abort(error),
  );

  const { reason } = run.ending.signal;
  const wasAsked = typeof reason === "string";
  // These lines are for whoever runs the command. The console is by now part of the log.
  if (reason instanceof StartupError) process.stderr.write(`brakepoint: ${reason.message}\n`);
  else if (!wasAsked) logError(reason, "The service could not start");
  for (const stop of run.stops.toReversed()) await stop().catch((error) => logError(error, "A stop failed"));
  if (wasAsked && cluster.isPrimary) process.stdout.write("Brakepoint has stopped.\n");
  process.exit(wasAsked ? 0 : 1);
}

async function serve(run: Run, isDevelopment: boolean): Promise<void> {
  const { signal } = run.ending;
  const ended = once(signal, "abort");

  // Whatever can fail quickly comes before the build, which is slow.
  const settings = isDevelopment ? developmentSettings(process.env) : readSettings(process.env);
  const { provider } = signInSettings();
  // These throw if their setting is wrong, which is better now than at first use.
  queryTimeLimit();
  mailsPerMinute();
  const processes = isDevelopment ? 1 : processCount();
  await checkAddressIsFree(settings);
  const warning = provider && (await checkProvider(provider));
  if (warning) log.warn(warning);
  if (canMail() && !mailSettings()) log.warn(SETTINGS_WRONG.problem);
  const databaseUrl = await openDatabase(settings, run);
  // The wait for another instance's migration has no bound, and one that is cut short rolls back.
  await Promise.race([migrate(databaseUrl), ended]);
  if (!isDevelopment) await ensureWebBuild(settings.root, signal);

  process.env.DATABASE_URL = databaseUrl;
  run.stops.push(closeDatabase);
  if (isDevelopment) await addDemoData();
  const { authSecret, setupLink } = await prepareService(settings.publicUrl);
  // The application opens the pool again with its own copy of the driver, whose error classes it recognises.
  await closeDatabase();

  const web = await (processes > 1 ? startWebProcesses(processes, authSecret) : startWebServer(settings, authSecret));
  run.stops.push(web.stop);
  await checkHealth(settings, signal);
  signal.throwIfAborted();
  process.stdout.write(announcement(settings, setupLink));
  await ended;
}

/** The launcher has prepared the database and the build. Node ends a worker at once if its launcher dies. */
async function serveAsWorker(run: Run): Promise<void> {
  const ended = once(run.ending.signal, "abort");
  run.stops.push(closeDatabase);
  const web = await startWebServer(readSettings(process.env), process.env.NEXTAUTH_SECRET as string);
  run.stops.push(web.stop);
  await ended;
}

async function openDatabase(settings: Settings, run: Run): Promise<string> {
  if (settings.databaseUrl) {
    await checkExternalDatabase(settings.databaseUrl);
    return settings.databaseUrl;
  }
  const database = await startEmbeddedDatabase(settings.dataFolder, { report: (news) => log.warn(news) });
  run.stops.push(database.stop);
  return database.url;
}

function announcement(
  { publicUrl, localUrl, databaseUrl, dataFolder, isDevelopment }: Settings,
  setupLink: string | null,
): string {
  const lines = [
    `Brakepoint is ready at ${publicUrl}${publicUrl === localUrl ? "" : ` (listening on ${localUrl})`}`,
    `Its data is in ${databaseUrl ? "the database at DATABASE_URL" : dataFolder}. Ctrl-C stops it.`,
  ];
  if (isDevelopment) lines.push(`Sign in as ${DEVELOPER.email}, with the password "${DEVELOPER.password}".`);
  if (setupLink) {
    const rule = "─".repeat(72);
    lines.push(
      "",
      rule,
      "Open this link to create the first administrator. It works once.",
      "",
      `  ${setupLink}`,
      rule,
    );
  }
  return `\n${lines.join("\n")}\n\n`;
}
