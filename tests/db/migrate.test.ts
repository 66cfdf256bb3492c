import { beforeEach, expect, inject, test } from "vitest";
import { migrate } from "@/db/migrate";
import { createDatabase, query } from "../support/databases";
import { release } from "./release";

const CREATE = "create table pads (radius int)";
const INSERT = "insert into pads values (150)";

let url: string;
beforeEach(async () => {
  url = await createDatabase(inject("serverUrl"));
});

test("an upgrade applies only what is new", async () => {
  await migrate(url, release(CREATE));
  await migrate(url, release(CREATE, INSERT));
  await migrate(url, release(CREATE, INSERT));
  expect(await query(url, "select * from pads")).toEqual([{ radius: 150 }]);
});

test("instances that start together migrate once", async () => {
  const folder = release(CREATE, INSERT);
  await Promise.all(Array.from({ length: 6 }, () => migrate(url, folder)));
  expect(await query(url, "select * from pads")).toEqual([{ radius: 150 }]);
});

test("a schema newer than the code is refused", async () => {
  await migrate(url, release(CREATE, INSERT));
  await expect(migrate(url, release(CREATE))).rejects.toThrow("newer release");
});

test("a migration that fails gives the server's reason, changes nothing and leaves no lock", async () => {
  await expect(migrate(url, release(CREATE, "select 1 / 0"))).rejects.toThrow(
    "Cannot bring the database up to date: division by zero.",
  );
  await migrate(url, release(CREATE, INSERT));
  expect(await query(url, "select * from pads")).toEqual([{ radius: 150 }]);
});

const OTHER = "insert into pads values (1)";

test.each([
  ["stamped between two that were applied", [CREATE, [OTHER, 1005], [INSERT, 1010]], "1005 .* is older than one"],
  ["added last with an older stamp", [CREATE, INSERT, [OTHER, 1005]], "1005 .* is not newer than the one before"],
  ["added with the stamp of the last", [CREATE, INSERT, [OTHER, 1010]], "1010 .* is not newer"],
  ["edited", [CREATE, OTHER, INSERT], "1010 .* was edited"],
  ["taken out", [CREATE, [OTHER, 1020]], "1010 .* does not have"],
])("a migration that was %s is refused, and nothing is applied", async (_, migrations, cause) => {
  await migrate(url, release(CREATE, INSERT));
  await expect(migrate(url, release(...migrations))).rejects.toThrow(new RegExp(cause));
  expect(await query(url, "select * from pads")).toEqual([{ radius: 150 }]);
});

test.each([
  ["\n", "\r\n"],
  ["\r\n", "\n"],
])("line ends that change from %j to %j are no edit", async (first, second) => {
  const file = (end: string) => [`${CREATE};`, "--> statement-breakpoint", INSERT, ""].join(end);
  await migrate(url, release(file(first)));
  await migrate(url, release(file(second), OTHER));
  expect(await query(url, "select * from pads")).toEqual([{ radius: 150 }, { radius: 1 }]);
});
