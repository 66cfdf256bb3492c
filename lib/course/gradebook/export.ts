import type { Actor } from "@/lib/auth/actor";
import {
  canvasHasOnlyName,
  distinctTitles,
  isLms,
  LAYOUTS,
  type Lms,
  lmsTable,
  type Mark,
  obstacles,
} from "@/lib/files/gradebook/layouts";
import { csvBytes, type Table, type Value, xlsxBytes } from "@/lib/files/gradebook/table";
import { roundPoints } from "@/lib/rules/points";
import { goesToLmsByDefault } from "@/lib/rules/release";
import type { Cell } from "@/lib/rules/totals";
import { notFound, Refusal } from "@/lib/support/refusal";
import { type Column, type Gradebook, readGradebook } from "./gradebook";

const CSV = "text/csv; charset=utf-8";
const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

export interface ExportRequest {
  courseId: string;
  /** `csv`, `xlsx`, or an LMS. */
  format: string;
  /** For an LMS: the columns to put in, each with the LMS's own number for it or "". By default, those not withheld. */
  columns?: ReadonlyMap<string, string>;
}

export interface ExportedFile {
  name: string;
  type: string;
  bytes: Uint8Array<ArrayBuffer>;
}

function markOf({ state, points }: Cell): Mark {
  return state === "excused" ? state : points === null ? null : roundPoints(points);
}

/** A blank would be added up as a zero by whoever reads the sheet. */
function wholeMarkOf(cell: Cell): Value {
  return cell.state === "excused" ? "EX" : cell.state === "awaiting" ? "Awaiting marking" : markOf(cell);
}

function wholeTable({ columns, categories, rows }: Gradebook): Table {
  const header = [
    ...["Name", "Student ID", "Login", "Email", "Section"],
    ...columns.map(({ title, worth }) => `${title} (out of ${worth})`),
    ...categories.map(({ name }) => `${name} (%)`),
    "Total (%)",
  ];
  return [
    distinctTitles(header),
    ...rows.map(({ student: { name, studentId, login, email, section }, cells, percents, total }) => [
      ...[name, studentId, login, email, section],
      ...cells.map(wholeMarkOf),
      ...percents,
      total,
    ]),
  ];
}

function tableFor(lms: Lms, { columns, rows }: Gradebook, chosen: ExportRequest["columns"]): Table {
  const wanted = columns.map((column) => chosen?.has(column.id) ?? goesToLmsByDefault(column));
  const items = columns.filter((_, index) => wanted[index]).map((each) => ({ ...each, lmsId: chosen?.get(each.id) }));
  if (items.length === 0) throw new Refusal("invalid", "Choose at least one column to export.");
  const odd = items.find(({ lmsId = "" }) => !/^\d{0,20}$/.test(lmsId));
  if (odd) throw new Refusal("invalid", `The column number for "${odd.title}" must be digits only.`);
  return lmsTable(
    lms,
    items,
    rows.map(({ student, cells }) => ({ person: student, marks: cells.filter((_, at) => wanted[at]).map(markOf) })),
  );
}

export async function exportGradebook(actor: Actor, request: ExportRequest, now: Date): Promise<ExportedFile> {
  const { courseId, format } = request;
  const gradebook = await readGradebook(actor, courseId, now);
  const words =
    gradebook.course.title
      .normalize("NFKD")
      .replace(/\p{M}/gu, "")
      .match(/[a-z0-9]+/gi) ?? [];
  const stem = [...words, "grades"].join("-").toLowerCase();
  if (format === "xlsx") return { name: `${stem}.xlsx`, type: XLSX, bytes: await xlsxBytes(wholeTable(gradebook)) };
  if (format === "csv") {
    return { name: `${stem}.csv`, type: CSV, bytes: csvBytes(wholeTable(gradebook), { byteOrderMark: true }) };
  }
  if (!isLms(format)) throw notFound("format");
  const bytes = csvBytes(tableFor(format, gradebook, request.columns), LAYOUTS[format]);
  return { name: `${stem}-${format}.csv`, type: CSV, bytes };
}

/** What to know before taking a file to an LMS. */
export interface ExportCheck {
  columns: Column[];
  included: number;
  leftOut: { id: string; name: string; reason: string }[];
  /** In the file, but to be found by name alone. */
  byNameOnly: string[];
  /** Excused marks that the format can only leave blank. */
  blankedExcusals: number;
  /** Marks that are left blank because they await marking. */
  awaiting: number;
}

export async function checkExport(actor: Actor, courseId: string, lms: Lms, now: Date): Promise<ExportCheck> {
  const { columns, rows } = await readGradebook(actor, courseId, now);
  const students = rows.map(({ student }) => student);
  const faults = obstacles(lms, students);
  const included = students.filter((_, index) => faults[index] === null);
  const excused = rows.flatMap(({ cells }) => cells.filter(({ state }) => state === "excused"));
  return {
    columns,
    included: included.length,
    leftOut: students.flatMap(({ id, name }, index) => {
      const reason = faults[index];
      return reason ? [{ id, name, reason }] : [];
    }),
    byNameOnly: lms === "canvas" ? included.filter(canvasHasOnlyName).map(({ name }) => name) : [],
    awaiting: rows.flatMap(({ cells }) => cells.filter(({ state }) => state === "awaiting")).length,
    blankedExcusals: LAYOUTS[lms].excused === null ? excused.length : 0,
  };
}
