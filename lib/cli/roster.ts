import { createReadStream } from "node:fs";
import { buffer } from "node:stream/consumers";
import { type Columns, FIELDS } from "@/lib/files/roster/fields";
import { type Roster, readRoster } from "@/lib/files/roster/read-roster";
import { LARGEST_SHEET_BYTES } from "@/lib/files/sheet/limits";
import { CommandError } from "./failure";

interface Options {
  dryRun?: boolean;
  json?: boolean;
  encoding?: string;
  sheet?: string;
  columns?: string;
  headerRow?: string;
}

/** One byte past the limit is enough for the reader to refuse it. */
async function readStart(file: string): Promise<Uint8Array> {
  try {
    return await buffer(createReadStream(file, { end: LARGEST_SHEET_BYTES }));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new CommandError(code === "ENOENT" ? `There is no file ${file}.` : `${file} cannot be read (${code}).`);
  }
}

function parseColumns(list: string): Columns {
  return list.split(",").map((word) => {
    const field = FIELDS.find((known) => known === word.trim());
    if (field || /^\s*-?\s*$/.test(word)) return field ?? null;
    throw new CommandError(`"${word}" is not a column. Use ${FIELDS.join(", ")}, or - to leave one out.`);
  });
}

function report({ people, skipped, warnings }: Roster): string {
  const table = [
    ["Name", "Email", "Student ID", "Login", "Section"],
    ...people.map(({ name, email, studentId, login, section }) =>
      [name, email, studentId, login, section].map((cell) => cell ?? "-"),
    ),
  ];
  const widths = table.reduce<number[]>(
    (most, row) => row.map((cell, index) => Math.max(cell.length, most[index] ?? 0)),
    [],
  );
  return [
    ...table.map((row) =>
      row
        .map((cell, index) => cell.padEnd(widths[index] ?? 0))
        .join("  ")
        .trimEnd(),
    ),
    "",
    ...skipped.map(({ row, text, reason }) => `Skipped row ${row} (${text}): ${reason}`),
    ...warnings,
    `${people.length} read, ${skipped.length} skipped. Nothing was changed.`,
  ].join("\n");
}

export async function rosterCommand(
  file: string,
  { dryRun, json, columns, headerRow, ...sheet }: Options,
): Promise<void> {
  if (!dryRun)
    throw new CommandError("Add --dry-run to see how the file is read. To import it, use the course's People page.");
  if (headerRow !== undefined && !/^\d+$/.test(headerRow))
    throw new CommandError("--header-row is a row number, or 0 for none.");
  const roster = await readRoster(await readStart(file), {
    ...sheet,
    columns: columns === undefined ? undefined : parseColumns(columns),
    headerRow: headerRow === undefined ? undefined : Number(headerRow),
  });
  if (roster.unclear) {
    const guess = roster.columns.map((field) => field ?? "-").join(",");
    throw new CommandError(
      `${roster.unclear} Say what each column holds with --columns; the best guess is --columns=${guess}`,
    );
  }
  const { skipped, warnings } = roster;
  const people = roster.people.map(({ name, email, studentId, login, section }) => ({
    name,
    email,
    studentId,
    login,
    section,
  }));
  console.log(json ? JSON.stringify({ people, skipped, ...(warnings.length > 0 && { warnings }) }) : report(roster));
}
