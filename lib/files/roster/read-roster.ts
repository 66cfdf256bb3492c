import { createPause } from "@/lib/support/yielding";
import { MOST_ROWS, tooManyRows, unreadable } from "../sheet/limits";
import { readSheet, type Sheet, type SheetOptions } from "../sheet/read-sheet";
import { cleanCell, readAddress } from "./cells";
import { type Columns, FIELD_NAMES, nameKey } from "./fields";
import { findHeader, findLayout, type Layout, type Row } from "./layout";
import { personReader, type RosterPerson } from "./person";

export interface RosterReadOptions extends SheetOptions {
  /** What each column holds, instead of what its heading says. */
  columns?: Columns;
  /** The header's row number, or 0 for none, instead of looking for it. */
  headerRow?: number;
}

export interface Skipped {
  row: number;
  text: string;
  reason: string;
}

export interface Roster extends Omit<Sheet, "rows">, Omit<Layout, "remarks"> {
  headerRow: number;
  /** The first rows that are not blank, for choosing the header among. */
  topRows: { row: number; text: string }[];
  headings: string[];
  /** A value from each column. */
  examples: string[];
  people: RosterPerson[];
  skipped: Skipped[];
  warnings: string[];
}

function textOf({ cells }: Row): string {
  return cleanCell(cells.filter(Boolean).slice(0, 5).join(" · ")).slice(0, 100);
}

function filledRows(sheet: Sheet): Row[] {
  const rows = sheet.rows
    .map((cells, index) => ({ number: index + 1, cells }))
    .filter(({ cells }) => cells.some(Boolean));
  // A mail program's To line: many people on one row.
  const addresses = rows.length === 1 ? (rows[0]?.cells.filter(Boolean) ?? []) : [];
  const isToLine = addresses.length > 1 && addresses.every((cell) => readAddress(cleanCell(cell)));
  return isToLine ? addresses.map((cell, index) => ({ number: index + 1, cells: [cell] })) : rows;
}

function chosenLayout(columns: Columns, width: number): Layout {
  if (columns.slice(width).some(Boolean)) throw unreadable(`The file has only ${width} columns.`);
  const twice = columns.find((field, index) => field && columns.indexOf(field) !== index);
  if (twice) throw unreadable(`Only one column can be the ${FIELD_NAMES[twice].toLowerCase()}.`);
  return { columns: Array.from({ length: width }, (_, index) => columns[index] ?? null), unclear: null, remarks: [] };
}

/** Gives a check that remembers each person, and says why a later row repeats or contradicts one. */
function repeatCheck(): (person: RosterPerson) => string | undefined {
  const seen = new Map<string, RosterPerson>();
  return (person) => {
    const { studentId, email, login, lmsIdentity } = person;
    const keys = Object.entries({
      ID: studentId,
      "email address": email,
      "user name": login,
      "Canvas ID": lmsIdentity.canvas?.ID,
    })
      .filter(([, value]) => value)
      .map(([what, value]) => ({ what, key: `${what} ${value?.toLowerCase()}` }));
    if (keys.length === 0) keys.push({ what: "name", key: `name ${nameKey(person.name)}` });
    for (const { what, key } of keys) {
      const earlier = seen.get(key);
      if (!earlier) continue;
      if (what === "name") return `Row ${earlier.row} has the same name, and nothing tells the two apart.`;
      return nameKey(earlier.name) === nameKey(person.name)
        ? `Repeats row ${earlier.row}, with the same ${what}.`
        : `Row ${earlier.row} (${earlier.name}) has the same ${what}.`;
    }
    for (const { key } of keys) seen.set(key, person);
    return undefined;
  };
}

function fileWarnings({ codePage, sheetNames }: Sheet, options: SheetOptions): string[] {
  return [
    codePage &&
      !options.encoding &&
      `The file is not Unicode, and is read as ${codePage}. If names look wrong, choose another encoding.`,
    sheetNames.length > 1 &&
      !options.sheet &&
      `Of the workbook's ${sheetNames.length} sheets, only "${sheetNames[0]}" is read.`,
  ].filter((warning) => typeof warning === "string");
}

/** Reads a class list. Every row below the header ends up among the people or the skipped, unless it is blank. */
export async function readRoster(bytes: Uint8Array, options: RosterReadOptions = {}): Promise<Roster> {
  const sheet = await readSheet(bytes, options);
  const all = filledRows(sheet);
  const header =
    options.headerRow === undefined ? findHeader(all) : all.find(({ number }) => number === options.headerRow);
  if (options.headerRow && !header) throw unreadable(`Row ${options.headerRow} is blank, so it is not the header.`);
  const rows = all.filter(({ number }) => number > (header?.number ?? 0));
  const width = all.reduce((widest, { cells }) => Math.max(widest, cells.findLastIndex(Boolean) + 1), 0);
  const headings = Array.from({ length: width }, (_, index) => cleanCell(header?.cells[index]));
  const { remarks, columns, unclear } = options.columns
    ? chosenLayout(options.columns, width)
    : findLayout(headings, rows);
  const namesAnyone = columns.some((field) => field && !["section", "role", "status", "middleName"].includes(field));

  const people: RosterPerson[] = [];
  const skipped: Skipped[] = [];
  const warnings = [...fileWarnings(sheet, options), ...remarks];
  const read = personReader(headings, columns);
  const whyRepeated = repeatCheck();
  const isWide = ({ cells }: Row): boolean => header !== undefined && cells.slice(header.cells.length).some(Boolean);

  function take(row: Row): string | undefined {
    if (header && textOf(row) === textOf(header)) return "Repeats the header.";
    if (isWide(row) && !options.columns)
      return "There are more cells than headings. A name with a comma needs quotes round it.";
    const reading = read(row);
    if ("reason" in reading) return reading.reason;
    const repeated = whyRepeated(reading.person);
    if (repeated) return repeated;
    people.push(reading.person);
    warnings.push(...reading.warnings.map((warning) => `Row ${row.number}: ${warning}`));
    return undefined;
  }

  const pause = createPause();
  for (const row of namesAnyone ? rows : []) {
    const reason = take(row);
    if (reason) skipped.push({ row: row.number, text: textOf(row), reason });
    await pause();
  }
  if (people.length > MOST_ROWS) throw tooManyRows();
  const nameless = people.filter(({ isNamed }) => !isNamed).length;
  if (nameless > 0) warnings.push(`The file has no name for ${nameless} of the people, so an address or ID stands in.`);
  if (rows.length === 0) warnings.push("There are no rows below the header.");

  const example = rows.find(({ number }) => number === people[0]?.row) ?? rows[0];
  return {
    codePage: sheet.codePage,
    sheetNames: sheet.sheetNames,
    headerRow: header?.number ?? 0,
    topRows: all
      .filter((row, index) => index < 10 || row === header)
      .map((row) => ({ row: row.number, text: textOf(row) })),
    headings,
    examples: headings.map((_, index) => cleanCell(example?.cells[index]).slice(0, 60)),
    columns,
    unclear: namesAnyone ? unclear : "No column looks like names, email addresses or IDs.",
    people,
    skipped,
    warnings,
  };
}
