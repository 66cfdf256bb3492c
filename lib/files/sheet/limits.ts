import { Refusal } from "@/lib/support/refusal";

export const LARGEST_SHEET_BYTES = 10 * 1024 * 1024;
export const MOST_ROWS = 20_000;
/** Room for a title, a header and an LMS's extra rows. */
export const ROWS_ABOVE_DATA = 50;
/** Blank rows are kept so that row numbers stay right, and so they too need a bound. */
const LAST_ROW_NUMBER = 100_000;
export const MOST_COLUMNS = 1000;
const MOST_CELLS = 2_000_000;

/** The code pages to offer when a file's bytes do not say which it is in. */
export const ENCODINGS: Readonly<Record<string, string>> = {
  "windows-1252": "Western European (Windows)",
  macintosh: "Western European (Mac)",
  "windows-1250": "Central European",
  "windows-1257": "Baltic",
  "windows-1251": "Cyrillic",
  "windows-1253": "Greek",
  "windows-1254": "Turkish",
  "windows-1255": "Hebrew",
  "windows-1256": "Arabic",
  "windows-874": "Thai",
  gb18030: "Chinese, simplified",
  big5: "Chinese, traditional",
  shift_jis: "Japanese",
  "euc-kr": "Korean",
  "utf-8": "Unicode (UTF-8)",
};

export function unreadable(message: string): Refusal {
  return new Refusal("invalid", message);
}

export function tooLarge(): Refusal {
  return unreadable("The file is larger than 10 MB. Remove the columns that are not needed, or split it.");
}

export function tooManyRows(): Refusal {
  return unreadable("The file has more than 20,000 rows. Split it and import the parts in turn.");
}

export function checkExtent(rows: number, columns: number): void {
  if (rows > LAST_ROW_NUMBER) throw tooManyRows();
  if (columns > MOST_COLUMNS || rows * columns > MOST_CELLS)
    throw unreadable(
      "The file has more than 1,000 columns or 2 million cells. Remove the columns that are not needed.",
    );
}
