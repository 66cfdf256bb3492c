import Papa from "papaparse";
import writeExcelFile from "write-excel-file/node";

export type Value = string | number | null;
export type Table = Value[][];

/** How text starts that a spreadsheet would run as a formula. */
export const FORMULA = /^[\s]*[=+\-@＝＋－＠]|^[\t\r]/;

/** Such text gets a leading apostrophe. Numbers are never quoted or prefixed. */
export function csvBytes(table: Table, { byteOrderMark }: { byteOrderMark: boolean }): Uint8Array<ArrayBuffer> {
  // A spreadsheet set to split at semicolons or tabs would otherwise find a formula in the middle of a name.
  const quotes = (value: Value): boolean => typeof value === "string" && /[;\t]/.test(value);
  const text = Papa.unparse(table, { escapeFormulae: FORMULA, quotes });
  return new TextEncoder().encode(`${byteOrderMark ? "\uFEFF" : ""}${text}\r\n`);
}

/** Every cell carries its type, so text needs no apostrophe and an ID keeps its zeros. */
export async function xlsxBytes([header = [], ...rows]: Table): Promise<Uint8Array<ArrayBuffer>> {
  const headings = header.map((value) => ({ value: value ?? "", fontWeight: "bold" as const, wrap: true }));
  const file = writeExcelFile([headings, ...rows], {
    sheet: "Gradebook",
    stickyRowsCount: 1,
    stickyColumnsCount: 1,
    columns: header.map((_, index) => ({ width: index === 0 ? 28 : 16 })),
  });
  return new Uint8Array(await file.toBuffer());
}
