// Finds the class list in a file: its sheet, its header and its rows.
import { unreadable } from "../sheet/limits";
import { readSheet, type Sheet, type SheetOptions } from "../sheet/read-sheet";
import { readXlsx } from "../sheet/xlsx";
import { cleanCell, readAddress } from "./cells";
import { identifiesPeople } from "./fields";
import { meaningOf } from "./headings";
import { findHeader } from "./layout";
import { most, numberedRows, type Row, SAMPLE_ROWS } from "./rows";
import { readClassList } from "./webwork";

export interface Table extends Omit<Sheet, "rows"> {
  /** The workbook's sheet that was read. */
  sheetName: string | null;
  /** Every row that is not blank. */
  all: Row[];
  header: Row | undefined;
  /** One for each column, empty where the file has none. */
  headings: string[];
  /** How many cells a row may have. */
  mostCells: number;
  rows: Row[];
}

const NOT_THE_CLASS =
  /staff|instructor|teacher|faculty|^tas?$|drop|withdr|wait|read ?me|instruction|example|sample|^(?:notes?|cover|about|info|contacts?)$/i;

/** Higher for a sheet that is more like a class list. */
function scoreSheet({ name, rows }: { name: string; rows: string[][] }): number {
  const top = numberedRows(rows).slice(0, SAMPLE_ROWS);
  const header = findHeader(top);
  const body = top.filter(({ number }) => number > (header?.number ?? 0));
  const fields = new Set(header?.cells.map((cell) => meaningOf(cell)?.field ?? null).filter(identifiesPeople));
  const hasKeys = most(body, ({ cells }) => cells.some((cell) => /^\S+@\S+$|^\w*\d{5}\w*$/.test(cell)));
  const score = body.length === 0 ? 0 : Math.min(2, fields.size + Number(hasKeys));
  return NOT_THE_CLASS.test(name) ? score / 4 : score;
}

async function findSheet(bytes: Uint8Array, options: SheetOptions): Promise<Sheet & Pick<Table, "sheetName">> {
  const sheet = await readSheet(bytes, options);
  if (options.sheet || sheet.sheetNames.length < 2)
    return { ...sheet, sheetName: sheet.sheetNames.find((name) => !options.sheet || name === options.sheet) ?? null };
  const sheets = await readXlsx(bytes);
  const scores = sheets.map(scoreSheet);
  const best = sheets[scores.indexOf(Math.max(...scores))];
  return { ...sheet, rows: best?.rows ?? [], sheetName: best?.name ?? null };
}

function filledRows(table: readonly string[][]): Row[] {
  const rows = numberedRows(table);
  // A mail program's To line: many people on one row.
  const addresses = rows.length === 1 ? (rows[0]?.cells.filter(Boolean) ?? []) : [];
  const isToLine = addresses.length > 1 && addresses.every((cell) => readAddress(cleanCell(cell)));
  return isToLine ? addresses.map((cell, index) => ({ number: index + 1, cells: [cell] })) : rows;
}

/** `headerRow` is the header's number, or 0 for none. Without it, the header is looked for. */
export async function findTable(bytes: Uint8Array, options: SheetOptions & { headerRow?: number }): Promise<Table> {
  const { rows: cells, ...sheet } = await findSheet(bytes, options);
  const all = filledRows(cells);
  const found =
    options.headerRow === undefined ? findHeader(all) : all.find(({ number }) => number === options.headerRow);
  if (options.headerRow && !found) throw unreadable(`Row ${options.headerRow} is blank, so it is not the header.`);
  const classList = readClassList(all, found);
  const isOverruled = options.headerRow && options.headerRow !== classList?.header?.number;
  const { header, headings, rows } = (!isOverruled && classList) || {
    header: found,
    headings: found?.cells ?? [],
    rows: all.filter(({ number }) => number > (found?.number ?? 0)),
  };
  // No preview may show a password.
  for (const [column, heading] of headings.entries())
    if (/password/i.test(heading)) for (const row of rows) if (row.cells[column]) row.cells[column] = "***";
  const width = all.reduce((widest, row) => Math.max(widest, row.cells.findLastIndex(Boolean) + 1), 0);
  return {
    ...sheet,
    all,
    header,
    headings: Array.from({ length: width }, (_, index) => cleanCell(headings[index])),
    mostCells: headings.length || width,
    rows,
  };
}
