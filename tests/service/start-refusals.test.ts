import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { expect, inject, onTestFinished, test } from "vitest";
import { freePort } from "@/db/embedded/free-port";
import { createDatabase, MIGRATED, query } from "../support/databases";
import { launch } from "../support/launcher";
import { temporaryFolder } from "../support/temporary-folder";

/** Starts the service, which must give one line and no other output (so no build), and exit with status 1. */
async function refusal(settings: Record<string, string>) {
  const launcher = await launch({ BRAKEPOINT_DATA: temporaryFolder(), ...settings });
  onTestFinished(() => void launcher.stop());
  expect(await launcher.exited).toBe(1);
  expect(launcher.output).toEqual({ stdout: "", stderr: expect.stringMatching(/^brakepoint: .+\n$/) });
  return launcher.output.stderr;
}

test("a port in use", async () => {
  const other = createServer().listen(0, "127.0.0.1");
  onTestFinished(() => void other.close());
  await once(other, "listening");
  const { port } = other.address() as AddressInfo;
  expect(await refusal({ PORT: String(port) })).toContain(`Port ${port} is already in use`);
});

test("a PORT that is no port", async () => {
  expect(await refusal({ PORT: "80a" })).toContain('PORT must be a whole number from 1 to 65535, not "80a"');
});

test("single sign-on that is half set up", async () => {
  expect(await refusal({ OIDC_CLIENT_ID: "brakepoint" })).toContain("Single sign-on needs OIDC_ISSUER");
});

test("a data folder that cannot be written", async () => {
  // Modes do not stop root, but a file in the way stops everyone.
  const file = join(temporaryFolder(), "file");
  writeFileSync(file, "");
  expect(await refusal({ BRAKEPOINT_DATA: join(file, "data") })).toContain(`Cannot write to the data folder ${file}`);
});

test("a database that cannot be reached", async () => {
  const place = `127.0.0.1:${await freePort()}`;
  const cause = await refusal({ DATABASE_URL: `postgres://asha:hunter2@${place}/marks` });
  expect(cause).toContain(`${place} (DATABASE_URL): nothing is listening there`);
  expect(cause).not.toContain("hunter2");
});

test("a wrong password", async () => {
  const url = new URL(inject("serverUrl"));
  url.password = "hunter2";
  const cause = await refusal({ DATABASE_URL: url.href });
  expect(cause).toContain("password authentication failed");
  expect(cause).not.toContain("hunter2");
});

test.each(["hunter2", "postgres://asha:hunter2/x@SERVER/marks", "mysql://asha:hunter2@SERVER/marks"])(
  "the malformed DATABASE_URL %s",
  async (url) => {
    const cause = await refusal({ DATABASE_URL: url.replace("SERVER", new URL(inject("serverUrl")).host) });
    expect(cause).toContain("DATABASE_URL must look like");
    expect(cause).not.toContain("hunter2");
  },
);

test("a database from a newer release", async () => {
  const url = await createDatabase(inject("serverUrl"), { copyOf: MIGRATED });
  await query(url, "insert into drizzle.__drizzle_migrations (hash, created_at) values ('', 9e15)");
  expect(await refusal({ DATABASE_URL: url })).toContain("newer release");
});

test.each(["LATIN1", "SQL_ASCII"])("a database in %s", async (encoding) => {
  const name = encoding.toLowerCase();
  const locale = "locale_provider libc locale 'C'";
  await query(inject("serverUrl"), `create database ${name} template template0 encoding '${encoding}' ${locale}`);
  const url = new URL(`/${name}`, inject("serverUrl")).href;
  expect(await refusal({ DATABASE_URL: url })).toContain(`encoding is ${encoding}, and Brakepoint needs UTF8`);
  expect(await query(url, "select from pg_tables where schemaname in ('public', 'drizzle')")).toEqual([]);
});
