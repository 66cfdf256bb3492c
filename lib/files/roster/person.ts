import { cleanCell, identifier, isRounded, readAddress, readName, withoutNumberFormat } from "./cells";
import { type Columns, FIELD_NAMES, type Field, folded, LONGEST } from "./fields";
import { isCanvasHeader, type Row } from "./layout";
import type { LmsIdentity } from "./lms-identity";

export interface RosterPerson {
  row: number;
  name: string;
  /** False where the file has no name, and an address or ID stands in for it. */
  isNamed: boolean;
  email: string | null;
  studentId: string | null;
  login: string | null;
  section: string | null;
  lmsIdentity: LmsIdentity;
}

export type Reading = { person: RosterPerson; warnings: string[] } | { reason: string };

const CANVAS_IDENTITY = ["Student", "ID", "SIS User ID", "SIS Login ID", "Integration ID", "Root Account", "Section"];
const STAFF_ROLE =
  /teach|instructor|lecturer|professor|^ta(?:enrollment)?$|assistant|grader|tutor|designer|observer|builder|manager|admin|trainer|dozent|enseignant|profesor|docent/;
const HAS_LEFT = /^(?:drop|withdr|inactive|deleted|cancel|suspended|unenrol|notenrol|waitlist)/;
const FOOTER =
  /[:\d]|^(?:(?:grand )?total|average|mean|count|signature|prepared by|end of|head of)\b|^(?:section|batch|group) \S+$/i;

function whyNotAStudent(cell: (field: Field) => string, isCanvas: boolean): string | undefined {
  const name = folded(cell("name") || cell("firstName") + cell("lastName"));
  const isTestName = name === "studenttest" || name === "teststudent";
  if (isCanvas && isTestName && !cell("studentId")) return "Canvas's test student.";
  if (cell("login").endsWith("_previewuser")) return "Blackboard's preview user.";
  if (STAFF_ROLE.test(folded(cell("role")))) return `The role is "${cell("role")}". Add staff one at a time.`;
  if (HAS_LEFT.test(folded(cell("status")))) return `The status is "${cell("status")}".`;
  return undefined;
}

/** Gives a reader for the rows of one table. */
export function personReader(headings: readonly string[], columns: Columns): (row: Row) => Reading {
  const isCanvas = isCanvasHeader(headings);
  const echoed = isCanvas ? CANVAS_IDENTITY.filter((heading) => headings.includes(heading)) : [];
  const canvasId = isCanvas ? headings.indexOf("ID") : -1;
  const position = new Map(columns.map((field, index) => [field, index]));
  const hasNames = position.has("name") || position.has("firstName") || position.has("lastName");

  return ({ number, cells }) => {
    const cell = (field: Field): string => cleanCell(cells[position.get(field) ?? -1]);
    const reason = whyNotAStudent(cell, isCanvas);
    if (reason) return { reason };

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
    const key = address?.email || login || studentId;
    if (!key && faults.length > 0) return { reason: faults.join(" ") };
    if (!key && isCanvas && !cells[canvasId]) return { reason: "One of Canvas's extra rows." };
    if (!name && (!key || (!address && (hasNames || key.includes(" "))))) return { reason: "There is no name." };
    if (!key && (FOOTER.test(name) || !/\p{L}/u.test(name))) return { reason: "This looks like a note, not a person." };

    const values = { name: name || key, studentId, login, section: identifier(cell("section")) };
    for (const field of ["name", "studentId", "login", "section"] as const)
      if (values[field].length > LONGEST[field])
        return { reason: `${FIELD_NAMES[field]} is longer than ${LONGEST[field]} characters.` };

    const canvas = echoed.map((heading) => [heading, cleanCell(cells[headings.indexOf(heading)])]);
    const person: RosterPerson = {
      row: number,
      name: values.name,
      isNamed: name !== "",
      email: address?.email ?? null,
      studentId: studentId || null,
      login: login || null,
      section: values.section || null,
      lmsIdentity: { ...parts, ...(isCanvas && { canvas: Object.fromEntries(canvas) }) },
    };
    return { person, warnings: faults.map((fault) => `${fault} The row is read without it.`) };
  };
}
