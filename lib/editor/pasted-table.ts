// A table as a spreadsheet or a catalogue puts it on the clipboard.
import Papa from "papaparse";
import { spelledOut } from "@/lib/formula/book-names";
import { hasTwoReadings } from "@/lib/templates/decimal-comma";
import type { Path } from "@/lib/templates/faults";
import type { Written } from "@/lib/templates/repairs";
import { plainCharacters } from "@/lib/units/characters";
import type { NumberStyle } from "@/lib/units/digits";
import { readQuantity } from "@/lib/units/read-quantity";
import { findUnit } from "@/lib/units/read-unit";
import { NO_UNIT } from "@/lib/units/unit";
import type { DraftDocument } from "./draft-document";

const LONGEST_PASTE = 100_000;
const NUMBER = /^[-+]?[\d.,' ]*\d(?:e[-+]?\d+)?$/i;

const CATALOGUE_NAME = /bearing|designation|number|\bno\b|code|model|name|grade|series|type/i;

export class BadTable extends Error {}

export interface PastedTable {
  columns: { name: string; label: string; unit: string }[];
  /** Numbers have a decimal point. */
  rows: string[][];
  /** The headings of a two-way table. */
  across?: string[];
}

/** The table holds a number such as 1,500, and nothing else shows what its comma means. */
export class UnclearComma extends BadTable {
  constructor(readonly cell: string) {
    super(`${cell} could be ${cell.replace(",", "")} or ${cell.replace(",", ".")}.`);
  }
}

function cellsOf(text: string): string[][] {
  const delimiter =
    ["\t", ";", "|"].find((sign) => text.includes(sign)) ??
    (/^.*[a-z].*,/im.test(text) && !/^.*\S {2,}\S/m.test(text) ? "," : undefined);
  const lines = text
    .replace(/\r\n?/g, "\n")
    .replace(/^```.*/gm, "")
    .replace(/[（）［］]/g, (bracket) => bracket.normalize("NFKC"));
  const rows = delimiter
    ? Papa.parse<string[]>(lines, { delimiter }).data
    : lines.split("\n").map((line) => line.trim().split(/\S {2,}\S/.test(text) ? / {2,}/ : / +(?![([])/));
  const filled = rows
    .map((row) => row.map((cell) => cell.trim()))
    .filter((row) => row.some((cell) => /[^-:\s]/.test(cell)));
  const width = Math.max(0, ...filled.map((row) => row.length));
  const used = Array.from({ length: width }, (_, column) => column).filter((column) =>
    filled.some((row) => row[column]),
  );
  const table = filled.map((row) => used.map((column) => row[column] ?? ""));
  // A title above the headings fills one cell.
  const start = used.length > 1 ? table.findIndex((row) => row.filter(Boolean).length > 1) : 0;
  return table.slice(Math.max(0, start));
}

function isNumber(cell: string): boolean {
  return NUMBER.test(plainCharacters(cell));
}

function styleOf(cells: readonly string[], chosen: NumberStyle | undefined): NumberStyle {
  const numbers = cells.filter(isNumber);
  if (numbers.some((cell) => /,\d+$/.test(cell) && !hasTwoReadings(cell) && !/,.*,/.test(cell))) return "comma";
  const unclear = numbers.find((cell) => hasTwoReadings(cell) && !/,.*[,.]/.test(cell));
  if (!unclear || numbers.some((cell) => /\.(?:\d{1,2}|\d{4,})$/.test(cell))) return "point";
  if (chosen) return chosen;
  throw new UnclearComma(unclear);
}

function numberText(cell: string, style: NumberStyle): string {
  if (/^(?:∞|above|over|inf|\.inf)$/i.test(cell)) return ".inf";
  const reading = isNumber(cell) ? readQuantity(cell, { unit: NO_UNIT }, style) : undefined;
  return reading?.kind === "quantity" ? String(Number(reading.si.toPrecision(12))) : cell;
}

function columnOf(heading: string, unitBelow: string, taken: ReadonlySet<string>): PastedTable["columns"][number] {
  const [, words = heading, written = ""] = /^(.*?)\s*(?:[([]|,\s*| in | \/ )([^([\]),]+)[\])]?$/.exec(heading) ?? [];
  const hasUnit = written !== "" && findUnit(written) !== undefined;
  const label = hasUnit ? words : heading;
  const parts = spelledOut(label)
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .match(/[A-Za-z]\w*/g) ?? ["x"];
  // A heading such as "Dynamic capacity C" ends in its symbol.
  const last = parts.at(-1) as string;
  const stem = (last.length <= 2 || parts.length === 1 ? last : (parts[0] as string)).slice(0, 30);
  const name = [stem, ...Array.from({ length: taken.size + 1 }, (_, index) => `${stem}_${index + 2}`)].find(
    (it) => !taken.has(it),
  );
  return { name: name as string, label, unit: hasUnit ? written.trim() : unitBelow.replace(/^[([]|[)\]]$/g, "") };
}

/** Takes the unit off each cell of a column in which all have the same one, and gives it. */
function liftUnit(body: string[][], column: number): string | undefined {
  const split = body.map((row) => /^([-−+]?[\d.,]*\d)\s*(\D.*)$/.exec(row[column] ?? ""));
  const unit = split[0]?.[2];
  if (!unit || !findUnit(unit) || split.some((cell) => cell?.[2] !== unit)) return undefined;
  for (const [index, row] of body.entries()) row[column] = split[index]?.[1] as string;
  return unit;
}

/** `numberStyle` is the author's answer to an UnclearComma. */
export function readPastedTable(text: string, numberStyle?: NumberStyle): PastedTable {
  if (text.length > LONGEST_PASTE) throw new BadTable(`A pasted table is at most ${LONGEST_PASTE} characters.`);
  const [headings, ...body] = cellsOf(text);
  if (!headings || body.length === 0) throw new BadTable("Paste a row of headings, and at least one row below it.");
  if (headings.every(isNumber)) throw new BadTable("The first row holds only numbers. Copy the headings too.");
  const isUnits = (row: readonly string[]): boolean =>
    body.length > 1 && row.every((cell) => !isNumber(cell) && findUnit(cell.replace(/^[([]|[)\]]$|^[-–]$/g, "")));
  const units = isUnits(body[0] as string[])
    ? (body.shift() as string[]).map((cell) => cell.replace(/^[-–]$/, ""))
    : [];
  // The first column may hold names such as 08B or 6205N.
  const lifted = headings.map((heading, column) =>
    column === 0 && CATALOGUE_NAME.test(heading) ? undefined : liftUnit(body, column),
  );
  const isTwoWay = headings.length > 2 && headings.slice(1).every(isNumber);
  const style = styleOf([...body.flat(), ...(isTwoWay ? headings : [])], numberStyle);
  const blank = body.findIndex((row) => row.includes(""));
  if (blank >= 0)
    throw new BadTable(`Row ${blank + 1} (${body[blank]?.find(Boolean)}) has an empty cell. Every cell needs a value.`);

  const taken = new Set<string>();
  const columns = headings.map((heading, index) => {
    const column =
      isTwoWay && index > 0 ? { name: `c${index}`, label: "", unit: "" } : columnOf(heading, units[index] ?? "", taken);
    taken.add(column.name);
    return { ...column, unit: lifted[index] ?? column.unit };
  });
  const rows = body.map((row) => row.map((cell) => numberText(cell, style)));
  return { columns, rows, across: isTwoWay ? headings.slice(1).map((cell) => numberText(cell, style)) : undefined };
}

/** A catalogue's numbers, such as 6205, name its rows. */
function namesRows({ columns: [first], rows }: PastedTable): boolean {
  const isCatalogue = CATALOGUE_NAME.test(first?.label ?? "");
  return (
    isCatalogue &&
    !first?.unit &&
    !/number of|no\.? of/i.test(first?.label ?? "") &&
    new Set(rows.map(([name]) => name)).size === rows.length
  );
}

export function writeTable(draft: DraftDocument, path: Path, table: PastedTable): void {
  const columns = table.columns.map(({ name, label, unit }): [string, Written] => [
    name,
    { ...(label && { label }), ...(unit && { unit }) },
  ]);
  if (table.across) draft.set([...path, "across", "values"], table.across);
  else draft.remove([...path, "across"]);
  draft.set([...path, "columns"], Object.fromEntries(columns));
  draft.set([...path, "rows"], table.rows);
  setRowsNamed(draft, path, namesRows(table));
}

/** Whether the first column holds names, even where they look like numbers. */
export function setRowsNamed(draft: DraftDocument, path: Path, isNamed: boolean): void {
  for (const row of draft.keys([...path, "rows"])) {
    const cell = [...path, "rows", row, 0];
    if (isNamed) draft.setWord(cell, draft.text(cell));
    else draft.set(cell, draft.text(cell));
  }
}
