import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";

const ROOT = join(import.meta.dirname, "../..");
const read = (path: string) => readFileSync(join(ROOT, path), "utf8");

/** In the order of the page's table. */
const folders = [...read("docs/architecture.md").matchAll(/^\| (`.*?) \|/gm)].flatMap(([, cell]) =>
  [...cell.matchAll(/`(.+?\/)`/g)].map(([, folder]) => folder),
);
const placeOf = (path: string) => folders.findIndex((folder) => path.startsWith(folder));

test("the architecture page lists the folders that there are", () => {
  const inLib = readdirSync(join(ROOT, "lib")).map((name) => `lib/${name}/`);
  expect(folders.toSorted()).toEqual(["app/", "bin/", "db/", ...inLib].toSorted());
});

test("imports point down its table", () => {
  const files = folders
    .flatMap((folder) => readdirSync(join(ROOT, folder), { recursive: true }).map((name) => folder + name))
    .filter((file) => /\.(tsx?|js)$/.test(file));
  const imports = files.flatMap((file) =>
    [...read(file).matchAll(/(?:from |import\()"(@\/|\.)([^"]+)"/g)].map(([, start, rest]) => ({
      file,
      imported: start === "." ? join(dirname(file), start + rest) : rest,
    })),
  );
  expect(imports.length).toBeGreaterThan(files.length);
  expect(imports.filter(({ file, imported }) => placeOf(imported) < placeOf(file))).toEqual([]);
});
