import "server-only";
import { db } from "@/db/connection";
import { findAssignment } from "@/db/queries/assignments";
import type { Actor } from "@/lib/auth/actor";
import { readSheet, type Sheet } from "@/lib/files/sheet/read-sheet";
import { readInField } from "@/lib/parts/stated-units";
import { staffMarkedParts } from "@/lib/parts/written";
import { sumPoints } from "@/lib/rules/points";
import { Refusal } from "@/lib/support/refusal";
import { createPause } from "@/lib/support/yielding";
import type { NumberStyle } from "@/lib/units/digits";
import { requireRole, STAFF } from "../access/roles";
import { loadStudents } from "../access/students";
import { answerTo, type ScriptField } from "./fields";
import type { EntryInput, ScriptSheetInput } from "./inputs";
import { ensureScripts, type Script } from "./load";
import { corrections, planEntry, pointsPlanned } from "./plan";
import { ABSENT, headerRowIn, readScriptSheet } from "./sheet-layout";

const MOST_SHEETS_TRIED = 5;
const AS_TEXT = "Format the cell as text, and type it again.";

export interface ScriptToImport {
  userId: string;
  name: string;
  /** What `enterScript` is given. */
  entry: EntryInput;
  /** Null for an absent student. */
  earned: number | null;
  outOf: number;
  /** Staff mark some of its parts, which `earned` leaves out. */
  hasStaffParts?: boolean;
  /** How each answer is read. */
  readings: string[];
  /** What it changes in an earlier entry. Empty if there is none. */
  replaces: string[];
}

export interface ScriptsPreview {
  sheetNames: string[];
  /** The one that was read. */
  sheet: string | undefined;
  scripts: ScriptToImport[];
  unchanged: number;
  skipped: { row: number; who: string; reason: string }[];
  ignored: string[];
  /** The places, such as `2b`, that have no column. They stay as entered, or blank. */
  missing: string[];
}

interface Source {
  numberStyle: NumberStyle;
  isWorkbook: boolean;
}

/** Why a cell may not say what was typed into it, if a spreadsheet could have changed that. */
function doubtAboutCell(cell: string, field: ScriptField, { numberStyle, isWorkbook }: Source): string | undefined {
  if (/^\d{4}-\d\d-\d\d/.test(cell)) return `The spreadsheet has made a date of it. ${AS_TEXT}`;
  if (field.kind !== "quantity") return undefined;
  if (/^\([\d.,]+\)$/.test(cell)) return "Brackets can mean a minus sign. Write the number without them.";
  if (isWorkbook && field.field.unit.text === "%" && /^-?0\.\d+$/.test(cell))
    return `A spreadsheet stores 35 % as 0.35. Give it with its % sign. ${AS_TEXT}`;
  const [, mark] = /^[-+−]?[1-9]\d{0,2}([.,])\d{3}(?![\d.,])/.exec(cell) ?? [];
  if (mark !== (numberStyle === "point" ? "," : ".")) return undefined;
  const remedy = `Leave out a thousands separator, and use a ${numberStyle} for decimals.`;
  // A workbook's numbers come with a point, whatever their author saw.
  return `It can be read two ways. ${remedy}${isWorkbook ? ` ${AS_TEXT}` : ""}`;
}

function readingOf(field: ScriptField, typed: string, numberStyle: NumberStyle): string {
  const reading = field.kind === "quantity" ? readInField(typed, field.field, numberStyle) : undefined;
  return reading?.kind === "quantity" ? reading.readAs : typed || "blank";
}

