import { availableParallelism, cpus, loadavg, totalmem } from "node:os";
import { type Line, tableRow } from "./figures";
import { backupRow } from "./rows/backup";
import { checkRow, markRow, solveRow } from "./rows/core";
import { restRow, scriptRow } from "./rows/footprint";
import { importRow } from "./rows/import";
import { draftsRow, pagesRow, submissionsRow } from "./rows/rates";
import { examRow, rushRow } from "./rows/rush";
import { scaleRow } from "./rows/scale";
import { sittingRow } from "./rows/sitting";
import { gradebookRow, regradeRow } from "./rows/staff";
import { Stage } from "./stage";

const LONGEST_RUN_MS = 90 * 60_000;

/** In the order in which they run. The tenfold course and the backup come last, so that their data slow nothing else. */
const ROWS: Record<string, (stage: Stage) => Promise<Line[]>> = {
  mark: markRow,
  check: checkRow,
  solve: solveRow,
  submissions: submissionsRow,
  drafts: draftsRow,
  pages: pagesRow,
  exam: examRow,
  rush: rushRow,
  sitting: sittingRow,
  gradebook: gradebookRow,
  regrade: regradeRow,
  import: importRow,
  script: scriptRow,
  rest: restRow,
  scale: scaleRow,
  backup: backupRow,
};

const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !Object.hasOwn(ROWS, name));
if (unknown) {
  console.error(`There is no row "${unknown}". The rows are: ${Object.keys(ROWS).join(", ")}.`);
  process.exit(2);
}

const stage = new Stage();
const abandon = () => stage.clear().finally(() => process.exit(1));
process.once("SIGINT", abandon).once("SIGTERM", abandon);
setTimeout(abandon, LONGEST_RUN_MS).unref();

const memory = `${Math.round(totalmem() / 2 ** 30)} GB`;
const load = loadavg()[0].toFixed(1);
console.log(
  `${availableParallelism()} cores of ${cpus()[0].model}, ${memory}, Node ${process.version}, load ${load}\n`,
);
console.log("| Row | Work | Measured | Target | Met |\n|---|---|---|---|---|");
for (const [name, measure] of Object.entries(ROWS)) {
  if (wanted.length > 0 && !wanted.includes(name)) continue;
  // A missed target is a result. Only a wrong reply or lost work is a failure.
  try {
    for (const line of await measure(stage)) console.log(tableRow(name, line));
  } catch (error) {
    console.error(`The row "${name}" failed:`, error);
    process.exitCode = 1;
  }
}
await stage.clear();
console.log(`\nThis took ${Math.round(process.uptime())} s.`);
