import { ROWS_ABOVE_DATA } from "../sheet/limits";
import { canvasColumns } from "./canvas";
import { identifier, readAddress } from "./cells";
import { type Columns, FIELD_NAMES, type Field, folded, mayRepeat } from "./fields";
import { isAboutSomeoneElse, type Meaning, meaningOf } from "./headings";
import { findIdColumn } from "./id-column";
import { hasRepeats, most, type Row, SAMPLE_ROWS, sampleOf } from "./rows";
import { holdsYearsOfStudy } from "./sections";
import { isRoleWord, isStatusWord } from "./standing";

export interface IdChoice {
  /** The columns that could be the student ID. */
  candidates: number[];
  /** Which of them is taken unless the instructor says otherwise, in words. */
  remark: string;
}

export interface Layout {
  columns: Columns;
  /** Why the instructor should look at the columns, if they are a guess. */
  unclear: string | null;
  /** Choices made between columns that both fit. */
  remarks: string[];
  idChoice?: IdChoice;
}

/** Such a column may say "cancelled" or "staff" of a student who is in the class. */
const NOT_ABOUT_THE_CLASS =
  /fee|pay|tuition|hous|hostel|visa|aid|scholar|insur|employ|occup|submi|quiz|exam|test|hw|comment/;

/** The row near the top that names most fields. */
export function findHeader(rows: readonly Row[]): Row | undefined {
  let best: { row: Row; count: number } | undefined;
  for (const row of rows.slice(0, ROWS_ABOVE_DATA)) {
    const fields = new Set(row.cells.flatMap((cell) => meaningOf(cell)?.field ?? []));
    // A person's row can hold "Student", and a title's "Section".
    const isOtherwise = fields.size < 3 && row.cells.some((cell) => /@|^#?\d{4,}$/.test(cell));
    const namesPeople = [...fields].some((field) => !["section", "role", "status"].includes(field));
    if (namesPeople && !isOtherwise && fields.size > (best?.count ?? 0)) best = { row, count: fields.size };
  }
  return best?.row ?? headerInUnknownWords(rows);
}

/** A full first row with no digit or address, above rows that all have one. */
function headerInUnknownWords(rows: readonly Row[]): Row | undefined {
  const [first, ...rest] = rows.slice(0, SAMPLE_ROWS).filter(({ cells }) => cells.filter(Boolean).length > 1);
  const isData = ({ cells }: Row): boolean => cells.some((cell) => /[@\d]/.test(cell));
  const isFull = rest.every(({ cells }) => cells.every((cell, index) => !cell || first?.cells[index]));
  return first && rest.length > 0 && !isData(first) && isFull && rest.every(isData) ? first : undefined;
}

function guessField(values: readonly string[]): Field | null {
  const repeats = hasRepeats(values);
  if (most(values, readAddress)) return "email";
  if (holdsYearsOfStudy("", values)) return null;
  // Serial numbers, marks and dates.
  if (values.length === 0 || most(values, (value) => /^\d{1,3}(?:[.,]\d{0,2})?$|^\d+[-/.]\d+[-/.]\d+/.test(value)))
    return null;
  if (most(values, isRoleWord)) return "role";
  if (most(values, isStatusWord) && (repeats || values.every((value) => /(?:ed|ive|wn|rop)\W*$/i.test(value))))
    return "status";
  if (most(values, (value) => /^\S*\d{3}\S*$/.test(value)) && !repeats) return "studentId";
  if (
    most(
      values,
      (value) =>
        /^(?:\p{L}+ )?(?:[A-Z]\d{0,2}|\d+[A-Z]?)$/u.test(value) && /^.{1,3}$|\d|^(?:lab|sec|group|batch)/i.test(value),
    )
  )
    return "section";
  if (most(values, (value) => /^[a-z][a-z\d._-]+$/.test(identifier(value)))) return "login";
  if (most(values, (value) => /^[\p{L}\p{M} ,.'’()-]+$/u.test(value))) return "name";
  return repeats ? "section" : null;
}

/** Fills in, from what the columns hold, the fields that no heading names. */
function guessColumns(known: Columns, rows: readonly Row[]): { columns: Columns; isSure: boolean } {
  const columns = [...known];
  let isSure = true;
  for (const index of columns.keys()) {
    const field = known[index] ? null : guessField(sampleOf(rows, index));
    if (!field || known.includes(field)) continue;
    if (!columns.includes(field) || mayRepeat(field)) columns[index] = field;
    else {
      isSure = false;
      if (field === "name" && !columns.includes("lastName")) columns[index] = "lastName";
    }
  }
  const isSplit = columns.includes("lastName") && !columns.includes("firstName");
  return { columns: columns.map((field) => (field === "name" && isSplit ? "firstName" : field)), isSure };
}

function byHeadings(headings: readonly string[], rows: readonly Row[]): Layout {
  const layout: Layout = { columns: headings.map(() => null), unclear: null, remarks: [] };
  const sisId = canvasColumns(headings).get("SIS User ID");
  const candidates = headings
    .flatMap((heading, index) => {
      const meaning = meaningOf(heading);
      if (!meaning || meaning.field === "studentId" || index === sisId) return [];
      const values = sampleOf(rows, index);
      if (meaning.field === "section" && holdsYearsOfStudy(heading, values)) {
        layout.remarks.push(`"${heading}" holds years of study, so it is not read as the section.`);
        return [];
      }
      return [{ ...meaning, heading, index, isEmpty: values.length === 0 }];
    })
    .sort((one, other) => Number(one.isEmpty) - Number(other.isEmpty) || one.rank - other.rank);
  const chosen = new Map<Field, Meaning & { heading: string }>();
  for (const candidate of candidates) {
    const { field, heading, rank, index, isEmpty } = candidate;
    const rival = chosen.get(field);
    if (!rival || mayRepeat(field)) {
      chosen.set(field, candidate);
      layout.columns[index] = field;
    } else if (isEmpty) continue;
    else if (rival.rank === rank) layout.unclear = `Two columns could be the ${FIELD_NAMES[field].toLowerCase()}.`;
    else
      layout.remarks.push(
        `"${rival.heading}" is read as the ${FIELD_NAMES[field].toLowerCase()}, and "${heading}" is left out.`,
      );
  }
  return layout;
}

/** Adds the role and status columns whose headings are not known, and the student ID. */
function addStandingAndId(layout: Layout, headings: readonly string[], rows: readonly Row[]): void {
  const { columns } = layout;
  for (const [index, heading] of headings.entries()) {
    if (meaningOf(heading) || isAboutSomeoneElse(heading) || NOT_ABOUT_THE_CLASS.test(folded(heading))) continue;
    const field = guessField(sampleOf(rows, index));
    if (mayRepeat(field)) columns[index] = field;
  }
  const { column, candidates, remark, isGuess } = findIdColumn(headings, columns, rows);
  if (column !== undefined) columns[column] = "studentId";
  if (!remark) return;
  if (candidates.length > 0) layout.idChoice = { candidates, remark };
  else layout.remarks.push(remark);
  if (isGuess) layout.unclear ??= remark;
}

/** `headings` has one entry for each column, empty where the file has none. */
export function findLayout(headings: readonly string[], rows: readonly Row[]): Layout {
  if (!headings.some(Boolean)) {
    const { columns, isSure } = guessColumns(
      headings.map(() => null),
      rows,
    );
    return { columns, unclear: isSure ? null : "There is no header, and some columns look alike.", remarks: [] };
  }
  const layout = byHeadings(headings, rows);
  addStandingAndId(layout, headings, rows);
  const { columns } = layout;
  const guessed = guessColumns(columns, rows).columns;
  const email = guessed.indexOf("email");
  if (email >= 0 && !isAboutSomeoneElse(headings[email] ?? "")) columns[email] = "email";

  const isName = (field: Field | null): boolean => field === "name" || field === "firstName" || field === "lastName";
  const lacksName = !columns.some(isName) && guessed.some(isName);
  const halfName = !columns.includes("name") && columns.includes("firstName") !== columns.includes("lastName");
  if (lacksName) {
    const filled = guessed.map((field, index) => (field === "studentId" ? (columns[index] ?? null) : field));
    return { ...layout, columns: filled, unclear: "No heading says which column holds the names." };
  }
  if (halfName && guessed.some((field, index) => isName(field) && !columns[index]))
    return { ...layout, unclear: "Only one of the first and last name has a heading that is known." };
  return layout;
}
