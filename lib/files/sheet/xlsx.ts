import { strToU8, zipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";
import { Refusal } from "@/lib/support/refusal";
import { checkExtent, unreadable } from "./limits";
import { DAMAGED_WORKBOOK, unpackXml } from "./unpack";

const ROW_OR_CELL = /<((?:\w{1,20}:)?)(row|c)(?=[\s/>])([^<>]*)>(?:<\1v>(\d{1,20})(?:\.0)?<\/\1v>)?/g;

function attribute(tag: string, name: string): string {
  const [, double, single] = new RegExp(`\\s${name}=(?:"([^"]*)"|'([^']*)')`).exec(tag) ?? [];
  return double ?? single ?? "";
}

function tags(xml: string, name: string): string[] {
  return xml.match(new RegExp(`<(?:\\w{1,20}:)?${name}(?=[\\s/>])[^<>]*>`, "g")) ?? [];
}

/** For each cell style, the digits that a format such as `0000000` pads a number to; otherwise 0. */
function paddedWidths(styles: string): number[] {
  const formats = new Map(tags(styles, "numFmt").map((tag) => [attribute(tag, "numFmtId"), tag]));
  return tags(styles.slice(styles.search(/<(\w{1,20}:)?cellXfs/)), "xf").map((tag) => {
    const code = attribute(formats.get(attribute(tag, "numFmtId")) ?? "", "formatCode");
    return /^#*(0{2,30})(?:;|$)/.exec(code)?.[1]?.length ?? 0;
  });
}

function columnNumber(letters: string): number {
  return [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);
}

/**
 * Does what the library does not. It would fill every gap up to the furthest cell, so the extent is checked first;
 * and it ignores number formats, so a number shown with leading zeros is made text.
 */
function prepareSheet(xml: string, widths: readonly number[], extent: { rows: number; columns: number }): string {
  const rowsBefore = extent.rows;
  return xml.replace(ROW_OR_CELL, (whole, prefix: string, name: string, rest: string, digits?: string) => {
    // Formatting alone can reach to the last row of a sheet.
    if (rest.endsWith("/")) return "";
    const [, letters = "", row = "0"] = /\sr\s*=\s*["']([A-Z]*)(\d+)["']/.exec(rest) ?? [];
    if (row === "0" && /\sr\s*=/.test(rest)) throw new Error("A cell's address is malformed.");
    extent.rows = Math.max(extent.rows, rowsBefore + Number(row));
    extent.columns = Math.max(extent.columns, columnNumber(letters));
    checkExtent(extent.rows, extent.columns);
    if (name === "row" || digits === undefined || /\st=["'](?!n)/.test(rest)) return whole;
    const width = widths[Number(/\ss=["'](\d+)/.exec(rest)?.[1])] ?? 0;
    if (digits.length >= width) return whole;
    return `<${prefix}c r="${letters}${row}" t="str"><${prefix}v>${digits.padStart(width, "0")}</${prefix}v>`;
  });
}

function cellText(value: unknown): string {
  if (value instanceof Date) return value.toISOString().replace("T00:00:00.000Z", "");
  // Excel shows 15 digits, so a sum stored as 0.30000000000000004 is 0.3 to whoever typed it.
  if (typeof value === "number") return String(Number.isInteger(value) ? value : Number(value.toPrecision(15)));
  return String(value ?? "");
}

async function readVisibleSheets(bytes: Uint8Array): Promise<{ name: string; rows: string[][] }[]> {
  const parts = await unpackXml(bytes);
  const workbook = parts.get("xl/workbook.xml");
  if (workbook === undefined)
    throw unreadable("This is not an xlsx workbook, or it is damaged. Open it and save it as xlsx or CSV.");
  const hidden = tags(workbook, "sheet").map((tag) => /hidden/i.test(attribute(tag, "state")));
  const widths = paddedWidths(parts.get("xl/styles.xml") ?? "");
  const extent = { rows: 0, columns: 0 };
  const prepared = [...parts].map(([path, xml]) => [
    path,
    strToU8(xml.includes("sheetData") ? prepareSheet(xml, widths, extent) : xml),
  ]);
  const sheets = await readWorkbook(zipSync(Object.fromEntries(prepared), { level: 0 }).buffer as ArrayBuffer);
  return sheets
    .filter((_, index) => !hidden[index])
    .map(({ sheet, data }) => ({ name: sheet, rows: data.map((row) => row.map(cellText)) }));
}

/** The sheets that are neither hidden nor empty. */
export async function readXlsx(bytes: Uint8Array): Promise<{ name: string; rows: string[][] }[]> {
  try {
    return (await readVisibleSheets(bytes)).filter(({ rows }) => rows.some((row) => row.some(Boolean)));
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw unreadable(DAMAGED_WORKBOOK);
  }
}
