import { decodeSheet } from "./decode";
import { parseDelimited } from "./delimited";
import { LARGEST_SHEET_BYTES, MOST_ROWS, ROWS_ABOVE_DATA, tooLarge, tooManyRows, unreadable } from "./limits";
import { readXlsx } from "./xlsx";

export interface SheetOptions {
  /** The code page of a text file that is not Unicode; Windows-1252 by default. */
  encoding?: string;
  /** The name of a workbook's sheet; by default the first that is not empty. */
  sheet?: string;
}

export interface Sheet {
  /** Trimmed cells. Rows may differ in length, and blank ones are kept, so `rows[0]` is the file's row 1. */
  rows: string[][];
  /** Set when the file is not Unicode, so that its accented letters deserve a look. */
  codePage: string | null;
  /** A workbook's sheets that hold anything. Empty for a text file. */
  sheetNames: string[];
}

const ZIP = "PK\x03\x04";
const SAVE_AS = "Open it in a spreadsheet program and save it as xlsx or CSV.";
const OTHER_FORMATS: readonly (readonly [start: string, message: string])[] = [
  ["\xd0\xcf\x11\xe0", `This is an old Excel workbook, or one with a password. ${SAVE_AS}`],
  ["%PDF", "This is a PDF. Ask for the table as xlsx or CSV, or copy and paste its rows."],
];

async function readAnyFormat(bytes: Uint8Array, options: SheetOptions): Promise<Sheet> {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  for (const [signature, message] of OTHER_FORMATS) if (start === signature) throw unreadable(message);
  if (start === ZIP) {
    const sheets = await readXlsx(bytes);
    const sheet = sheets.find(({ name }) => !options.sheet || name === options.sheet);
    if (!sheet && options.sheet)
      throw unreadable(`The workbook has no sheet named "${options.sheet}" with rows in it.`);
    return { rows: sheet?.rows ?? [], codePage: null, sheetNames: sheets.map(({ name }) => name) };
  }
  const { text, codePage } = decodeSheet(bytes, options.encoding || undefined);
  if (/^\s*<(?:[?!]|html|table|meta|head|div|style)/i.test(text))
    throw unreadable(`This is a web page or XML, whatever its name says. ${SAVE_AS}`);
  return { rows: parseDelimited(text), codePage, sheetNames: [] };
}

/** Reads CSV, TSV or xlsx, going by the bytes and never by the file's name. Throws a `Refusal` for anything else. */
export async function readSheet(bytes: Uint8Array, options: SheetOptions = {}): Promise<Sheet> {
  if (bytes.length > LARGEST_SHEET_BYTES) throw tooLarge();
  const sheet = await readAnyFormat(bytes, options);
  const filled = sheet.rows.filter((row) => row.some(Boolean)).length;
  if (filled === 0) throw unreadable("The file is empty.");
  if (filled > MOST_ROWS + ROWS_ABOVE_DATA) throw tooManyRows();
  return sheet;
}
