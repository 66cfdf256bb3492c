import { canvasColumns, isTestStudent } from "./canvas";
import { cleanCell, identifier, isRounded, readAddress, readName, withoutNumberFormat } from "./cells";
import { type Columns, FIELD_NAMES, type Field, LONGEST, mayRepeat } from "./fields";
import type { LmsIdentity } from "./lms-identity";
import type { Row } from "./rows";
import { judgeRole, judgeStatus } from "./standing";

export interface RosterPerson {
  row: number;
  name: string;
  /** False where the file has no name, and an address or ID stands in for it. */
  isNamed: boolean;
  email: string | null;
  studentId: string | null;
  /** The row's other numbers, one of which an earlier import may have taken for the ID. */
  otherIds: string[];
  login: string | null;
  section: string | null;
  lmsIdentity: LmsIdentity;
}

export type Reading =
  | {
      person: RosterPerson;
      warnings: string[];
      /** Role and status cells that are not understood, such as `"Status" is "Pending"`. */
      unknown: string[];
    }
  | {
      reason: string;
      /** Set if the row is a person whose role or status keeps them out. */
      excluded?: RosterPerson;
    };

const FOOTER =
  /[:\d]|^(?:(?:grand )?total|average|mean|count|signature|prepared by|end of|head of)\b|^(?:section|batch|group) \S+$/i;

/** Gives a reader of a row's role and status cells. */
function standingReader(
  headings: readonly string[],
  columns: Columns,
): (cells: readonly string[]) => { reason?: string; unknown: string[] } {
  const positions = [...columns.keys()].filter((index) => mayRepeat(columns[index] ?? null));
  return (cells) => {
    const unknown: string[] = [];
    for (const index of positions) {
      const cell = cleanCell(cells[index]);
      const heading = headings[index] ?? "";
      const isRole = columns[index] === "role";
      const verdict = isRole ? judgeRole(cell, heading) : judgeStatus(cell, heading);
      const isPlain = !heading || /status|role/i.test(heading);
      const says = `${isPlain ? `The ${columns[index]}` : `"${heading}"`} is "${cell.slice(0, 60)}"`;
      if (verdict === "unknown") unknown.push(says);
      if (verdict === "not a student")
        return {
          reason: isRole && !/student/i.test(cell) ? `${says}, not a student's. Add staff one at a time.` : `${says}.`,
          unknown,
        };
    }
    return { unknown };
  };
}

/** Gives a reader for the rows of one table. `idCandidates` are the columns that could be the ID. */
export function personReader(
  headings: readonly string[],
  columns: Columns,
  idCandidates: readonly number[],
): (row: Row) => Reading {
  const echoed = canvasColumns(headings);
  const isCanvas = echoed.size > 0;
  const canvasId = echoed.get("ID") ?? -1;
  const readStanding = standingReader(headings, columns);
  const position = new Map(columns.map((field, index) => [field, index]));
  const hasNames = position.has("name") || position.has("firstName") || position.has("lastName");

  return ({ number, cells }) => {
    const cell = (field: Field): string => cleanCell(cells[position.get(field) ?? -1]);
    if (cell("login").endsWith("_previewuser")) return { reason: "Blackboard's preview user." };

    const faults: string[] = [];
    const login = identifier(cell("login"));
    const typedEmail = identifier(cell("email"));
    const inName = readAddress(cell("name"));
    const address = readAddress(typedEmail) ?? inName;
    if (typedEmail && !address) faults.push(`"${typedEmail}" is not an email address.`);
    let studentId = withoutNumberFormat(identifier(cell("studentId")));
    if (isRounded(studentId)) {
      faults.push(`A spreadsheet has rounded the ID to ${studentId}. Export it again, or save it as xlsx.`);
      studentId = "";
    }

    const full = (inName ? inName.name : cell("name")) || (hasNames ? "" : (address?.name ?? ""));
    const { name, ...parts } = readName(full, cell("firstName"), cell("middleName"), cell("lastName"));
    const hasOwnId = studentId !== "" && position.get("studentId") !== canvasId;
    if (!hasOwnId && (isCanvas || !address) && isTestStudent(name, login)) return { reason: "Canvas's test student." };
    const key = address?.email || login || studentId;
    if (!key && faults.length > 0) return { reason: faults.join(" ") };
    if (!key && isCanvas && !cells[canvasId]) return { reason: "One of Canvas's extra rows." };
    if (!name && (!key || (!address && (hasNames || key.includes(" "))))) return { reason: "There is no name." };
    if (!key && (FOOTER.test(name) || !/\p{L}/u.test(name))) return { reason: "This looks like a note, not a person." };

    const values = { name: name || key, studentId, login, section: identifier(cell("section")) };
    for (const field of ["name", "studentId", "login", "section"] as const)
      if (values[field].length > LONGEST[field])
        return { reason: `${FIELD_NAMES[field]} is longer than ${LONGEST[field]} characters.` };

    const canvas = [...echoed].map(([heading, index]) => [heading, withoutNumberFormat(cleanCell(cells[index]))]);
    const otherIds = [canvasId, ...idCandidates]
      .map((index) => withoutNumberFormat(identifier(cleanCell(cells[index]))))
      .filter((id) => id && id !== studentId);
    const person: RosterPerson = {
      row: number,
      name: values.name,
      isNamed: name !== "",
      email: address?.email ?? null,
      studentId: studentId || null,
      otherIds,
      login: login || null,
      section: values.section || null,
      lmsIdentity: { ...parts, ...(isCanvas && { canvas: Object.fromEntries(canvas) }) },
    };
    const { reason, unknown } = readStanding(cells);
    if (reason) return { reason, excluded: person };
    return { person, unknown, warnings: faults.map((fault) => `${fault} The row is read without it.`) };
  };
}
