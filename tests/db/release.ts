import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { temporaryFolder } from "../support/temporary-folder";

/** A migrations folder, as a release with these migrations would ship it. One may come with its own stamp. */
export function release(...migrations: (string | [statement: string, stamp: number])[]) {
  const folder = temporaryFolder();
  const entries = migrations.map((migration, index) => {
    const [statement, when = 1000 + 10 * index] = [migration].flat();
    writeFileSync(join(folder, `${index}.sql`), statement);
    return { tag: String(index), when };
  });
  mkdirSync(join(folder, "meta"));
  writeFileSync(join(folder, "meta/_journal.json"), JSON.stringify({ entries }));
  return folder;
}
