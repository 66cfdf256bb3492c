import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import writeWorkbook from "write-excel-file/node";
import { readSheet } from "@/lib/files/sheet/read-sheet";

const TABLE = [
  ["Name", "Mark"],
  ["Éxample, Šárka", "8,5"],
];
const TSV = "Name\tMark\r\nÉxample, Šárka\t8,5\r\n";
const rowsOf = async (bytes, options?) => (await readSheet(Buffer.from(bytes), options)).rows;

test.each([
  ["commas", 'Name,Mark\n"Éxample, Šárka","8,5"'],
  ["spaces after commas", 'Name, Mark\n"Éxample, Šárka", "8,5"'],
  ["semicolons and a byte-order mark", "\uFEFFName;Mark\rÉxample, Šárka;8,5\r;\r;\r"],
  ["UTF-16", Buffer.from(`\uFEFF${TSV}`, "utf16le")],
  ["big-endian UTF-16 with no mark", Buffer.from(TSV, "utf16le").swap16()],
  ["Windows-1252", Buffer.from(TSV.replace("Š", "\x8a"), "latin1")],
])("reads %s", async (_, bytes) => {
  expect(await rowsOf(bytes)).toEqual(TABLE);
});

test("a title's commas and a sep= line do not mislead, and row numbers are kept", async () => {
  expect((await rowsOf("ME 201, autumn\nRoom 4, east\nName;Mark\nÉxample, Šárka;8,5")).slice(2)).toEqual(TABLE);
  expect(await rowsOf("sep=;\na,b,c;d")).toEqual([[""], ["a,b,c", "d"]]);
});

test("a code page is reported, and can be chosen", async () => {
  const bytes = Uint8Array.of(0xc0, 0xed, 0xff);
  expect(await readSheet(bytes)).toMatchObject({ codePage: "windows-1252" });
  expect(await rowsOf(bytes, { encoding: "windows-1251" })).toEqual([["Аня"]]);
  await expect(rowsOf(bytes, { encoding: "nope" })).rejects.toThrow("not the name of an encoding");
});

test("xlsx keeps the zeros of a number format, long numbers, and what Excel shows of a sum", async () => {
  const data = [[{ value: 12345, format: "0000000" }, 123456789012, 0.1 + 0.2, "007"]];
  const bytes = await writeWorkbook([
    { sheet: "Blank", data: [[null]] },
    { sheet: "Class", data },
    { sheet: "Other", data: [["x"]] },
  ]).toBuffer();
  expect(await readSheet(bytes)).toMatchObject({
    rows: [["0012345", "123456789012", "0.3", "007"]],
    sheetNames: ["Class", "Other"],
  });
  expect(await rowsOf(bytes, { sheet: "Other" })).toEqual([["x"]]);
  await expect(rowsOf(bytes.subarray(0, 900))).rejects.toThrow("damaged");
});

test("a workbook with one cell far away is refused before its gaps are filled", async () => {
  const parts = unzipSync(await writeWorkbook([["x"]]).toBuffer());
  const path = "xl/worksheets/sheet1.xml";
  parts[path] = strToU8(strFromU8(parts[path]).replace('r="A1"', 'r="XFD90000"'));
  await expect(rowsOf(zipSync(parts))).rejects.toThrow("1,000 columns");
});

test.each([
  ["a zip bomb", () => zipSync({ "xl/workbook.xml": new Uint8Array(70e6) }, { level: 1 }), "unpacks to more"],
  ["another zip", () => zipSync({ "content.xml": strToU8("<a/>") }), "not an xlsx"],
  ["an old workbook", () => [0xd0, 0xcf, 0x11, 0xe0, 0xa1], "old Excel"],
  ["a picture", () => [0x89, 0x50, 0x4e, 0x47, 0, 0, 0], "not a table"],
  ["a web page", () => "<html><table>", "web page"],
  ["UTF-8 with a stray byte", () => [...Buffer.from("Zoë Šárka\nJos"), 0xe9, 0x0a], "Line 2"],
  ["nothing", () => " \n,,\n", "empty"],
  ["an open quote", () => 'a,b\n"c,d\ne,f', "Row 2"],
  ["too many bytes", () => new Uint8Array(10 * 1024 * 1024 + 1), "10 MB"],
  ["too many rows", () => "a,b\n".repeat(21_000), "20,000 rows"],
])("refuses %s", async (_, make, message) => {
  await expect(rowsOf(make())).rejects.toMatchObject({ code: "invalid", message: expect.stringContaining(message) });
});