/** Nothing if the row says what has been entered already. */
function scriptIn(script: Script, cells: ReadonlyMap<string, string>, source: Source): ScriptToImport | undefined {
  const { student, code, codes, state, entries } = script;
  const last = entries.at(-1);
  const about = {
    userId: student.id,
    name: student.name,
    outOf: sumPoints(script.problems.map((at) => at.work.points)),
  };
  const filled = [...cells].filter(([, cell]) => cell !== "");
  if (filled.every(([, cell]) => [ABSENT, "abs"].includes(cell.toLowerCase()))) {
    const entry = { code: code ?? codes.at(-1) ?? "", seen: state, absent: true, problems: [] };
    const replaces = last ? ["the entered script to absent"] : [];
    return last?.absent ? undefined : { ...about, entry, earned: null, readings: [], replaces };
  }

  if (code === null) throw new Refusal("invalid", `Give the script's paper code: ${codes.join(" or ")}.`);
  const onPaper = script.problems.flatMap(({ number, fields }) => fields.map(({ letter }) => `${number}${letter}`));
  const [stray] = filled.find(([place]) => !onPaper.includes(place)) ?? [];
  if (stray) throw new Refusal("invalid", `Paper ${code} has no answer ${stray} to type in.`);
  const problems = script.problems.map(({ problem, number, fields, entered }) => {
    const answers = fields.map((field) => {
      const place = `${number}${field.letter}`;
      const saved = answerTo(entered?.answers, field.name);
      const cell = cells.get(place) ?? saved;
      const doubt = cell !== saved && doubtAboutCell(cell, field, source);
      if (doubt) throw new Refusal("invalid", `${place}, "${cell.slice(0, 40)}": ${doubt}`);
      return [field.name, cell];
    });
    return { problemId: problem.id, answers: Object.fromEntries(answers) };
  });
  const plans = planEntry(script, problems);
  if (plans.every(({ isUnchanged }) => isUnchanged)) return undefined;
  const changes = plans.flatMap(({ at, answers }) => corrections(at, at.entered?.answers, answers));
  return {
    ...about,
    entry: { code, seen: state, absent: false, problems },
    earned: sumPoints(plans.map((plan) => pointsPlanned(plan) ?? 0)),
    hasStaffParts: plans.some(({ at }) => staffMarkedParts(at.work.template).length > 0),
    readings: plans.flatMap(({ at, answers }) =>
      at.fields.map(
        (it) => `${at.number}${it.letter}: ${readingOf(it, answerTo(answers, it.name), source.numberStyle)}`,
      ),
    ),
    replaces: !last
      ? []
      : last.absent
        ? ["absent to a script"]
        : last.code === code
          ? changes
          : [`the paper to ${code}`],
  };
}

/** Of a workbook, the sheet that was chosen, or else the first that has a header of answers. */
async function readAnswerSheet({ file, sheet }: ScriptSheetInput): Promise<Sheet & { sheetName: string | undefined }> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const first = await readSheet(bytes, { sheet });
  if (sheet || headerRowIn(first.rows) >= 0) return { ...first, sheetName: sheet ?? first.sheetNames[0] };
  for (const sheetName of first.sheetNames.slice(1, MOST_SHEETS_TRIED)) {
    const other = await readSheet(bytes, { sheet: sheetName });
    if (headerRowIn(other.rows) >= 0) return { ...other, sheetName };
  }
  return { ...first, sheetName: undefined };
}

/** Enters nothing. Each of the preview's scripts is then saved as one that was typed in. */
export async function previewScripts(actor: Actor, input: ScriptSheetInput): Promise<ScriptsPreview> {
  const staff = await requireRole(actor, input.courseId, STAFF);
  const { course } = staff;
  const assignment = await findAssignment(db(), course.id, input.assignmentId);
  const { rows, sheetNames, sheetName } = await readAnswerSheet(input);
  const students = await loadStudents(db(), staff);
  const load = (wanted: Parameters<typeof ensureScripts>[3]): Promise<Script[]> =>
    db().transaction((tx) => ensureScripts(tx, course, assignment, wanted));
  const usual = new Map((await load(students.map((student) => ({ student })))).map((it) => [it.student.id, it]));
  const sheet = readScriptSheet(
    rows,
    students.map((student) => ({ ...student, codes: usual.get(student.id)?.codes ?? [] })),
  );

  const preview: ScriptsPreview = {
    sheetNames,
    sheet: sheetName,
    scripts: [],
    unchanged: 0,
    skipped: [],
    ignored: sheet.ignored,
    missing: [],
  };
  const source = { numberStyle: course.numberStyle, isWorkbook: sheetNames.length > 0 };
  const rowCounts = new Map<string, number>();
  for (const row of sheet.rows)
    if ("student" in row) rowCounts.set(row.student.id, (rowCounts.get(row.student.id) ?? 0) + 1);
  const missing = new Set<string>();
  const pause = createPause();
  for (const row of sheet.rows) {
    try {
      if ("fault" in row) throw new Refusal("invalid", row.fault);
      const { student, code, cells } = row;
      if (rowCounts.get(student.id) !== 1) throw new Refusal("invalid", `${student.name} is in more than one row.`);
      const known = usual.get(student.id) as Script;
      const script =
        code === undefined || code === known.code ? known : ((await load([{ student, code }]))[0] as Script);
      const found = scriptIn(script, cells, source);
      if (found) preview.scripts.push(found);
      else preview.unchanged += 1;
      for (const { number, fields } of script.problems)
        for (const { letter } of fields) if (!cells.has(`${number}${letter}`)) missing.add(`${number}${letter}`);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const needsChoice = error.field !== undefined && !error.field.includes("/");
      const reason = needsChoice ? `${error.message} Only the form can ask that.` : error.message;
      preview.skipped.push({ row: row.number, who: row.who, reason });
    }
    await pause();
  }
  return { ...preview, missing: [...missing] };
}
