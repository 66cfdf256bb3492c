import postgres from "postgres";
import { notePooler } from "@/db/connection";
import { poolerOptions } from "@/db/driver-options";
import { StartupError } from "@/db/startup-error";

const OLDEST_MAJOR_VERSION = 15;
const PATIENCE_S = 15;

const REASONS: Record<string, string> = {
  ECONNREFUSED: "nothing is listening there",
  ENOTFOUND: "no such host",
  EAI_AGAIN: "no such host",
  CONNECT_TIMEOUT: "it does not answer",
  QUERY_TIMEOUT: "it does not answer",
};

/**
 * Tries the server at DATABASE_URL, and tells the pool if it is behind a pooler. No message repeats that address whole,
 * since it holds a password.
 */
export async function checkExternalDatabase(url: string): Promise<void> {
  const connection = openConnection(url);
  const place = `${connection.options.host.join(",")}:${connection.options.port.join(",")}`;
  try {
    // In a transaction, so that a pooler in statement mode is refused here, in its own words.
    const answer = await connection.begin(
      (tx) => tx`select current_setting('server_version_num')::int / 10000 as version, pg_backend_pid() as pid`,
    );
    const [server] = answer;
    // A pooler greets its client with a process ID that it has made up.
    if (server?.pid !== answer.state.pid) notePooler(url);
    if (server?.version < OLDEST_MAJOR_VERSION) {
      throw new Error(`it is Postgres ${server?.version}, and Brakepoint needs ${OLDEST_MAJOR_VERSION} or later`);
    }
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new StartupError(
      `Cannot use the database at ${place} (DATABASE_URL): ${REASONS[code] ?? (message || code)}.`,
    );
  } finally {
    await connection.end({ timeout: 0 });
  }
}

function openConnection(url: string): postgres.Sql {
  const malformed = new StartupError(
    "DATABASE_URL must look like postgres://user:password@host:5432/database, with any / ? # @ in the password percent-encoded.",
  );
  // A bare / ? or # in a password ends the host early, and part of the password would be shown as the address.
  if (!/^postgres(ql)?:\/\/([^/?#]*@)?[^@]*$/.test(url)) throw malformed;
  try {
    return postgres(url, { ...poolerOptions(PATIENCE_S), max: 1, connect_timeout: 5, onnotice: () => {} });
  } catch (error) {
    const { code, path } = error as NodeJS.ErrnoException;
    throw path ? new StartupError(`DATABASE_URL names the file ${path}, which cannot be read (${code}).`) : malformed;
  }
}
