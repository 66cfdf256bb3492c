import { createPause } from "@/lib/support/yielding";
import { MOST_ROWS, tooManyRows, unreadable } from "../sheet/limits";
import type { SheetOptions } from "../sheet/read-sheet";
import { cleanCell } from "./cells";
import { type Columns, FIELD_NAMES, identifiesPeople, mayRepeat, nameKey } from "./fields";
import { findTable, type Table } from "./find-table";
import { findLayout, type Layout } from "./layout";
import { personReader, type RosterPerson } from "./person";
import type { Row } from "./rows";
import { type GroupChoice, groupSplitter, settleSections } from "./sections";

export interface RosterReadOptions extends SheetOptions {
  /** What each column holds, instead of what its heading says. */
  columns?: Columns;
  /** The header's row number, or 0 for none, instead of looking for it. */
  headerRow?: number;
  /** The position of the student ID's column, or null for none. */
  idColumn?: number | null;
  /** Which groups are sections, as positions in `groupChoice.groups`. */
  sectionGroups?: number[];
}

export interface Skipped {
  row: number;
  text: string;
  reason: string;
}

export interface Roster extends Pick<Table, "codePage" | "sheetNames" | "sheetName">, Omit<Layout, "remarks"> {
  headerRow: number;
  /** The first rows that are not blank, for choosing the header among. */
  topRows: { row: number; text: string }[];
  headings: string[];
  /** A value from each column. */
  examples: string[];
  people: RosterPerson[];
  skipped: Skipped[];
  /** Those of the skipped whose role or status keeps them out. */
  excluded: { person: RosterPerson; reason: string }[];
  /** Set if someone is in several groups. */
  groupChoice: GroupChoice | null;
  warnings: string[];
}

function textOf({ cells }: Row): string {
  return cleanCell(cells.filter(Boolean).slice(0, 5).join(" · ")).slice(0, 100);
}

function checkedColumns(columns: Columns, width: number): Columns {
  if (columns.slice(width).some(Boolean)) throw unreadable(`The file has only ${width} columns.`);
  const twice = columns.find((field, index) => field && !mayRepeat(field) && columns.indexOf(field) !== index);
  if (twice) throw unreadable(`Only one column can be the ${FIELD_NAMES[twice].toLowerCase()}.`);
  return Array.from({ length: width }, (_, index) => columns[index] ?? null);
}

/** The layout that was found, with the instructor's choices in place of its guesses. */
function chosenLayout({ headings, rows }: Table, { columns, idColumn }: RosterReadOptions): Layout {
  const found = findLayout(headings, rows);
  const layout = columns
    ? { ...found, columns: checkedColumns(columns, headings.length), unclear: null, remarks: [] }
    : found;
  if (idColumn === undefined) return layout;
  if (idColumn !== null && idColumn >= headings.length)
    throw unreadable(`The file has only ${headings.length} columns.`);
  return {
    ...layout,
    columns: layout.columns.map((field, index) => {
      if (index === idColumn) return "studentId";
      return field === "studentId" ? null : field;
    }),
    unclear: layout.unclear === found.idChoice?.remark ? null : layout.unclear,
  };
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

function fileWarnings({ codePage, sheetNames, sheetName }: Table, options: SheetOptions): string[] {
  return [
    codePage &&
      !options.encoding &&
      `The file is not Unicode, and is read as ${codePage}. If names look wrong, choose another encoding.`,
    sheetNames.length > 1 &&
      !options.sheet &&
      `Of the workbook's ${sheetNames.length} sheets, only "${sheetName}" is read.`,
  ].filter((warning) => typeof warning === "string");
}

/** Reads a class list. Every row below the header ends up among the people or the skipped, unless it is blank. */
export async function readRoster(bytes: Uint8Array, options: RosterReadOptions = {}): Promise<Roster> {
  const table = await findTable(bytes, options);
  const { all, header, headings, rows } = table;
  const { remarks, columns, unclear, idChoice } = chosenLayout(table, options);
  const namesAnyone = columns.some(identifiesPeople);

  const people: RosterPerson[] = [];
  const skipped: Skipped[] = [];
  const excluded: Roster["excluded"] = [];
  const unknownCounts = new Map<string, number>();
  const warnings = [...fileWarnings(table, options), ...remarks];
  if (idChoice && !options.columns && options.idColumn === undefined) warnings.push(idChoice.remark);
  const read = personReader(headings, columns, idChoice?.candidates ?? []);
  const whyRepeated = repeatCheck();
  const isWide = ({ cells }: Row): boolean => cells.slice(table.mostCells).some(Boolean);

  function take(row: Row): string | undefined {
    if (header && textOf(row) === textOf(header)) return "Repeats the header.";
    if (isWide(row) && !options.columns)
      return "There are more cells than headings. A name with a comma needs quotes round it.";
    const reading = read(row);
    if ("reason" in reading) {
      if (reading.excluded) excluded.push({ person: reading.excluded, reason: reading.reason });
      return reading.reason;
    }
    const repeated = whyRepeated(reading.person);
    if (repeated) return repeated;
    people.push(reading.person);
    for (const says of reading.unknown) unknownCounts.set(says, (unknownCounts.get(says) ?? 0) + 1);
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
  for (const [says, count] of [...unknownCounts].slice(0, 10))
    warnings.push(`${says} for ${count} of the people. Its meaning is not known, so they are read as students.`);
  const sectionCells = new Set(people.flatMap(({ section }) => section ?? []));
  const split = groupSplitter(headings, columns.indexOf("section"), sectionCells);
  const groupChoice = settleSections(people, split, options.sectionGroups);
  if (groupChoice) warnings.push(groupChoice.remark);
  const nameless = people.filter(({ isNamed }) => !isNamed).length;
  if (nameless > 0) warnings.push(`The file has no name for ${nameless} of the people, so an address or ID stands in.`);
  if (rows.length === 0) warnings.push("There are no rows below the header.");

  const example = rows.find(({ number }) => number === people[0]?.row) ?? rows[0];
  return {
    codePage: table.codePage,
    sheetNames: table.sheetNames,
    sheetName: table.sheetName,
    headerRow: header?.number ?? 0,
    topRows: all
      .filter((row, index) => index < 10 || row === header)
      .map((row) => ({ row: row.number, text: textOf(row) })),
    headings,
    examples: headings.map((_, index) => cleanCell(example?.cells[index]).slice(0, 60)),
    columns,
    unclear: namesAnyone ? unclear : "No column looks like names, email addresses or IDs.",
    idChoice,
    groupChoice,
    people,
    skipped,
    excluded,
    warnings,
  };
}
