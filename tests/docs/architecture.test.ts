import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";

const ROOT = join(import.meta.dirname, "../..");
const read = (path: string) => readFileSync(join(ROOT, path), "utf8");
const page = read("docs/architecture.md");
const foldersIn = (folder: string) =>
  readdirSync(join(ROOT, folder), { withFileTypes: true }).map(({ name }) => `${folder}${name}/`);

/** In the order of the page's tables. */
const listed = [...page.matchAll(/^\| (`.*?) \|/gm)].flatMap(([, cell]) =>
  [...cell.matchAll(/`(.+?\/)`/g)].map(([, folder]) => folder),
);
const inCourse = listed.filter((folder) => /^lib\/course\/./.test(folder));
const folders = listed.filter((folder) => !inCourse.includes(folder));

const files = folders
  .flatMap((folder) => readdirSync(join(ROOT, folder), { recursive: true }).map((name) => folder + name))
  .filter((file) => /\.(tsx?|js)$/.test(file));
const imports = files.flatMap((file) =>
  [...read(file).matchAll(/(?:from |import\()"(@\/|\.)([^"]+)"/g)].map(([, start, rest]) => ({
    file,
    imported: start === "." ? join(dirname(file), start + rest) : rest,
  })),
);

test("the architecture page lists the folders that there are", () => {
  expect(folders.toSorted()).toEqual(["app/", "bin/", "db/", ...foldersIn("lib/")].toSorted());
  expect(inCourse.toSorted()).toEqual(foldersIn("lib/course/").toSorted());
});

test.each([
  ["folders", folders],
  ["use cases", inCourse],
])("imports point down its table of %s, so there is no cycle", (_, order) => {
  const placeOf = (path: string) => order.findIndex((folder) => path.startsWith(folder));
  const within = imports.filter(({ file, imported }) => placeOf(file) >= 0 && placeOf(imported) >= 0);
  expect(within.length).toBeGreaterThan(order.length);
  expect(within.filter(({ file, imported }) => placeOf(imported) < placeOf(file))).toEqual([]);
});

test("a module that queries the database says that it is for the server only", () => {
  const querying = files.filter(
    (file) => /^(lib\/(course|auth|lti)|db\/queries)\//.test(file) && /^import \{[^;]*"drizzle-orm"/m.test(read(file)),
  );
  expect(querying.length).toBeGreaterThan(0);
  expect(querying.filter((file) => !read(file).includes('import "server-only";'))).toEqual([]);
});

test("the diagram names every table, and no other", () => {
  const schema = readdirSync(join(ROOT, "db/schema")).map((name) => read(`db/schema/${name}`));
  const tables = [...schema.join("").matchAll(/pgTable\(\s*"(\w+)"/g)].map(([, name]) => name);
  const diagrams = [...page.matchAll(/```mermaid\n(.*?)```/gs)].map(([, text]) => text).join("");
  expect([...new Set(diagrams.match(/\b[a-z][a-z_]+\b/g))].toSorted()).toEqual(["flowchart", ...tables].toSorted());
});
